package org.hyperwidth.internal.reduce;

import java.util.Arrays;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;

/** Which cliques hold each of 64 telling vertices. On dense inputs that refutes most inclusions. */
final class Sample {
  private final long[] bitOf;
  private final long[] held;

  Sample(CliqueGraph graph) {
    int[] imbalance = Ints.filled(graph.size(), -graph.cliques.length / 2);
    for (int[] clique : graph.cliques) {
      for (int v : clique) {
        imbalance[v]++;
      }
    }
    Arrays.setAll(imbalance, v -> Math.abs(imbalance[v]));
    int[] mostTelling = Ints.sortedByKey(imbalance);
    bitOf = new long[graph.size()];
    for (int i = 0; i < Math.min(Long.SIZE, graph.size()); i++) {
      bitOf[mostTelling[i]] = 1L << i;
    }
    held = Arrays.stream(graph.cliques).mapToLong(this::of).toArray();
  }

  long of(int[] set) {
    long bits = 0;
    for (int v : set) {
      bits |= bitOf[v];
    }
    return bits;
  }

  boolean mayHold(int clique, long bits) {
    return (bits & ~held[clique]) == 0;
  }
}
