package org.hyperwidth.internal.engine.tables;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * How the states after a step arise from those before. The moves into state s are those from {@code
 * first[s]} to {@code first[s + 1]}.
 *
 * @param from the state before; at a join, that of the left side
 * @param other at a join, the state of the right side
 * @param effects what each move does to a real forest; empty where forests are only counted
 */
record Moves(int[] first, int[] from, int[] other, int[][] effects) {
  int stateCount() {
    return first.length - 1;
  }

  /** Returns the number of forests behind each state. */
  BigInteger[] counts(BigInteger[] left, BigInteger @Nullable [] right) {
    BigInteger[] counts = new BigInteger[stateCount()];
    for (int state = 0; state < counts.length; state++) {
      BigInteger sum = BigInteger.ZERO;
      for (int move = first[state]; move < first[state + 1]; move++) {
        sum =
            sum.add(
                right == null ? left[from[move]] : left[from[move]].multiply(right[other[move]]));
      }
      counts[state] = sum;
    }
    return counts;
  }
}
