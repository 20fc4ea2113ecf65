package org.hyperwidth.internal.upper;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Context;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.worker.WorkerThread;

/** Eliminates, again and again, the vertex whose bag is cheap and adds few edges. */
public final class GreedyOrder {
  // So large that the fill only breaks ties.
  private static final double COST_FIRST = 1000;
  // No one weight of the cost against the fill suits all inputs. Blends draw 1/16 to 64.
  private static final double BLEND_BASE = 4;
  private static final int LEAST_POWER = -2;
  private static final int MOST_POWER = 3;
  // The first two attempts only break ties by chance. Later ones stray further, to differ at all.
  private static final double TIE_NOISE = 0.001;
  private static final double MOST_NOISE = 0.5;
  private static final int SCORE_OVERHEAD = 8;
  private static final int WORDS_PER_TEST = 100;
  private final BitGraph graph;
  private final BagScreen screen;
  private final long[][] neighbours;
  private final long[] bag;
  private final double[] scores;
  private final SplittableRandom random;
  private final double costWeight;
  private final double noise;

  private GreedyOrder(BitGraph graph, BagScreen screen, SplittableRandom random, int attempt) {
    this.graph = graph;
    this.screen = screen;
    this.random = random;
    neighbours = new long[graph.size][];
    Arrays.setAll(neighbours, v -> graph.neighbours[v].clone());
    bag = graph.none();
    scores = new double[graph.size];
    costWeight =
        attempt == 0
            ? 0
            : attempt == 1
                ? COST_FIRST
                : Math.pow(BLEND_BASE, random.nextInt(LEAST_POWER, MOST_POWER + 1));
    noise = attempt < 2 ? TIE_NOISE : random.nextDouble(MOST_NOISE);
  }

  /** The first attempt goes by fill, the second by cost, and later ones by a random blend. */
  public static int[] of(
      BitGraph graph, BagScreen screen, SplittableRandom random, int attempt, Context context) {
    return new GreedyOrder(graph, screen, random, attempt).run(context);
  }

  /**
   * Estimates the work for an order with such a largest bag, in tests of a bag. Each step scans the
   * scores, and scores the neighbours anew by going over their neighbours.
   */
  public static long work(CliqueGraph graph, int largestBag) {
    double size = graph.size();
    double rescored =
        (double) largestBag * largestBag * Math.max(1, Math.min(largestBag, size - largestBag))
            + graph.incidenceCount() / 2.0 * largestBag;
    return (long) ((size * size + rescored * (SCORE_OVERHEAD + size / Long.SIZE)) / WORDS_PER_TEST);
  }

  private int[] run(Context context) {
    Arrays.setAll(scores, this::score);
    int[] order = new int[graph.size];
    for (int position = 0; position < order.length; position++) {
      context.checkpoint();
      int best = 0;
      for (int v = 1; v < scores.length; v++) {
        best = scores[v] < scores[best] ? v : best;
      }
      order[position] = graph.origin[best];
      scores[best] = Double.POSITIVE_INFINITY;
      int[] around = Bits.members(neighbours[best]);
      for (int v : around) {
        Bits.addAll(neighbours[v], neighbours[best]);
        Bits.remove(neighbours[v], v);
        Bits.remove(neighbours[v], best);
      }
      for (int v : around) {
        // A vertex that sees only the new clique can go next at no cost.
        scores[v] = Bits.containsAll(neighbours[best], neighbours[v]) ? -1 : score(v);
      }
    }
    return order;
  }

  private double score(int v) {
    WorkerThread.checkpoint();
    long[] around = neighbours[v];
    long missing = 0;
    for (int u = Bits.next(around, 0); u >= 0; u = Bits.next(around, u + 1)) {
      missing--;
      for (int w = 0; w < around.length; w++) {
        missing += Long.bitCount(around[w] & ~neighbours[u][w]);
      }
    }
    double score = Math.sqrt((double) missing);
    if (missing > 0 && costWeight > 0) {
      Bits.copy(bag, around);
      Bits.add(bag, v);
      score += costWeight * screen.guess(bag);
    }
    return score * (1 + noise * random.nextDouble());
  }
}
