package org.hyperwidth.internal.prover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.engine.blocks.BlockSearch;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.proof.Argument;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.reduce.Ears;

/** Looks for a part of a candidate that has no decomposition within the limit. */
final class Refuter {
  // What making a candidate and its search costs for each vertex, in tests of a bag.
  private static final long SET_UP_WORK = 40;
  private static final long SLICE = 100_000;

  /** An obstruction, and the work that its refutation took. */
  record Finding(Candidate obstruction, Argument argument, long work) {
    Proof proof() {
      return obstruction.proof(argument);
    }
  }

  private final Limit limit;
  private long spent;

  Refuter(Limit limit) {
    this.limit = limit;
  }

  long spent() {
    return spent;
  }

  /** Tries the cliques and the atoms, since the widest of them has the width. */
  Optional<Finding> refute(Candidate candidate, long work) {
    spent += SET_UP_WORK * candidate.size();
    Problem problem = candidate.problem();
    CliqueGraph graph = CliqueGraph.of(candidate.shape, true);
    Ears ears = Ears.of(graph);
    for (int[] ear : ears.bags()) {
      int[] places = Ints.map(ear, graph.vertices);
      if (!problem.evaluator().fits(VertexSet.of(valued(candidate, places)), limit)) {
        return Optional.of(new Finding(candidate.only(places), new Argument.Clique(), 0));
      }
    }
    long end = spent + work;
    List<CliqueGraph> atoms = ears.core().size() == 0 ? List.of() : Atoms.of(ears.core());
    for (CliqueGraph atom :
        atoms.stream().sorted(Comparator.comparingInt(CliqueGraph::size)).toList()) {
      Optional<Finding> finding =
          atom.size() <= Proof.MOST_PAIRED && spent < end
              ? search(candidate, problem, atom, end)
              : Optional.empty();
      if (finding.isPresent()) {
        return finding;
      }
    }
    return Optional.empty();
  }

  private static int[] valued(Candidate candidate, int[] places) {
    return Arrays.stream(places).map(candidate::valuedAs).toArray();
  }

  private Optional<Finding> search(
      Candidate candidate, Problem problem, CliqueGraph atom, long end) {
    BitGraph graph = new BitGraph(atom);
    List<long[]> small = new ArrayList<>();
    BlockSearch.Ranking collecting =
        (block, separator) -> {
          if (2 * Bits.size(block) + Bits.size(separator) <= graph.size) {
            small.add(block.clone());
          }
          return Bits.size(block);
        };
    BlockSearch search =
        new BlockSearch(
            graph,
            problem.evaluator().screen(valued(candidate, graph.vertices), limit),
            problem.largestBag(limit),
            graph.none(),
            collecting,
            problem.run());
    OrderSearch.Outcome outcome = OrderSearch.Outcome.UNFINISHED;
    while (outcome == OrderSearch.Outcome.UNFINISHED && spent + search.spent() < end) {
      outcome = search.advance(Math.min(SLICE, end - spent - search.spent()));
    }
    spent += search.spent();
    if (outcome != OrderSearch.Outcome.REFUTED) {
      return Optional.empty();
    }
    boolean complete =
        Arrays.stream(graph.neighbours).allMatch(around -> Bits.size(around) == graph.size - 1);
    List<VertexSet> blocks =
        small.stream()
            .filter(block -> graph.components(block).size() == 1)
            .map(block -> candidate.names(Ints.map(Bits.members(block), graph.vertices)))
            .toList();
    return Optional.of(
        new Finding(
            candidate.only(atom.vertices),
            complete ? new Argument.Clique() : new Argument.Search(blocks),
            search.spent()));
  }
}
