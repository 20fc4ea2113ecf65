package com.example.agm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;

/**
 * The simplex method with Bland's rule, on the dual programme: weigh the bag's vertices as heavily
 * as the cost of each edge allows. The final prices of the edges are the cheapest cover.
 */
final class CheapestCover {
  private final int[] edges;
  private final int size;
  // A row for each edge, then the objective. Columns: vertices, slacks, and the right-hand side.
  private final Rational[][] table;
  private final int[] basis;

  CheapestCover(Hypergraph hypergraph, VertexSet bag, Rational[] costs) {
    edges =
        bag.stream()
            .flatMap(
                v ->
                    IntStream.range(0, hypergraph.degree(v))
                        .map(i -> hypergraph.incidentEdge(v, i)))
            .distinct()
            .toArray();
    size = bag.size();
    table = new Rational[edges.length + 1][size + edges.length + 1];
    basis = IntStream.range(size, size + edges.length).toArray();
    for (int row = 0; row <= edges.length; row++) {
      Arrays.fill(table[row], Rational.ZERO);
      if (row < edges.length) {
        for (int v : hypergraph.edge(edges[row]).intersection(bag).toArray()) {
          table[row][bag.indexOf(v)] = Rational.ONE;
        }
        table[row][size + row] = Rational.ONE;
        table[row][size + edges.length] = costs[edges[row]];
      }
    }
    Arrays.fill(table[edges.length], 0, size, Rational.ONE.negate());
  }

  BagValue solve(Context context) {
    Rational[] prices = table[edges.length];
    int last = prices.length - 1;
    for (int column = 0; column < last; column++) {
      if (prices[column].signum() < 0) {
        context.checkpoint();
        pivot(tightestRow(column, last), column);
        column = -1;
      }
    }
    Map<Integer, Rational> weights = new HashMap<>();
    for (int row = 0; row < edges.length; row++) {
      weights.put(edges[row], prices[size + row]);
    }
    return new BagValue(prices[last], Cover.of(weights));
  }

  private int tightestRow(int column, int last) {
    int best = -1;
    for (int row = 0; row < edges.length; row++) {
      if (table[row][column].signum() > 0) {
        int order =
            best < 0
                ? -1
                : table[row][last]
                    .times(table[best][column])
                    .compareTo(table[best][last].times(table[row][column]));
        best = order < 0 || (order == 0 && basis[row] < basis[best]) ? row : best;
      }
    }
    return best;
  }

  private void pivot(int row, int column) {
    Rational[] source = table[row];
    Rational divisor = source[column];
    Arrays.setAll(source, c -> source[c].dividedBy(divisor));
    for (int other = 0; other < table.length; other++) {
      Rational[] line = table[other];
      Rational factor = line[column];
      if (other != row && factor.signum() != 0) {
        Arrays.setAll(line, c -> line[c].minus(factor.times(source[c])));
      }
    }
    basis[row] = column;
  }
}
