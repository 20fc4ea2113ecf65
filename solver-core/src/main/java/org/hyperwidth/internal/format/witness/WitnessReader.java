package org.hyperwidth.internal.format.witness;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.io.FileNames;
import org.hyperwidth.internal.io.JsonInput;
import org.hyperwidth.internal.io.Source;

/** Reads a witness in any format, which it tells from the content. */
public final class WitnessReader {
  private static final Pattern SOLUTION_LINE =
      Pattern.compile("(?m)^\\h*s\\h+(td|htd|ghtd|fhtd)\\b");
  private static final Pattern GML_START = Pattern.compile("(?m)^\\h*graph\\s*\\[");
  private static final Pattern BAG_LINE = Pattern.compile("(?m)^b \\d+( \\d+)+$");
  private static final Pattern ROOT_CLUSTER = Pattern.compile("\\d+\\h+-1\\s");
  static final Set<String> OWN_FIELDS =
      Set.of("pool", "decomposition", "decompositions", "atom_decompositions", "bags", "Root");

  private record Format(String name, BiFunction<Source, Hypergraph, WitnessFile> reader) {}

  /** A format that its first words give away. */
  private record Opening(Pattern pattern, Format format) {
    Opening(String pattern, String name, BiFunction<Source, Hypergraph, WitnessFile> reader) {
      this(Pattern.compile(pattern), new Format(name, reader));
    }
  }

  private static final List<Opening> OPENINGS =
      List.of(
          new Opening("Result:\\h+\\S+\\s+Valid:", "HtdSMT's output", HtdSmt::read),
          new Opening("NODE \\d+: \\[|Parsing completed:", "htd's output", HtdListing::read),
          new Opening("\\d+,.*\\s+\\+--", "Ralph's output", Ralph::read),
          new Opening("Bag:\\h*\\[", "a tree of softhw", SoftHw::readText),
          new Opening("[\\[(\\s]*frozenset\\(", "a tree of networkx", Networkx::readText),
          new Opening("(<\\?xml.*\\s*)?<graphml\\s", "GraphML of networkx", Networkx::readGraphMl));

  private WitnessReader() {}

  public static WitnessFile read(Source source, Hypergraph hypergraph) {
    return source.parse(
        text -> {
          Format format = formatOf(text, hypergraph);
          return Source.readAs(format.name, () -> format.reader.apply(text, hypergraph));
        });
  }

  private static Format formatOf(Source source, Hypergraph hypergraph) {
    Cursor cursor = new Cursor(source);
    if (cursor.peek() < 0) {
      throw source.error(0, "the file is empty");
    }
    if (cursor.peek() == '{') {
      return jsonFormatOf(source);
    }
    String text = source.text;
    String start =
        text.substring(cursor.position(), Math.min(cursor.position() + 2000, text.length()));
    for (Opening opening : OPENINGS) {
      if (opening.pattern.matcher(start).lookingAt()) {
        return opening.format;
      }
    }
    if (GML_START.matcher(text).find()) {
      return new Format("gml", Gml::read);
    }
    String extension = FileNames.extension(source.name);
    boolean hasSolutionLine = SOLUTION_LINE.matcher(text).find();
    if (!hasSolutionLine
        && (extension.equals("cov")
            || (ROOT_CLUSTER.matcher(start).lookingAt() && hypergraph.findVertex("-1") < 0))) {
      return new Format("toulbar2's cov", Toulbar2::read);
    }
    if (hasSolutionLine || extension.endsWith("td") || BAG_LINE.matcher(start).find()) {
      return new Format("a PACE decomposition", Pace::read);
    }
    if (extension.equals("dec")) {
      throw source.error(0, "toulbar2's dec has clusters and no tree, so it is no decomposition");
    }
    return new Format("order", OrderFile::read);
  }

  private static Format jsonFormatOf(Source source) {
    Set<String> fields =
        Source.readAs("json", () -> JsonInput.read(source, WitnessReader::fieldNames));
    if (Collections.disjoint(fields, OWN_FIELDS)) {
      if (fields.contains("bag") && fields.contains("cover")) {
        return new Format("JSON of softhw", SoftHw::readJson);
      }
      if (fields.contains("nodes") && (fields.contains("edges") || fields.contains("links"))) {
        return new Format("node-link JSON of networkx", Networkx::readJson);
      }
    }
    return new Format("json", JsonWitness::read);
  }

  private static Set<String> fieldNames(JsonInput json) throws IOException {
    Set<String> names = new HashSet<>();
    json.beginObject("a result");
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      names.add(field);
      json.leave(json.depth());
    }
    return names;
  }
}
