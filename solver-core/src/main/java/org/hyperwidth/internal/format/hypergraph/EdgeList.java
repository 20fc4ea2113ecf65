package org.hyperwidth.internal.format.hypergraph;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.io.Cells;
import org.hyperwidth.internal.io.Limits;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * A graph with the two ends of an edge on each line, as SNAP, networkx, PACE and spreadsheets write
 * it.
 */
final class EdgeList {
  private static final Pattern SOURCE =
      Pattern.compile(
          "(?i)(source|src|from|start|tail|origin)([ _-]?(node|vertex))?([ _-]?id)?|(node|vertex|id|endpoint)[ _-]?(1|a|from|source)");
  private static final Pattern TARGET =
      Pattern.compile(
          "(?i)(target|dst|dest|destination|to|end|head)([ _-]?(node|vertex))?([ _-]?id)?|(node|vertex|id|endpoint)[ _-]?(2|b|to|target)");
  private static final Pattern WEIGHT = Pattern.compile("(?i)weight");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  // The attributes that networkx writes, and a comment after the edge.
  private static final Pattern TAIL = Pattern.compile("\\h(\\{.*\\}\\h*|#\\h.*)$");
  private static final Pattern SNAP_COUNT =
      Pattern.compile("(?m)^#\\h*Nodes:\\h*\\d+\\h+Edges:\\h*(\\d{1,9})\\b");
  // Titles stand only in the first few lines.
  private static final int HEADER_LINES = 4;

  private record Row(int position, List<String> cells) {}

  private final Source source;
  private final List<Row> rows = new ArrayList<>();
  private int from;
  private int to = 1;
  private boolean hasHeader;

  private EdgeList(Source source) {
    this.source = source;
  }

  static Hypergraph read(Source source) {
    EdgeList list = new EdgeList(source);
    list.split();
    list.dropHeader();
    list.checkColumns();
    list.dropCounts();
    return list.hypergraph();
  }

  private void split() {
    // The separator of the line before goes first, so that another one inside a name parts nothing.
    char usual = ';';
    for (int at = 0, end; at < source.text.length(); at = end + 1) {
      WorkerThread.checkpoint();
      end = source.text.indexOf('\n', at);
      end = end < 0 ? source.text.length() : end;
      String line = source.text.substring(at, end);
      if (!Cells.isPadding(line)) {
        line =
            line.indexOf('{') < 0 && line.indexOf('#') < 0
                ? line
                : TAIL.matcher(line).replaceFirst("");
        // A decimal comma in a weight is no separator.
        char separator =
            line.indexOf(',') >= 0 && line.matches("\\h*[^\\h,;]+ +[^\\h,;]+ +\\d+,\\d+\\h*")
                ? ' '
                : Cells.separator(line.strip(), usual + ";\t,|");
        usual = separator == ' ' ? usual : separator;
        List<String> cells = Cells.split(line, separator);
        if (cells == null || rows.size() == Limits.COUNT || line.length() > Limits.NAME_LENGTH) {
          throw source.error(
              at,
              cells == null
                  ? "a quote is never closed"
                  : "the line is too long, or there are too many");
        }
        rows.add(new Row(at, cells));
      }
    }
    if (rows.stream().allMatch(row -> isNumeric(row) || row.cells.indexOf("c") == 0)
        && rows.stream()
            .anyMatch(
                row -> !isNumeric(row) && (row.cells.size() != 2 || !isWhole(row.cells.get(1))))) {
      rows.removeIf(row -> !isNumeric(row));
    }
  }

