package org.hyperwidth.cli.report;

import java.io.IOException;
import java.io.Writer;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.internal.engine.forests.Alignment;
import org.hyperwidth.internal.engine.forests.ConflictGraph;
import org.hyperwidth.internal.engine.forests.Dealternation;
import org.hyperwidth.internal.engine.forests.EliminationForest;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.solve.Explanation;

/** The readable form of {@code --explain}. */
public final class ExplanationText {
  private ExplanationText() {}

  public static void write(CheckedResult answer, Explanation explanation, Writer out)
      throws IOException {
    Hypergraph hypergraph = answer.hypergraph();
    out.write("\nlower bound " + answer.lower() + ": " + answer.reason() + "\n");
    out.write(describe(explanation.after()) + "\n");
    Dealternation.Outcome aligned = explanation.aligned();
    out.write(
        "dealternation: "
            + (aligned.swaps() == 0
                ? "no swap gained anything"
                : ResultText.count(aligned.swaps(), "neutral swap", "neutral swaps")
                    + ", from "
                    + describe(explanation.before()))
            + (aligned.complete() ? "\n" : " (cut short)\n"));
    ConflictGraph conflicts = explanation.conflicts();
    out.write(
        "conflict graph: "
            + (conflicts == null
                ? "too large to build"
                : ResultText.count(conflicts.edges().size(), "edge", "edges")
                    + ", chromatic number "
                    + conflicts.chromaticNumber())
            + "\n");
    out.write(
        "\nforest: "
            + forest(hypergraph, explanation.graph(), aligned.forest())
            + "\n\nbackbone:\n");
    TreeText.write(hypergraph, explanation.backbone(), out);
  }

  private static String describe(Alignment alignment) {
    return "split " + alignment.split() + ", irregularity " + alignment.irregularity();
  }

  /** Returns a forest on one line, each vertex followed by its children in brackets. */
  public static String forest(Hypergraph hypergraph, CliqueGraph graph, EliminationForest forest) {
    StringBuilder text = new StringBuilder();
    IntList open = new IntList();
    int[] downward = forest.bottomUp;
    for (int i = downward.length - 1; i >= 0; i--) {
      int v = downward[i];
      int next = i > 0 ? forest.parent[downward[i - 1]] : -1;
      text.append(Cursor.quoteIfNeeded(hypergraph.vertexName(graph.vertices[v]), "(),"));
      if (next == v) {
        open.add(v);
        text.append('(');
      } else {
        for (; !open.isEmpty() && open.get(open.size() - 1) != next; open.pop()) {
          text.append(')');
        }
        text.append(i > 0 ? ", " : "");
      }
    }
    return Console.plain(text.toString());
  }
}
