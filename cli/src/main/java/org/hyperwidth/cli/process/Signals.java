package org.hyperwidth.cli.process;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop. The JVM runs a hook on either; the hook waits
 * for the command to give its answer, and ends the process with the command's own exit code.
 */
public final class Signals {
  private static final CountDownLatch FINISHED = new CountDownLatch(1);
  private static volatile boolean listening;
  private static volatile boolean received;
  private static volatile int code = Exit.UNDECIDED;

  private Signals() {}

  public static void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(Signals::awaitAnswer));
  }

  /** Tells whether to stop. A command that asks this is given time to answer. */
  public static boolean received() {
    listening = true;
    return received;
  }

  public static void exit(int exitCode) {
    code = exitCode;
    FINISHED.countDown();
    System.exit(exitCode);
  }

  private static void awaitAnswer() {
    if (FINISHED.getCount() > 0) {
      received = true;
      try {
        if (!FINISHED.await(1, TimeUnit.SECONDS) && listening) {
          FINISHED.await(60, TimeUnit.SECONDS);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      Runtime.getRuntime().halt(code);
    }
  }
}
