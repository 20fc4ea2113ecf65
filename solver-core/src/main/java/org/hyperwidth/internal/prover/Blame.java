package org.hyperwidth.internal.prover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hyperwidth.Obstruction;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.proof.Remainder;
import org.hyperwidth.internal.proof.Step;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;

/** Follows the steps of a sound proof, to say what each part of its obstruction stands for. */
public final class Blame {
  private Blame() {}

  /** A set that only had to lie in a bag comes from no edge of the input. */
  public static Obstruction withEdgesOf(Hypergraph input, Obstruction found) {
    List<Obstruction.Edge> edges =
        found.edges().stream()
            .map(
                edge ->
                    new Obstruction.Edge(
                        edge.origins().stream().filter(e -> e < input.edgeCount()).toList(),
                        edge.members()))
            .toList();
    return new Obstruction(found.argument(), found.vertices(), edges);
  }

  public static Obstruction of(Hypergraph input, Proof proof) {
    return of(input, proof, new Run(Settings.defaults()));
  }

  public static Obstruction of(Hypergraph input, Proof proof, Context context) {
    Remainder remainder = new Remainder(input, proof.kept());
    Map<Integer, List<Integer>> fused = new HashMap<>();
    Map<Integer, List<Integer>> merged = new HashMap<>();
    for (Step step : proof.steps()) {
      if (step instanceof Step.Fuse fuse) {
        fuse.others().stream().forEach(v -> join(fused, fuse.into(), v));
      } else if (step instanceof Step.Merge merge) {
        VertexSet edges = remainder.edgesOf(merge.vertex());
        edges.stream().skip(1).forEach(e -> join(merged, edges.get(0), e));
      }
      context.checkpoint();
      remainder.apply(step);
    }
    VertexSet edges = remainder.maximalEdges(context);
    Hypergraph shape = remainder.shape(edges);
    return new Obstruction(
        proof.argument().kind(),
        remainder.vertices().stream()
            .mapToObj(
                v ->
                    VertexSet.of(
                        fused.getOrDefault(v, List.of(v)).stream().mapToInt(u -> u).toArray()))
            .toList(),
        IntStream.range(0, edges.size())
            .mapToObj(
                e ->
                    new Obstruction.Edge(
                        merged.getOrDefault(edges.get(e), List.of(edges.get(e))).stream()
                            .sorted()
                            .toList(),
                        shape.edge(e)))
            .toList());
  }

  /** The shorter list goes into the longer, which keeps a long chain of joins near-linear. */
  private static void join(Map<Integer, List<Integer>> groups, int into, int other) {
    List<Integer> one =
        Objects.requireNonNullElseGet(groups.remove(into), () -> new ArrayList<>(List.of(into)));
    List<Integer> two =
        Objects.requireNonNullElseGet(groups.remove(other), () -> new ArrayList<>(List.of(other)));
    List<Integer> longer = one.size() < two.size() ? two : one;
    longer.addAll(one.size() < two.size() ? one : two);
    groups.put(into, longer);
  }
}