  private static boolean isWhole(String cell) {
    return !cell.isEmpty() && cell.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static boolean isNumeric(Row row) {
    return !row.cells.isEmpty() && isWhole(row.cells.get(0));
  }

  /** A header names the two ends, or is the only row that does not start with two numbers. */
  private void dropHeader() {
    for (int i = 0; i < Math.min(HEADER_LINES, rows.size()) && !hasHeader; i++) {
      List<String> cells = rows.get(i).cells;
      int first = column(cells, SOURCE);
      int second = column(cells, TARGET);
      if (first >= 0 && second >= 0) {
        from = first;
        to = second;
        hasHeader = true;
        rows.subList(0, i + 1).clear();
      }
    }
    if (!hasHeader
        && !rows.isEmpty()
        && rows.get(0).cells.stream().anyMatch(WEIGHT.asMatchPredicate())
        && Math.max(column(rows.get(0).cells, SOURCE), column(rows.get(0).cells, TARGET)) >= 0) {
      throw source.error(rows.get(0).position, "the header names only one end of an edge");
    }
    if (!hasHeader
        && rows.size() > 2
        && rows.get(0).cells.size() > 1
        && rows.get(0).cells.stream().noneMatch(EdgeList::isWhole)
        && rows.stream()
            .skip(1)
            .allMatch(
                row ->
                    isNumeric(row)
                        && row.cells.size() == rows.get(0).cells.size()
                        && isWhole(row.cells.get(1)))) {
      source.warn(
          "the first row is taken for a header: " + String.join(", ", rows.remove(0).cells));
      hasHeader = true;
    }
  }

  private static int column(List<String> header, Pattern name) {
    return IntStream.range(0, header.size())
        .filter(i -> name.matcher(header.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  /**
   * Without a header, further columns could be further vertices, so only numbers in every row pass.
   */
  private void checkColumns() {
    if (rows.isEmpty()) {
      throw source.error(source.text.length(), "there is no edge");
    }
    int width = rows.get(0).cells.size();
    for (Row row : rows) {
      if (row.cells.size() <= Math.max(from, to)
          || row.cells.get(from).isEmpty()
          || row.cells.get(to).isEmpty()) {
        throw source.error(
            row.position, "expected the two ends of an edge; is the file truncated?");
      }
      if (!hasHeader
          && (row.cells.size() != width
              || !row.cells.stream().skip(2).allMatch(cell -> NUMBER.matcher(cell).matches()))) {
        throw source.error(
            row.position,
            "expected two ends, and the same number of weights on each line; a header 'source,target,...' allows other columns");
      }
    }
    if (!hasHeader && width > 2) {
      if (rows.stream().allMatch(row -> row.cells.get(0).equals("e"))) {
        throw source.error(0, "these are DIMACS edges without their line 'p edge VERTICES EDGES'");
      }
      if (rows.stream().allMatch(row -> row.cells.get(width - 1).equals("0"))) {
        throw source.error(
            0,
            "these look like clauses without their line 'p cnf VARIABLES CLAUSES'; for weighted ones give --from wcnf");
      }
      source.warn("what follows the two ends of an edge is taken for a weight, and left out");
    }
  }

  /** Many lists start with the numbers of vertices and edges, which look like one more edge. */
  private void dropCounts() {
    Matcher snap = SNAP_COUNT.matcher(source.text);
    if (snap.find() && rows.size() < Integer.parseInt(snap.group(1))) {
      throw source.truncated(
          "the comment promises " + snap.group(1) + " edges, but the file has " + rows.size());
    }
    if (hasHeader
        || rows.size() < 3
        || rows.stream()
            .anyMatch(
                row ->
                    row.cells.stream()
                        .limit(2)
                        .anyMatch(cell -> !isWhole(cell) || cell.length() > 9))) {
      return;
    }
    int vertices = Integer.parseInt(rows.get(0).cells.get(0));
    int edges = Integer.parseInt(rows.get(0).cells.get(1));
    int largest =
        rows.stream()
            .skip(1)
            .flatMap(row -> row.cells.stream().limit(2))
            .mapToInt(Integer::parseInt)
            .max()
            .orElseThrow();
    if (largest <= vertices && edges == rows.size() - 1) {
      source.warn("the first line is taken for the numbers of vertices and edges");
      rows.remove(0);
    } else if (largest <= vertices && edges >= rows.size()) {
      source.warn(
          "the first line is taken for an edge; if it holds the numbers of vertices and edges, the file is truncated");
    }
  }

  private Hypergraph hypergraph() {
    Hypergraph.Builder builder = Hypergraph.builder();
    Set<VertexSet> edges = new LinkedHashSet<>();
    for (Row row : rows) {
      edges.add(
          VertexSet.of(builder.vertex(row.cells.get(from)), builder.vertex(row.cells.get(to))));
    }
    int number = 0;
    for (VertexSet edge : edges) {
      builder.edge(Integer.toString(++number), edge);
    }
    return builder.build();
  }
}
