package com.example.agm;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Query;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.pf4j.Extension;

/**
 * A fractional cover in which a relation costs the binary logarithm of its size. A bag of value c
 * has at most 2^c tuples, by the bound of Atserias, Grohe and Marx.
 */
@Extension
public final class AgmCost implements WidthFunction {
  // Widths are rational, so logarithms are rounded up to steps of one over this.
  private static final int STEPS = 64;

  @Override
  public String name() {
    return "agm";
  }

  @Override
  public String description() {
    return "log2 of the AGM bound on the largest intermediate result";
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of("sizes", "a file with a relation and its number of tuples on each line");
  }

  @Override
  public Laws laws() {
    return Laws.monotone().withCombiner(Rational::plus);
  }

  @Override
  public CoverKind coverKind() {
    return CoverKind.FRACTIONAL;
  }

  @Override
  public BagEvaluator open(Hypergraph hypergraph, Context context) {
    Map<String, Rational> sizes = context.table("sizes").orElse(Map.of());
    Rational largest = sizes.isEmpty() ? Rational.of(2) : Collections.max(sizes.values());
    Rational[] costs = new Rational[hypergraph.edgeCount()];
    Query query = hypergraph.origin().query().orElse(null);
    for (int e = 0; e < costs.length; e++) {
      // The second occurrence of R in a self-join is called R#2.
      String relation = hypergraph.edgeName(e).replaceFirst("#\\d+$", "");
      if (!sizes.containsKey(relation) && query != null) {
        // In SQL an edge is named by its alias.
        relation = query.table(e);
      }
      if (!sizes.containsKey(relation)) {
        context.warn("-P sizes=FILE gives no size for " + relation + "; assuming " + largest);
      }
      costs[e] = logarithm(sizes.getOrDefault(relation, largest));
    }
    return new BagEvaluator() {
      @Override
      public BagValue evaluate(VertexSet bag) {
        return new CheapestCover(hypergraph, bag, costs).solve(context);
      }

      @Override
      public Rational edgeCost(int edge) {
        return costs[edge];
      }
    };
  }

  private static Rational logarithm(Rational size) {
    BigInteger tuples = size.max(Rational.ONE).ceiling().numerator();
    return Rational.of(tuples.pow(STEPS).subtract(BigInteger.ONE).bitLength(), STEPS);
  }
}
