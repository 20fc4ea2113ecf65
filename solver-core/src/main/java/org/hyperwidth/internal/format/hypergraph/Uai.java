package org.hyperwidth.internal.format.hypergraph;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.io.Lines;
import org.hyperwidth.internal.io.Source;

/** A Markov or Bayesian network in the UAI format. The scope of each function is an edge. */
final class Uai {
  private Uai() {}

  static Hypergraph read(Source source) {
    Lines lines = new Lines(source);
    if (!more(lines, "MARKOV or BAYES").word("MARKOV or BAYES").matches("(?i)markov|bayes")) {
      throw lines.error("expected MARKOV or BAYES first");
    }
    int variables = more(lines, "the number of variables").count("variables");
    for (int v = 0; v < variables; v++) {
      more(lines, "the size of a domain").number("the size of a domain", 1, Integer.MAX_VALUE);
    }
    int functions = more(lines, "the number of functions").count("functions");
    List<VertexSet> scopes = new ArrayList<>();
    while (scopes.size() < functions) {
      IntList scope = new IntList();
      for (int left = more(lines, "a scope").number("the size of a scope", 0, variables);
          left > 0;
          left--) {
        scope.add(more(lines, "a variable of a scope").number("variable", 0, variables - 1));
      }
      scopes.add(VertexSet.of(scope.toArray()));
    }
    for (int f = 0; f < functions; f++) {
      for (int left =
              more(lines, "the table of a function")
                  .number("the size of a table", 0, Integer.MAX_VALUE);
          left > 0;
          left--) {
        more(lines, "an entry of a table").word("an entry");
      }
    }
    if (lines.nextWord()) {
      throw lines.unexpected("the end of the file after the last table");
    }
    return NumberedVertices.fromZero(variables, scopes);
  }

  private static Lines more(Lines lines, String expected) {
    if (!lines.nextWord()) {
      throw lines.source.truncated("expected " + expected + ", but the file ends");
    }
    return lines;
  }
}
