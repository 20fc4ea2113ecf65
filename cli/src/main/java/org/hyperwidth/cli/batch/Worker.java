package org.hyperwidth.cli.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.solve.Pipeline;

/** Makes the row of one file. Whatever is wrong with the file ends up in that row. */
public final class Worker implements Function<String, Row> {
  /** Saves the witness of a file, and returns where. */
  public interface Saver extends BiFunction<String, CheckedResult, String> {}

  private record Attempt(Row row, boolean lackedMemory) {}

  private final PluginHost host;
  private final Settings settings;
  private final Function<String, Hypergraph> reader;
  private final Saver saver;
  private final boolean sharesHeap;
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

  public Worker(
      PluginHost host,
      Settings settings,
      Function<String, Hypergraph> reader,
      Saver saver,
      int jobs) {
    this.host = host;
    this.settings = settings;
    this.reader = reader;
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
    Settings own = settings.with(settings.patience().startingNow());
    Run clock = new Run(own);
    try {

      CheckedResult answer = Pipeline.solve(host, reader.apply(file), own);
      double seconds = clock.seconds();
      List<String> notes =
          new ArrayList<>(answer.stop() == null ? List.of() : List.of(answer.stop().text));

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
              own.question().measure(),
              answer.status().toString(),
              answer.lower().toString(),
              answer.upper().toString(),
              seconds,
              String.join("; ", notes),
              witness);
      return new Attempt(row, answer.stop() == Run.Stop.MEMORY);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      String message =
          e instanceof OutOfMemoryError
              ? Run.Stop.MEMORY.text
              : Objects.requireNonNullElse(e.getMessage(), e.toString());
      return new Attempt(
          Row.error(file, own.question().measure(), clock.seconds(), message),
          message.contains("heap"));
    }
  }
}
