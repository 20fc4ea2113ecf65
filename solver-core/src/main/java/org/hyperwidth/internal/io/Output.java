package org.hyperwidth.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Random;
import org.hyperwidth.api.InputException;

/** Writes text, to a file only ever as a whole. */
public final class Output {
  /** Something that can write itself. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private Output() {}

  public static String toString(Content content) {
    StringWriter out = new StringWriter();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /** Fails now, and not after an hour's search, if the file plainly cannot be written. */
  public static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InputException(file + ": cannot write: it is a folder");
    }
    if (!isSpecial(file) && (!Files.isDirectory(folder) || !Files.isWritable(folder))) {
      throw new InputException(file + ": cannot write: its folder is missing or read-only");
    }
  }

  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(folder + ": cannot create the folder: " + describe(e));
    }
  }

  static boolean isSpecial(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  /** Writes beside the file and renames, so that a failure leaves the old content in place. */
  public static void write(Path file, Content content) {
    checkWritable(file);
    try {
      if (isSpecial(file)) {
        try (Writer out = Files.newBufferedWriter(file)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot write: " + describe(e));
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path partial =
        file.resolveSibling(".hyperwidth-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
              FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
          Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8), 1 << 16)) {
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Says in plain words why a file could not be used. */
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return Objects.requireNonNullElse(failure.getMessage(), "it ends too early");
  }
}
