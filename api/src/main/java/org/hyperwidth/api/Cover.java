package org.hyperwidth.api;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Weights on edges, offered as a cover of a bag. Edges that are not listed have weight 0. */
public final class Cover {
  private final int[] edges;
  private final Rational @Nullable [] weights;

  private Cover(int[] edges, Rational @Nullable [] weights) {
    this.edges = edges;
    this.weights = weights;
  }

  /** Returns the cover that gives weight 1 to each of these distinct edges. */
  public static Cover of(int... edges) {
    int[] sorted = edges.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        throw new IllegalArgumentException("edge " + sorted[i] + " is listed twice");
      }
    }
    return new Cover(sorted, null);
  }

  /** Returns the cover with these weights by edge number. Zeros are dropped. */
  public static Cover of(Map<Integer, Rational> weights) {
    int[] edges = new int[weights.size()];
    int size = 0;
    boolean allOne = true;
    for (Map.Entry<Integer, Rational> entry : weights.entrySet()) {
      if (entry.getValue().signum() != 0) {
        edges[size++] = entry.getKey();
        allOne &= entry.getValue().equals(Rational.ONE);
      }
    }
    edges = Arrays.copyOf(edges, size);
    Arrays.sort(edges);
    if (allOne) {
      return new Cover(edges, null);
    }
    Rational[] values = new Rational[size];
    for (int i = 0; i < size; i++) {
      values[i] = requireNonNull(weights.get(edges[i]));
    }
    return new Cover(edges, values);
  }

  /** Returns the number of listed edges. */
  public int size() {
    return edges.length;
  }

  /** Returns the edge at a position; edges ascend. */
  public int edge(int position) {
    return edges[position];
  }

  /** Returns the weight of the edge at a position. */
  public Rational weight(int position) {
    return weights == null ? Rational.ONE : weights[position];
  }

  /** Returns the sum of the weights. */
  public Rational total() {
    if (weights == null) {
      return Rational.of(edges.length);
    }
    Rational total = Rational.ZERO;
    for (Rational weight : weights) {
      total = total.plus(weight);
    }
    return total;
  }
}
