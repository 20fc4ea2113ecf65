package org.hyperwidth.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hyperwidth.api.InputException;
import org.hyperwidth.cli.process.BrokenOutput;
import org.hyperwidth.internal.io.Output;
import org.jspecify.annotations.Nullable;

/**
 * A results table that grows a whole row at a time. A crash can cut only the last row short, and
 * the next run drops that. A lock keeps two runs out of one table.
 */
public final class ResultTable implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;
  private final Map<String, Row> rows;
  private @Nullable String settings;

  private ResultTable(Path file, FileChannel channel, @Nullable String wanted) throws IOException {
    this.file = file;
    this.channel = channel;
    if (isLockedByAnother(channel)) {
      throw new InputException(file + ": another run is writing this table");
    }
    TableFormat.Content content =
        TableFormat.parse(file, Channels.newInputStream(channel).readAllBytes());
    rows = content.rows();
    settings = content.settings();
    expect(wanted, file);
    channel.truncate(content.length()).position(content.length());
    if (content.length() == 0) {
      write(TableFormat.header());
    }
  }

  /** Opens or creates a table. With null for the settings, it takes those of its first row. */
  public static ResultTable open(Path file, @Nullable String settings) {
    Output.checkWritable(file);
    try {
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      try {
        return new ResultTable(file, channel, settings);
      } catch (IOException | InputException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot write: " + Output.describe(e));
    }
  }

  private static boolean isLockedByAnother(FileChannel channel) {
    try {
      // A byte far beyond the end, since on Windows a lock also keeps readers out.
      return channel.tryLock(Long.MAX_VALUE - 1, 1, false) == null;
    } catch (IOException clusterFileSystemWithoutLocks) {
      return false;
    }
  }

  /** Refuses rows that were made under other settings than those in the table. */
  void expect(@Nullable String other, Path origin) {
    if (settings != null && other != null && !settings.equals(other)) {
      String source = origin.equals(file) ? "this run" : origin.toString();
      throw new InputException(
          file
              + ": its rows were made with '"
              + settings
              + "', and "
              + source
              + " has '"
              + other
              + "'; choose another file");
    }
    settings = settings == null ? other : settings;
  }

  public synchronized boolean has(String input) {
    return rows.containsKey(input);
  }

  public synchronized Map<String, Row> rows() {
    return new LinkedHashMap<>(rows);
  }

  public synchronized void add(Row row) {
    if (rows.putIfAbsent(row.file(), row) == null) {
      try {
        write(TableFormat.line(row, requireNonNull(settings)));
      } catch (IOException e) {
        throw new BrokenOutput(file + ": " + Output.describe(e));
      }
    }
  }

  private void write(String text) throws IOException {
    for (ByteBuffer bytes = UTF_8.encode(text); bytes.hasRemaining(); ) {
      channel.write(bytes);
    }
  }

  @Override
  public void close() {
    try (channel) {
      channel.force(false);
    } catch (IOException e) {
      throw new BrokenOutput(file + ": " + Output.describe(e));
    }
  }
}
