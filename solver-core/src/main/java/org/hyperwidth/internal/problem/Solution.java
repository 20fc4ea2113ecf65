package org.hyperwidth.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/** An elimination order of a graph, with the certified values of its maximal bags. */
public record Solution(int[] order, List<ValuedBag> bags, Rational width) {
  /** A bag of the hypergraph and its value. */
  public record ValuedBag(VertexSet vertices, BagValue value) {}

  /** Values the bags quickly, and exactly only where that is needed to meet the limit. */
  public static Solution of(
      Problem problem, CliqueGraph graph, int[] order, @Nullable Limit promised) {
    List<ValuedBag> bags = new ArrayList<>();
    for (int[] members : new CliqueTree(graph, order).bags) {
      WorkerThread.checkpoint();
      VertexSet bag = graph.bag(members);
      BagValue value = problem.evaluator().estimate(bag);
      if (promised != null && !promised.admits(value.value())) {
        value = problem.evaluator().evaluate(bag);
        if (!promised.admits(value.value())) {
          throw problem.inconsistent(
              "a bag inside one that is " + promised + " has the value " + value.value());
        }
      }
      bags.add(new ValuedBag(bag, value));
    }
    return new Solution(order, bags, widest(bags));
  }

  /** Values the bags quickly, and returns null at the first that is beyond the limit. */
  public static @Nullable Solution ifWithin(
      Problem problem, CliqueGraph graph, int[] order, Limit limit) {
    int[][] members = new CliqueTree(graph, order).bags;
    Arrays.sort(members, Comparator.comparingInt(bag -> -bag.length));
    List<ValuedBag> bags = new ArrayList<>();
    for (int[] local : members) {
      problem.run().checkpoint();
      VertexSet bag = graph.bag(local);
      BagValue value = problem.evaluator().estimate(bag);
      if (!limit.admits(value.value())) {
        return null;
      }
      bags.add(new ValuedBag(bag, value));
    }
    return new Solution(order, bags, widest(bags));
  }

  /** Puts the whole graph into one bag, which every order keeps. */
  public static Solution singleBag(Problem problem, CliqueGraph graph) {
    VertexSet all = VertexSet.of(graph.vertices);
    BagValue value = problem.evaluator().estimate(all);
    return new Solution(
        Ints.range(graph.size()), List.of(new ValuedBag(all, value)), value.value());
  }

  public int largestBag() {
    int largest = 0;
    for (ValuedBag bag : bags) {
      largest = Math.max(largest, bag.vertices.size());
    }
    return largest;
  }

  public static Rational widest(List<ValuedBag> bags) {
    Rational width = bags.get(0).value.value();
    for (ValuedBag bag : bags) {
      width = width.max(bag.value.value());
    }
    return width;
  }
}
