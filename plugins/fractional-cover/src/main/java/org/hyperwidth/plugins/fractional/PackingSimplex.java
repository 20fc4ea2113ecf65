package org.hyperwidth.plugins.fractional;

import java.util.Arrays;
import org.hyperwidth.api.Rational;
import org.hyperwidth.plugins.cover.SetSystem;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the fractional cover number of a bag from both sides. The floating-point {@link Tableau}
 * decides nothing itself: its solutions are rounded to integers, and their values are worked out
 * exactly from the sets. Scaling by the determinant of the basis makes that rounding lossless.
 */
final class PackingSimplex {
  private static final double MAX_SCALE = 1e12;

  private final SetSystem system;
  private final Tableau tableau;
  private final Tableau start;
  private final long[] base;
  private final long[] received;
  private final long[] load;
  private boolean isStartSolved;

  /** Integer weights on vertices, of which no set holds more than {@link #capacity}. */
  final long[] packing;

  long packed;
  long capacity;

  /** Integer weights on sets, which give each vertex of the bag at least {@link #demand}. */
  private final long[] cover;

  long coverWeight;
  long demand;

  PackingSimplex(SetSystem system) {
    this.system = system;
    tableau = new Tableau(system);
    start = new Tableau(system);
    base = new long[system.words];
    packing = new long[system.traces.size()];
    received = new long[packing.length];
    cover = new long[system.setCount];
    load = new long[system.setCount];
  }

  /** Returns a weight for each set, proved lightest, or null if rounding lost the proof. */
  Rational @Nullable [] exactCover(long[] bag) {
    solve(bag, Double.POSITIVE_INFINITY);
    roundPacking();
    roundCover();
    if (demand == 0 || !Rational.of(packed, capacity).equals(Rational.of(coverWeight, demand))) {
      return null;
    }
    Rational[] weights = new Rational[cover.length];
    Arrays.setAll(weights, set -> Rational.of(cover[set], demand));
    return weights;
  }

  /**
   * Says that the next bags are likely to hold this one, so that they can start from its optimum.
   */
  void expect(long[] subset) {
    if (!Arrays.equals(base, subset)) {
      System.arraycopy(subset, 0, base, 0, base.length);
      isStartSolved = false;
    }
  }

  /** Pivots until the value passes "enough" or is optimal, and returns it. */
  double solve(long[] bag, double enough) {
    long missed = 0;
    for (int w = 0; w < base.length; w++) {
      missed |= base[w] & ~bag[w];
    }
    if (missed != 0) {
      tableau.clear();
    } else {
      if (!isStartSolved) {
        start.clear();
        start.solve(base, enough);
        isStartSolved = true;
      }
      tableau.copy(start);
    }
    return tableau.solve(bag, enough);
  }

  long cellUpdates() {
    return tableau.cellUpdates + start.cellUpdates;
  }

  private long scaled(double value) {
    double scale = Math.min(MAX_SCALE, Math.max(1, Math.rint(tableau.determinant)));
    return Math.round(Math.min(2, Math.max(0, value)) * scale);
  }

  /** Afterwards packed / capacity is a proved lower bound. */
  void roundPacking() {
    Arrays.fill(packing, 0);
    Arrays.fill(load, 0);
    packed = 0;
    capacity = 1;
    for (int r = 1; r <= tableau.rows; r++) {
      int v = tableau.rowLabel[r];
      if (v >= 0) {
        packing[v] = scaled(tableau.cells[r][0]);
        packed += packing[v];
        for (int set : system.incidence[v]) {
          load[set] += packing[v];
          capacity = Math.max(capacity, load[set]);
        }
      }
    }
  }

  /** Fills the room that the rounded packing leaves, so that it refutes more bags. */
  void liftPacking() {
    for (int v = 0; v < packing.length; v++) {
      long room = capacity;
      for (int set : system.incidence[v]) {
        room = Math.min(room, capacity - load[set]);
      }
      packing[v] += room;
      for (int i = 0; room > 0 && i < system.incidence[v].length; i++) {
        load[system.incidence[v][i]] += room;
      }
    }
  }

  /** Afterwards coverWeight / demand is a proved upper bound, unless the demand is 0. */
  void roundCover() {
    Arrays.fill(cover, 0);
    Arrays.fill(received, 0);
    coverWeight = 0;
    for (int c = 1; c <= tableau.columns; c++) {
      int set = ~tableau.columnLabel[c];
      if (set >= 0) {
        long weight = scaled(tableau.cells[0][c]);
        cover[set] += weight;
        coverWeight += weight;
        for (int v : system.traces.sets()[set]) {
          received[v] += weight;
        }
      }
    }
    demand = Long.MAX_VALUE;
    for (int w = 0; w < system.words; w++) {
      for (long rest = tableau.bag[w]; rest != 0; rest &= rest - 1) {
        demand = Math.min(demand, received[64 * w + Long.numberOfTrailingZeros(rest)]);
      }
    }
  }

  /** Adds every vertex that the rounded cover serves as well as those of the bag. */
  void addCovered(long[] mask) {
    for (int v = 0; v < received.length; v++) {
      if (received[v] >= demand) {
        mask[v >> 6] |= 1L << v;
      }
    }
  }
}
