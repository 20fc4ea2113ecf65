package org.hyperwidth.internal.run;

/**
 * Notices a full heap early. The JVM itself would collect garbage for minutes before it gave up.
 */
final class HeapWatch {
  private static final double FULL = 0.8;
  private static final double SUSPECT = 0.88;

  private long quietUntil = System.nanoTime();

  boolean isFull() {
    if (used() < SUSPECT || System.nanoTime() - quietUntil < 0) {
      return false;
    }
    long start = System.nanoTime();
    System.gc();
    quietUntil = System.nanoTime() + 4 * (System.nanoTime() - start);
    return used() > FULL;
  }

  private static double used() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
