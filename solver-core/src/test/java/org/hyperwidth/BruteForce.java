package org.hyperwidth;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;

/** Widths straight from the definitions, for at most some 14 vertices. Sets are bit masks. */
public final class BruteForce {
  private final int size;
  private final int[] edges;

  public BruteForce(Hypergraph hypergraph) {
    size = hypergraph.vertexCount();
    edges = IntStream.range(0, hypergraph.edgeCount()).map(e -> mask(hypergraph.edge(e))).toArray();
  }

  public static int mask(VertexSet set) {
    return set.stream().map(v -> 1 << v).sum();
  }

  public Rational width(String measure) {
    return width(bag -> value(measure, bag));
  }

  /** The best of all elimination orders; the bag of a vertex depends only on the set before it. */
  public Rational width(IntFunction<Rational> cost) {
    Map<Integer, Rational> costs = new HashMap<>();
    Rational[] best = new Rational[1 << size];
    best[0] = cost.apply(0);
    for (int done = 1; done < best.length; done++) {
      for (int v = 0; v < size; v++) {
        int before = done & ~(1 << v);
        if (before != done && (best[done] == null || best[before].isLessThan(best[done]))) {
          Rational width = best[before].max(costs.computeIfAbsent(bag(before, v), cost::apply));
          best[done] = best[done] == null ? width : best[done].min(width);
        }
      }
    }
    return best[best.length - 1];
  }

  private int bag(int eliminated, int v) {
    int reached = 1 << v;
    for (int old = 0; old != reached; ) {
      old = reached;
      for (int edge : edges) {
        reached |= (edge & old & (eliminated | 1 << v)) != 0 ? edge : 0;
      }
    }
    return reached & ~eliminated;
  }

  public Rational value(String measure, int bag) {
    return switch (measure) {
      case "tw" -> Rational.of(Integer.bitCount(bag) - 1L);
      case "ghw" -> Rational.of(cover(bag));
      default -> fractionalCover(bag);
    };
  }

  private int cover(int bag) {
    int best = bag == 0 ? 0 : size;
    for (int edge : edges) {
      if ((edge & Integer.lowestOneBit(bag)) != 0 && best > 1) {
        best = Math.min(best, 1 + cover(bag & ~edge));
      }
    }
    return best;
  }

  /** The textbook simplex on the dual programme, with Bland's rule. */
  private Rational fractionalCover(int bag) {
    int[] traces =
        Arrays.stream(edges).map(edge -> edge & bag).filter(t -> t != 0).distinct().toArray();
    int rows = traces.length;
    int last = size + rows;
    Rational[][] table = new Rational[rows + 1][last + 1];
    for (int r = 0; r <= rows; r++) {
      for (int c = 0; c <= last; c++) {
        int entry =
            r < rows
                ? (c < size ? traces[r] >> c & 1 : c == last || c == size + r ? 1 : 0)
                : c < size ? -(bag >> c & 1) : 0;
        table[r][c] = Rational.of(entry);
      }
    }
    int[] basis = IntStream.range(size, last).toArray();
    while (true) {
      int column =
          IntStream.range(0, last).filter(c -> table[rows][c].signum() < 0).findFirst().orElse(-1);
      if (column < 0) {
        return table[rows][last];
      }
      int row =
          IntStream.range(0, rows)
              .filter(r -> table[r][column].signum() > 0)
              .boxed()
              .min(
                  Comparator.<Integer, Rational>comparing(
                          r -> table[r][last].dividedBy(table[r][column]))
                      .thenComparing(r -> basis[r]))
              .orElseThrow();
      Rational[] pivot =
          Arrays.stream(table[row])
              .map(x -> x.dividedBy(table[row][column]))
              .toArray(Rational[]::new);
      for (Rational[] line : table) {
        Rational factor = line[column];
        Arrays.setAll(line, c -> line[c].minus(factor.times(pivot[c])));
      }
      table[row] = pivot;
      basis[row] = column;
    }
  }
}
