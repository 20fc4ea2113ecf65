package org.hyperwidth.internal.format.hypergraph;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.io.Lines;
import org.hyperwidth.internal.io.Source;

/**
 * A sparse matrix in the Matrix Market format. A square one is the graph of its entries off the
 * diagonal. In any other, each row is an edge over its columns.
 */
final class MatrixMarket {
  private MatrixMarket() {}

  static Hypergraph read(Source source) {
    String banner =
        source.text.stripLeading().lines().findFirst().orElse("").toLowerCase(Locale.ROOT);
    if (banner.contains(" array")) {
      throw source.error(0, "a dense Matrix Market array is not read; give the coordinate form");
    }
    Lines lines = new Lines(source);
    if (!lines.next()) {
      throw source.truncated("the numbers of rows, columns and entries are missing");
    }
    int rows = lines.count("rows");
    int columns = lines.count("columns");
    int entries = lines.count("entries");
    lines.expectEnd();
    IntList rowOf = new IntList();
    IntList columnOf = new IntList();
    while (rowOf.size() <= entries && lines.next()) {
      rowOf.add(lines.number("row", 1, rows) - 1);
      columnOf.add(lines.number("column", 1, columns) - 1);
      if (banner.contains(" real") || banner.contains(" integer")) {
        lines.word("the value of the entry");
      }
    }
    lines.expectCount(entries, rowOf.size(), "entries");
    if (rows != columns) {
      source.warn("the matrix is not square, so each row is read as an edge over its columns");
      int[] column = columnOf.toArray();
      return Hypergraph.numbered(
          columns,
          Arrays.stream(Ints.group(rowOf.toArray(), rows))
              .map(row -> VertexSet.of(Ints.map(row, column)))
              .toList());
    }
    if (banner.contains(" general")) {
      source.warn(
          "the matrix is read as an undirected graph, with an edge for each entry off the diagonal");
    }
    return Hypergraph.numbered(
        rows,
        IntStream.range(0, entries)
            .mapToObj(i -> VertexSet.of(rowOf.get(i), columnOf.get(i)))
            .filter(edge -> edge.size() == 2)
            .distinct()
            .toList());
  }
}
