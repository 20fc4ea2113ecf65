package org.hyperwidth.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.hyperwidth.Result;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Query;
import org.hyperwidth.cli.process.Console;

/** The lines of a report that speak of the query behind a hypergraph. */
public final class QueryText {
  private static final int SHOWN_LENGTH = 100;

  private QueryText() {}

  static void writeParts(Result result, Writer out) throws IOException {
    for (Result.Part part : result.parts()) {
      String bounds =
          part.lower().equals(part.upper())
              ? part.upper().toString()
              : part.lower() + " to " + part.upper();
      out.write("  line " + part.line() + ", " + Console.plain(part.name()) + ": " + bounds + "\n");
    }
  }

  public static void writeOmissions(List<Query.Omission> omitted, Writer out) throws IOException {
    for (Query.Omission omission : omitted) {
      String text = omission.text().replaceAll("\\s+", " ");
      String shown = text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text;
      out.write("  left out, line " + omission.line() + ": " + Console.plain(shown) + "\n");
    }
  }

  /** Says which columns each vertex joins, and in which bag each relation is applied. */
  static void writeKey(Hypergraph hypergraph, Result result, Writer out) throws IOException {
    Query query = hypergraph.origin().query().orElse(null);
    if (query == null) {
      return;
    }
    StringJoiner applied = new StringJoiner(", ", "\napplied: ", "\n");
    List<Integer> bags = result.applied();
    for (int e = 0; e < hypergraph.edgeCount(); e++) {
      applied.add(Console.plain(hypergraph.edgeName(e)) + " in " + (bags.get(e) + 1));
    }
    out.write(applied.toString());
    for (int v = 0; v < hypergraph.vertexCount(); v++) {
      if (query.columns(v).size() > 1) {
        out.write(
            Console.plain(
                    hypergraph.vertexName(v)
                        + " stands for "
                        + String.join(" = ", query.columns(v)))
                + "\n");
      }
    }
  }
}
