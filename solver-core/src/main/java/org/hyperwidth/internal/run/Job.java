package org.hyperwidth.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.hyperwidth.SolverException;
import org.hyperwidth.Stop;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.StoppedException;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * Work on a thread of its own, watched by its caller. Whatever the work does, a plugin that hangs
 * included, the caller gets control back soon after the run stops, and the thread is then
 * abandoned.
 */
public final class Job<T> {
  private static final long POLL_MILLIS = 20;
  // Long enough for a series of small queries to share a thread, and short enough to leave none.
  private static final long IDLE_MILLIS = 250;
  // A search unwinds at once. This only covers a collection or a solver that is slow to notice.
  private static final double UNWINDING_SECONDS = 0.2;
  // Work without a partial result is worth a longer wait.
  private static final double COMPLETING_SECONDS = 1;
  private static final ExecutorService THREADS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_MILLIS,
          TimeUnit.MILLISECONDS,
          new SynchronousQueue<>(),
          WorkerThread::new);

  private final Run run;
  private final CountDownLatch done = new CountDownLatch(1);
  private @Nullable HeapWatch heap = new HeapWatch();
  private @Nullable WorkerThread thread;
  private boolean abandoned;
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
    return start(run, work).await(run.secondsLeft(), UNWINDING_SECONDS);
  }

  /** Returns the result of work that has no partial one. It gets at least the given seconds. */
  public static <T> T complete(Run run, double seconds, Supplier<T> work) {
    return start(run, work)
        .await(Math.max(seconds, run.secondsLeft()), COMPLETING_SECONDS)
        .orElseThrow(() -> run.undecided(""));
  }

  /** Lets the work use all of the heap. It then ends only when an allocation fails. */
  public Job<T> withoutHeapWatch() {
    heap = null;
    return this;
  }

  private void perform(Supplier<T> work) {
    try {
      attach((WorkerThread) Thread.currentThread());
      WorkerThread.checkpoint();
      result = work.get();
    } catch (OutOfMemoryError e) {
      run.stop(Stop.MEMORY);
    } catch (Throwable e) {
      if (!(e instanceof StoppedException) || run.stopReason() == null) {
        failure = e;
      }
    } finally {
      detach();
      done.countDown();
    }
  }

  private synchronized void attach(WorkerThread current) {
    thread = current;
    if (abandoned) {
      current.abandon();
    }
  }

  private synchronized void detach() {
    requireNonNull(thread).reclaim();
    thread = null;
  }

  /** Ends the work at its next checkpoint. Its run must have stopped. */
  public synchronized void abandon() {
    abandoned = true;
    if (thread != null) {
      thread.abandon();
    }
  }

  /** As below, for a fixed time from now. */
  public Optional<T> await(double seconds, double grace) {
    double end = run.seconds() + seconds;
    return await(() -> end - run.seconds(), grace, () -> {});
  }

  /**
   * Waits, and stops the run when its time is up, the user cancels or the heap fills.
   *
   * @param grace how many seconds the work may take after that
   * @param tick called between looks
   */
  public Optional<T> await(DoubleSupplier secondsLeft, double grace, Runnable tick) {
    double giveUp = Double.POSITIVE_INFINITY;
    boolean interrupted = false;
    try {
      while (run.seconds() < giveUp) {
        try {
          if (done.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            break;
          }
        } catch (InterruptedException e) {
          interrupted = true;
        }
        look(secondsLeft, tick, interrupted);
        if (run.stopReason() != null) {
          giveUp = Math.min(giveUp, run.seconds() + grace);
        }
      }
      rethrow();
      return Optional.ofNullable(result);
    } finally {
      abandon();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void look(DoubleSupplier secondsLeft, Runnable tick, boolean interrupted) {
    try {
      tick.run();
      Stop earlier = run.stopReason();
      if (earlier != null) {
        run.stop(earlier);
      } else if (interrupted || run.settings.patience().monitor().cancelled()) {
        run.stop(Stop.CANCELLED);
      } else if (secondsLeft.getAsDouble() <= 0) {
        run.stop(Stop.TIMEOUT);
      } else if (heap != null && heap.isFull()) {
        run.stop(Stop.MEMORY);
      }
    } catch (OutOfMemoryError e) {
      run.stop(Stop.MEMORY);
    } catch (RuntimeException e) {
      run.stop(Stop.CANCELLED);
      throw e;
    }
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
