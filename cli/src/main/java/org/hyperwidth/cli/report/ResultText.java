package org.hyperwidth.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.solve.FamilyWitness;

/** The readable report of a result. */
public final class ResultText {
  private static final int SHOWN_TREES = 8;

  private ResultText() {}

  public static void write(CheckedResult answer, boolean withTree, Writer out) throws IOException {
    out.write(headline(answer) + "\n");
    Hypergraph hypergraph = answer.hypergraph();
    if (answer.family() != null) {
      writeFamily(answer, answer.family(), withTree, out);
      return;
    }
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

  private static void writeFamily(
      CheckedResult answer, FamilyWitness family, boolean withTrees, Writer out)
      throws IOException {
    for (Map.Entry<String, String> parameter :
        answer.settings().question().parameters().entrySet()) {
      out.write(Console.plain(parameter.getKey() + " = " + parameter.getValue()) + "\n");
    }
    List<Decomposition> all = family.decompositions();
    out.write(
        "every member is at most "
            + answer.upper()
            + " on one of "
            + count(all.size(), "verified decomposition", "verified decompositions")
            + (family.mixed() ? ", chosen atom by atom" : "")
            + "\nthat rests on "
            + family.proofMethod()
            + "\n");
    if (withTrees) {
      out.write("\na member of width " + answer.lower() + ", without its zeros:\n");
      for (Map.Entry<String, Rational> value : family.member().entrySet()) {
        out.write(
            value.getValue().signum() == 0
                ? ""
                : "  " + Console.plain(value.getKey()) + ": " + value.getValue() + "\n");
      }
      for (Decomposition decomposition : all.subList(0, Math.min(SHOWN_TREES, all.size()))) {
        out.write("\n");
        TreeText.write(answer.hypergraph(), decomposition, out);
      }
      out.write(all.size() > SHOWN_TREES ? "\n--json gives all the decompositions\n" : "");
    }
  }

  public static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  public static String headline(CheckedResult answer) {
    String name = answer.measure();
    Run.Stop stop = answer.stop();
    String why =
        stop != null
            ? stop.text
            : answer.budget() == Progress.Budget.EMPTY
                ? "nothing within the budget"
                : "the best within the budget";
    return switch (answer.status()) {
      case OPTIMAL -> name + " = " + answer.upper() + " (optimal)";
      case AT_MOST -> name + " <= " + answer.settings().question().atMost() + " (yes)";
      case EXCEEDS -> name + " > " + answer.settings().question().atMost() + " (exceeds)";
      case BOUNDS ->
          answer.lower() + " <= " + name + " <= " + answer.upper() + " (bounds: " + why + ")";
    };
  }
}
