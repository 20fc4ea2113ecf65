package org.hyperwidth.internal.run;

import java.lang.ref.WeakReference;

/**
 * Notices a full heap early. The JVM itself would collect garbage for minutes before it gave up.
 * Shares are of the room that the job found, since most of a host's heap may be the host's own.
 */
final class HeapWatch {
  // With less free than this, collections take most of the time.
  private static final double LEAST_FREE = 0.2;
  // Garbage counts as used, so only a collection can tell. This much free needs none.
  private static final double SURELY_ENOUGH = 0.12;
  // Keeps our own collections to a fifth of the time.
  private static final int PAUSES_BETWEEN_COLLECTIONS = 4;

  private long room = free();
  private long quietUntil = System.nanoTime();

  boolean isFull() {
    if (freeShare() > SURELY_ENOUGH || System.nanoTime() - quietUntil < 0) {
      return false;
    }
    long start = System.nanoTime();
    WeakReference<Object> garbage = new WeakReference<>(new Object());
    System.gc();
    quietUntil = System.nanoTime() + PAUSES_BETWEEN_COLLECTIONS * (System.nanoTime() - start);
    // A host may have switched such collections off. Then only a failed allocation can tell.
    return garbage.refersTo(null) && freeShare() < LEAST_FREE;
  }

  /** What was garbage at the start shows as room once it is collected. */
  private double freeShare() {
    long free = free();
    room = Math.max(room, free);
    return (double) free / room;
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
