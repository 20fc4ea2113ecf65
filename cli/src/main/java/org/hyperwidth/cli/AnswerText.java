package org.hyperwidth.cli;

import java.io.IOException;
import java.io.Writer;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.search.Findings;
import org.hyperwidth.internal.solve.Answer;

/** The readable report of a result. */
final class AnswerText {
  private AnswerText() {}

  static void write(Answer answer, boolean withTree, Writer out) throws IOException {
    out.write(headline(answer) + "\n");
    Hypergraph hypergraph = answer.hypergraph();
    out.write(
        count(hypergraph.vertexCount(), "vertex", "vertices")
            + ", "
            + count(hypergraph.edgeCount(), "edge", "edges")
            + "; verified decomposition of width "
            + answer.upper()
            + " with "
            + count(answer.decomposition().bags().size(), "bag", "bags")
            + "\n");
    if (withTree) {
      out.write("\n");
      TreeText.write(hypergraph, answer.decomposition(), out);
      if (answer.explanation() != null) {
        ExplanationText.write(answer, answer.explanation(), out);
      }
    }
  }

  static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  static String headline(Answer answer) {
    String name = answer.measure();
    Run.Stop stop = answer.stop();
    String why =
        stop != null
            ? stop.text
            : answer.budget() == Findings.Budget.EMPTY
                ? "nothing within the budget"
                : "the best within the budget";
    return switch (answer.status()) {
      case OPTIMAL -> name + " = " + answer.upper() + " (optimal)";
      case AT_MOST -> name + " <= " + answer.settings().atMost + " (yes)";
      case EXCEEDS -> name + " > " + answer.settings().atMost + " (exceeds)";
      case BOUNDS ->
          answer.lower() + " <= " + name + " <= " + answer.upper() + " (bounds: " + why + ")";
    };
  }
}
