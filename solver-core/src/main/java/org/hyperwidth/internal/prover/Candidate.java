package org.hyperwidth.internal.prover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.lower.Shrinker;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.proof.Argument;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.proof.Remainder;
import org.hyperwidth.internal.proof.Step;

/** What some steps have left of the input, which may or may not be too wide. */
final class Candidate {
  final VertexSet vertices;

  /** Its vertices are the places in {@link #vertices}. */
  final Hypergraph shape;

  private final Problem input;
  private final Remainder remainder;
  private final VertexSet kept;
  private final List<Step> steps;

  private Candidate(Problem input, Remainder remainder, VertexSet kept, List<Step> steps) {
    this.input = input;
    this.remainder = remainder;
    this.vertices = remainder.vertices();
    // Deleting alone needs no steps.
    this.kept = remainder.isAltered() ? kept : vertices;
    this.steps = remainder.isAltered() ? steps : List.of();
    shape = remainder.shape(input.run());
  }

  static Candidate of(Problem input, VertexSet kept, List<Step> steps) {
    return new Candidate(input, new Remainder(input.hypergraph(), kept), kept, List.of())
        .after(steps);
  }

  /** Without invariance, a bag could lose value when the rest of a contraction is cut away. */
  static boolean mayContract(Problem input) {
    return input.has(Laws.Trait.CONTRACTION) && input.has(Laws.Trait.INVARIANT);
  }

  int size() {
    return vertices.size();
  }

  Candidate after(List<Step> more) {
    if (more.isEmpty()) {
      return this;
    }
    Remainder next = new Remainder(remainder);
    for (Step step : more) {
      input.run().checkpoint();
      next.apply(step);
    }
    return new Candidate(input, next, kept, Stream.concat(steps.stream(), more.stream()).toList());
  }

  /** Keeps the vertices at these places. */
  Candidate only(int[] places) {
    VertexSet staying = names(places);
    VertexSet gone = vertices.filter(v -> !staying.contains(v));
    return after(gone.isEmpty() ? List.of() : List.of(new Step.Delete(gone)));
  }

  VertexSet names(int[] places) {
    return VertexSet.of(Arrays.stream(places).map(vertices::get).toArray());
  }

  /** Returns the problem that values its bags, as the checker will. */
  Problem problem() {
    return remainder.isAltered() ? Problem.open(shape, input.function(), input.run()) : input;
  }

  /** Returns the number that {@link #problem} has for the vertex at a place. */
  int valuedAs(int place) {
    return remainder.isAltered() ? place : vertices.get(place);
  }

  /** Takes as many steps as leave this many vertices. The function must allow contraction. */
  Candidate shrunk(int size, double mergeChance, SplittableRandom random) {
    int[] all = IntStream.range(0, size()).map(this::valuedAs).toArray();
    return after(
        new Shrinker(problem(), all, random).stepsTo(size, mergeChance, vertices.toArray()));
  }

  /** Returns each step that takes one vertex away, those that keep the most of the input first. */
  List<Step> singleSteps() {
    List<Step> single = new ArrayList<>();
    vertices.stream().forEach(v -> single.add(new Step.Delete(VertexSet.of(v))));
    if (mayContract(input)) {
      CliqueGraph graph = CliqueGraph.of(shape, true);
      int[][] neighbours = graph.neighbours();
      for (int v = 0; v < neighbours.length; v++) {
        int into = vertices.get(graph.vertices[v]);
        names(Ints.map(neighbours[v], graph.vertices)).filter(u -> u > into).stream()
            .forEach(u -> single.add(new Step.Fuse(into, VertexSet.of(u))));
      }
      vertices.filter(v -> input.has(Laws.Trait.EDGE_MERGING)).stream()
          .forEach(v -> single.add(new Step.Merge(v)));
    }
    return single;
  }

  Proof proof(Argument argument) {
    return new Proof(kept, steps, argument);
  }
}
