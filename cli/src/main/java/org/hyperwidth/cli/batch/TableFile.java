package org.hyperwidth.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Output;

/** Where the lines of a table go: a locked file, or a stream, which has no earlier rows. */
final class TableFile implements Closeable {
  private final Path path;
  private final WritableByteChannel channel;
  private boolean torn;

  TableFile(Path path, WritableByteChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  static TableFile open(Path path, Consumer<String> warn) throws IOException {
    if (Output.isStream(path)) {
      return new TableFile(path, new StreamChannel(Output.append(path)));
    }
    FileChannel channel =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      // A byte far beyond the end, since on Windows a lock also keeps readers out.
      if (channel.tryLock(Long.MAX_VALUE - 1, 1, false) == null) {
        channel.close();
        throw new InputException(path + ": another run is writing this table");
      }
    } catch (IOException e) {
      warn.accept(path + ": its file system has no locks, so nothing keeps a second run out of it");
    }
    return new TableFile(path, channel);
  }

  /** {@link Channels#newChannel} would give the file channel of a descriptor, and close that. */
  private record StreamChannel(OutputStream out) implements WritableByteChannel {
    @Override
    public int write(ByteBuffer bytes) throws IOException {
      byte[] all = new byte[bytes.remaining()];
      bytes.get(all);
      out.write(all);
      return all.length;
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }

  byte[] content() throws IOException {
    return channel instanceof SeekableByteChannel file
        ? Channels.newInputStream(file.position(0)).readAllBytes()
        : new byte[0];
  }

  void cutTo(long length) throws IOException {
    if (channel instanceof SeekableByteChannel file) {
      file.truncate(length).position(length);
    }
  }

  /** After a failure nothing more is added, so a part of a line is only ever the last. */
  void append(String line) throws IOException {
    if (torn) {
      throw new IOException("an earlier row of " + path + " could not be written");
    }
    torn = true;
    for (ByteBuffer bytes = UTF_8.encode(line); bytes.hasRemaining(); ) {
      channel.write(bytes);
    }
    torn = false;
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (channel instanceof FileChannel file && file.isOpen()) {
        file.force(false);
      }
    }
  }
}
