package org.hyperwidth.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.hyperwidth.BudgetStatus;
import org.hyperwidth.Obstruction;
import org.hyperwidth.Result;
import org.hyperwidth.Stop;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.cli.process.Console;

/** The readable report of a result. */
public final class ResultText {
  private static final int SHOWN_TREES = 8;

  private ResultText() {}

  public static void write(Hypergraph hypergraph, Result result, boolean withTree, Writer out)
      throws IOException {
    out.write(headline(result) + "\n");
    QueryText.writeParts(result, out);
    QueryText.writeOmissions(result.omitted(), out);

    if (result.familyBound().isPresent()) {
      writeFamily(hypergraph, result, result.familyBound().get(), withTree, out);
      writeObstruction(hypergraph, result, false, out);
      return;
    }
    out.write(
        count(hypergraph.vertexCount(), "vertex", "vertices")
            + ", "
            + count(hypergraph.edgeCount(), "edge", "edges")
            + "; verified decomposition of width "
            + result.upper()
            + " with "
            + count(result.decomposition().bags().size(), "bag", "bags")
            + "\n");
    if (withTree) {
      out.write("\n");
      TreeText.write(hypergraph, result.decomposition(), out);
      QueryText.writeKey(hypergraph, result, out);
      if (result.explanation().isPresent()) {
        ExplanationText.write(hypergraph, result, result.explanation().get(), out);
      }
    }
    writeObstruction(hypergraph, result, withTree && result.explanation().isPresent(), out);
  }

  private static void writeObstruction(
      Hypergraph hypergraph, Result result, boolean inDetail, Writer out) throws IOException {
    Obstruction obstruction = result.obstruction().orElse(null);
    if (obstruction != null) {
      out.write("\n" + ObstructionText.summary(obstruction) + "\n");
      for (String line :
          inDetail ? ObstructionText.details(hypergraph, obstruction) : List.<String>of()) {
        out.write("  " + Console.plain(line) + "\n");
      }
    }
  }

  private static void writeFamily(
      Hypergraph hypergraph,
      Result result,
      Result.FamilyBound family,
      boolean withTrees,
      Writer out)
      throws IOException {
    for (Map.Entry<String, String> parameter : result.parameters().entrySet()) {
      out.write(Console.plain(parameter.getKey() + " = " + parameter.getValue()) + "\n");
    }
    List<Decomposition> all = result.decompositions();
    out.write(
        "every member is at most "
            + result.upper()
            + " on one of "
            + (family.pooledBags() > 0
                ? "the decompositions in a verified pool of "
                    + count(family.pooledBags(), "bag", "bags")
                : count(all.size(), "verified decomposition", "verified decompositions"))
            + (family.atomByAtom() ? ", chosen atom by atom" : "")
            + "\nthat rests on "
            + family.proofMethod()
            + "\n");
    if (withTrees) {
      out.write("\na member of width " + result.lower() + ", without its zeros:\n");
      for (Map.Entry<String, Rational> value : result.member().entrySet()) {
        out.write(
            value.getValue().signum() == 0
                ? ""
                : "  " + Console.plain(value.getKey()) + ": " + value.getValue() + "\n");
      }
      for (Decomposition decomposition : all.subList(0, Math.min(SHOWN_TREES, all.size()))) {
        out.write("\n");
        TreeText.write(hypergraph, decomposition, out);
      }
      out.write(
          all.size() > SHOWN_TREES || family.pooledBags() > 0
              ? "\n--json gives all the decompositions\n"
              : "");
    }
  }

  public static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  public static String headline(Result result) {
    int omitted = result.omitted().size();
    return bounds(result)
        + (omitted == 0 ? "" : ", with " + count(omitted, "predicate", "predicates") + " left out");
  }

  private static String bounds(Result result) {
    String name = result.measure();
    String why =
        result
            .stop()
            .map(Stop::toString)
            .orElse(
                result.budget() == BudgetStatus.EMPTY
                    ? "nothing within the budget"
                    : result.familyBound().isPresent()
                        ? "no method gets closer"
                        : "the best within the budget");
    return switch (result.status()) {
      case OPTIMAL -> name + " = " + result.upper() + " (optimal)";
      case AT_MOST -> name + " <= " + result.atMost().orElseThrow() + " (yes)";
      case EXCEEDS -> name + " > " + result.atMost().orElseThrow() + " (exceeds)";
      case BOUNDS ->
          result.lower() + " <= " + name + " <= " + result.upper() + " (bounds: " + why + ")";
    };
  }
}
