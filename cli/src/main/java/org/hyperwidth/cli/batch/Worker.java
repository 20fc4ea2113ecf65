package org.hyperwidth.cli.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.Stop;
import org.hyperwidth.api.InputException;

/** Makes the row of one file. Whatever is wrong with the file ends up in that row. */
public final class Worker implements Function<String, Row> {
  /** Saves the witness of a file, and returns where. */
  public interface Saver extends BiFunction<String, Result, String> {}

  private record Attempt(Row row, boolean lackedMemory) {}

  private final Hyperwidth library;
  private final Request request;
  private final String measure;
  private final Function<String, Input> inputs;
  private final Saver saver;
  private final boolean sharesHeap;
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

  public Worker(
      Hyperwidth library, Request request, Function<String, Input> inputs, Saver saver, int jobs) {
    this.library = library;
    this.request = request;
    this.measure = library.measure(request).name();
    this.inputs = inputs;
    this.saver = saver;
    sharesHeap = jobs > 1;
  }

  /** A full heap may be a neighbour's fault, so the file gets a second attempt on its own. */
  @Override
  public Row apply(String file) {
    Attempt first = holding(heap.readLock(), file);
    return first.lackedMemory && sharesHeap ? holding(heap.writeLock(), file).row : first.row;
  }

  private Attempt holding(Lock lock, String file) {
    lock.lock();
    try {
      return attempt(file);
    } finally {
      lock.unlock();
    }
  }

  private Attempt attempt(String file) {
    long started = System.nanoTime();
    Request own = request.startingNow();
    try {
      Result answer = library.solve(Hyperwidth.read(inputs.apply(file), own), own);
      double seconds = secondsSince(started);
      List<String> notes = new ArrayList<>();
      answer.stop().ifPresent(stop -> notes.add(stop.toString()));

      notes.addAll(answer.warnings());
      String witness = "";
      try {
        witness = saver.apply(file, answer);
      } catch (InputException notSaved) {
        notes.add(String.valueOf(notSaved.getMessage()));
      }
      Row row =
          new Row(
              file,
              measure,
              answer.status().toString(),
              answer.lower().toString(),
              answer.upper().toString(),
              seconds,
              String.join("; ", notes),
              witness);
      return new Attempt(row, answer.stop().equals(Optional.of(Stop.MEMORY)));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      String message =
          e instanceof OutOfMemoryError
              ? Stop.MEMORY.toString()
              : Objects.requireNonNullElse(e.getMessage(), e.toString());
      return new Attempt(
          Row.error(file, measure, secondsSince(started), message), message.contains("heap"));
    }
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
