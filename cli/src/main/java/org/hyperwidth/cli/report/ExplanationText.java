package org.hyperwidth.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.hyperwidth.Explanation;
import org.hyperwidth.Forest;
import org.hyperwidth.Result;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.internal.io.Cursor;

/** The readable form of {@code --explain}. */
public final class ExplanationText {
  private ExplanationText() {}

  public static void write(
      Hypergraph hypergraph, Result result, Explanation explanation, Writer out)
      throws IOException {

    out.write("\nlower bound " + result.lower() + ": " + result.lowerReason() + "\n");
    out.write(describe(explanation.after()) + "\n");

    out.write(
        "dealternation: "
            + (explanation.swaps() == 0
                ? "no swap gained anything"
                : ResultText.count(explanation.swaps(), "neutral swap", "neutral swaps")
                    + ", from "
                    + describe(explanation.before()))
            + (explanation.complete() ? "\n" : " (cut short)\n"));
    Explanation.Conflicts conflicts = explanation.conflicts().orElse(null);
    out.write(
        "conflict graph: "
            + (conflicts == null
                ? "too large to build"
                : ResultText.count(conflicts.edges().size(), "edge", "edges")
                    + ", chromatic number "
                    + conflicts.chromaticNumber())
            + "\n");
    out.write("\nforest: " + forest(hypergraph, explanation.forest()) + "\n\nbackbone:\n");
    TreeText.write(hypergraph, explanation.backbone(), out);
  }

  private static String describe(Explanation.Fit fit) {
    return "split " + fit.split() + ", irregularity " + fit.irregularity();
  }

  /** Returns a forest on one line, each vertex followed by its children in brackets. */
  public static String forest(Hypergraph hypergraph, Forest forest) {
    StringBuilder text = new StringBuilder();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < forest.size(); i++) {
      int v = forest.vertex(i);
      boolean last = i + 1 == forest.size();
      int next = last ? -1 : forest.parent(i + 1);
      text.append(Cursor.quoteIfNeeded(hypergraph.vertexName(v), "(),"));
      if (next == v) {
        open.push(v);
        text.append('(');
      } else {
        for (; !open.isEmpty() && open.element() != next; open.pop()) {
          text.append(')');
        }
        text.append(last ? "" : ", ");
      }
    }
    return Console.plain(text.toString());
  }
}
