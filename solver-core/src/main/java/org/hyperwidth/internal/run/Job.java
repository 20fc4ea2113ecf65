package org.hyperwidth.internal.run;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.hyperwidth.SolverException;
import org.hyperwidth.Stop;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.StoppedException;
import org.jspecify.annotations.Nullable;

/**
 * Work on a thread of its own, watched by its caller. Whatever the work does, a plugin that hangs
 * included, the caller gets control back soon after the run stops.
 */
public final class Job<T> {
  private static final long STACK_BYTES = 256L << 20;
  private static final long POLL_MILLIS = 20;
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(null, work, "hyperwidth", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private final Run run;
  private final CountDownLatch done = new CountDownLatch(1);
  private volatile @Nullable T result;
  private volatile @Nullable Throwable failure;

  private Job(Run run) {
    this.run = run;
  }

  public static <T> Job<T> start(Run run, Supplier<T> work) {
    Job<T> job = new Job<>(run);
    THREADS.execute(() -> job.perform(work));
    return job;
  }

  /** Returns the result of the work, or nothing if the run stopped first. */
  public static <T> Optional<T> within(Run run, Supplier<T> work) {
    return start(run, work).await(run.secondsLeft(), 0.2, () -> {});
  }

  /** Returns the result of work that has no partial one. It gets at least the given seconds. */
  public static <T> T complete(Run run, double seconds, Supplier<T> work) {
    return start(run, work)
        .await(Math.max(seconds, run.secondsLeft()), 1, () -> {})
        .orElseThrow(() -> run.undecided(""));
  }

  private void perform(Supplier<T> work) {
    try {
      result = work.get();
    } catch (OutOfMemoryError e) {
      run.stop(Stop.MEMORY);
    } catch (Throwable e) {
      if (!(e instanceof StoppedException) || run.stopReason() == null) {
        failure = e;
      }
    } finally {
      done.countDown();
    }
  }

  /**
   * Waits, and stops the run when its time is up, the user cancels or the heap fills.
   *
   * @param grace how many seconds the work may take after that
   * @param tick called between looks
   */
  public Optional<T> await(double seconds, double grace, Runnable tick) {
    double start = run.seconds();
    double giveUp = Double.POSITIVE_INFINITY;
    boolean interrupted = false;
    HeapWatch heap = new HeapWatch();
    while (run.seconds() < giveUp) {
      try {
        if (done.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          break;
        }
      } catch (InterruptedException e) {
        interrupted = true;
      }
      try {
        tick.run();
        if (interrupted || run.settings.patience().monitor().cancelled()) {
          run.stop(Stop.CANCELLED);
        } else if (run.seconds() - start >= seconds) {
          run.stop(Stop.TIMEOUT);
        } else if (run.stopReason() != null || heap.isFull()) {
          run.stop(Stop.MEMORY);
        }
      } catch (OutOfMemoryError e) {
        run.stop(Stop.MEMORY);
      } catch (RuntimeException e) {
        run.stop(Stop.CANCELLED);
        throw e;
      }
      if (run.stopReason() != null) {
        giveUp = Math.min(giveUp, run.seconds() + grace);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    rethrow();
    return Optional.ofNullable(result);
  }

  /** Passes on the failure of the work, if it has failed. */
  public void rethrow() {
    Throwable cause = failure;
    if (cause instanceof InputException || cause instanceof SolverException) {
      throw (RuntimeException) cause;
    }
    if (cause != null) {
      throw new SolverException(
          "computing " + run.settings.question().measure() + " failed: " + cause, cause);
    }
  }
}
