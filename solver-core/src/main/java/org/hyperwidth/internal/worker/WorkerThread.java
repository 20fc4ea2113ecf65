package org.hyperwidth.internal.worker;

import org.hyperwidth.api.StoppedException;

/**
 * A thread of the library. Work ends in two stages. When its run stops, a search gives up, while
 * work that makes the first witness goes on. When nobody waits for the result any more, the thread
 * is abandoned, and the next {@link #checkpoint} ends whatever it does.
 */
public final class WorkerThread extends Thread {
  // The engines and the SQL parser recurse as deep as their input. Only the touched part is used.
  private static final long STACK_BYTES = 256L << 20;

  private volatile boolean abandoned;

  public WorkerThread(Runnable work) {
    super(null, work, "hyperwidth", STACK_BYTES);
    setDaemon(true);
  }

  /** Unwinds an abandoned thread. It costs a memory read, and does nothing on a user's thread. */
  public static void checkpoint() {
    if (currentThread() instanceof WorkerThread worker && worker.abandoned) {
      throw new StoppedException();
    }
  }

  /** The interrupt reaches a plugin that sleeps, and a stream that waits. */
  public void abandon() {
    abandoned = true;
    interrupt();
  }

  /** Makes the thread ready for other work. */
  public void reclaim() {
    abandoned = false;
  }
}
