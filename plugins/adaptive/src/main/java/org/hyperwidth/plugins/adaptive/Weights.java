package org.hyperwidth.plugins.adaptive;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;

/** A modular function: the sum of the weights of a bag's vertices. */
final class Weights implements WidthFamily.Member, BagEvaluator {
  private final Hypergraph hypergraph;
  private final Map<Integer, Rational> positive = new HashMap<>();

  Weights(Hypergraph hypergraph, VertexSet vertices, Rational[] weights) {
    this.hypergraph = hypergraph;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i].signum() != 0) {
        positive.put(vertices.get(i), weights[i]);
      }
    }
  }

  /** Reads a fractional independent set whose weights all pass a test. Missing vertices weigh 0. */
  static Weights read(
      Hypergraph hypergraph, Map<String, Rational> values, Predicate<Rational> allowed) {
    Map<Integer, Rational> byVertex = new TreeMap<>();
    values.forEach(
        (name, weight) -> {
          int v = hypergraph.findVertex(name);
          if (v < 0) {
            throw new IllegalArgumentException("the hypergraph has no vertex " + name);
          }
          if (weight.signum() < 0
              || (weight.signum() > 0 && (hypergraph.degree(v) == 0 || !allowed.test(weight)))) {
            throw new IllegalArgumentException(
                "vertex " + name + " may not have the weight " + weight);
          }
          byVertex.put(v, weight);
        });
    Weights weights =
        new Weights(
            hypergraph,
            VertexSet.of(byVertex.keySet().stream().mapToInt(v -> v).toArray()),
            byVertex.values().toArray(new Rational[0]));
    Parts.checkEdges(hypergraph, weights);
    return weights;
  }

  private Rational of(int vertex) {
    return positive.getOrDefault(vertex, Rational.ZERO);
  }

  @Override
  public Map<String, Rational> values() {
    Map<String, Rational> values = new LinkedHashMap<>();
    for (int v = 0; v < hypergraph.vertexCount(); v++) {
      values.put(hypergraph.vertexName(v), of(v));
    }
    return values;
  }

  @Override
  public VertexSet support() {
    return VertexSet.of(positive.keySet().stream().mapToInt(v -> v).toArray());
  }

  @Override
  public boolean isModular() {
    return true;
  }

  @Override
  public BagEvaluator evaluator() {
    return this;
  }

  @Override
  public BagValue evaluate(VertexSet bag) {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < bag.size(); i++) {
      sum = sum.plus(of(bag.get(i)));
    }
    return BagValue.of(sum);
  }

  @Override
  public BagScreen screen(int[] vertices, Limit limit) {
    Rational scale = Rational.ONE;
    for (int v : vertices) {
      scale = scale.times(Rational.of(of(v).times(scale).denominator(), BigInteger.ONE));
    }
    if (evaluate(VertexSet.of(vertices)).value().times(scale).numerator().bitLength() > 61) {
      return BagEvaluator.super.screen(vertices, limit);
    }
    long[] scaled = new long[vertices.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = of(vertices[i]).times(scale).numerator().longValueExact();
    }
    return new Screen(
        scaled,
        new Limit(limit.bound().times(scale), limit.strict()).largestInteger(),
        scale.doubleValue());
  }

  private record Screen(long[] weights, long largest, double scale) implements BagScreen {
    private long sum(long[] bag) {
      long sum = 0;
      for (int w = 0; w < bag.length; w++) {
        for (long rest = bag[w]; rest != 0; rest &= rest - 1) {
          sum += weights[64 * w + Long.numberOfTrailingZeros(rest)];
        }
      }
      return sum;
    }

    @Override
    public boolean fits(long[] bag) {
      return sum(bag) <= largest;
    }

    /** The obstruction is the base and as few further vertices as tip it over. */
    @Override
    public boolean fits(long[] bag, long[] base, long[] obstruction) {
      if (fits(bag)) {
        return true;
      }
      System.arraycopy(base, 0, obstruction, 0, base.length);
      long sum = sum(base);
      for (int w = 0; w < bag.length; w++) {
        for (long rest = bag[w] & ~base[w]; rest != 0 && sum <= largest; rest &= rest - 1) {
          long weight = weights[64 * w + Long.numberOfTrailingZeros(rest)];
          sum += weight;
          obstruction[w] |= weight > 0 ? Long.lowestOneBit(rest) : 0;
        }
      }
      return false;
    }

    @Override
    public double guess(long[] bag) {
      return sum(bag) / scale;
    }
  }
}
