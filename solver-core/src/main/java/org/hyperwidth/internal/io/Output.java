package org.hyperwidth.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Random;
import org.hyperwidth.api.InputException;

/** Writes text, to a file only ever as a whole. */
public final class Output {
  /** Something that can write itself. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  // Linux follows no longer chain of links.
  private static final int MOST_LINKS = 40;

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
    if (!isStream(file) && (!Files.isDirectory(folder) || !Files.isWritable(folder))) {
      throw new InputException(file + ": cannot write: its folder is missing or read-only");
    }
    if (Files.isRegularFile(file) && isReadOnly(file)) {
      throw new InputException(file + ": cannot write: it is read-only");
    }
  }

  /**
   * Replacing a file needs no right to it, and root has every right, so the mode itself is asked.
   */
  private static boolean isReadOnly(Path file) {
    try {
      return !Files.isWritable(file)
          || (isPosix(file)
              && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file)).contains("w"));
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Tells whether two paths lead to one file that exists. */
  public static boolean isSame(Path a, Path b) {
    try {
      return Files.exists(a) && Files.isSameFile(a, b);
    } catch (IOException e) {
      return false;
    }
  }

  public static boolean isStandardOutput(Path file) {
    return isSame(file, Path.of("/dev/stdout"));
  }

  /**
   * Tells whether a path is a device, a pipe or an open descriptor, which is added to and never
   * replaced.
   */
  public static boolean isStream(Path file) {
    return isSpecial(file) || isStandardOutput(file) || isDescriptor(file);
  }

  private static boolean isDescriptor(Path file) {
    try {
      Path link = file.toAbsolutePath();
      for (int hops = 0; hops < MOST_LINKS && link.getParent() != null; hops++) {
        if (link.getParent()
            .toRealPath()
            .toString()
            .matches("/dev/fd|/proc/\\d+(/task/\\d+)?/fd")) {
          return true;
        }
        link = link.resolveSibling(Files.readSymbolicLink(link));
      }
      return false;
    } catch (IOException noFurtherLink) {
      return false;
    }
  }

  /** Opens a stream to add to. Closing it leaves the process's own streams open. */
  public static OutputStream append(Path stream) throws IOException {
    boolean out = isStandardOutput(stream);
    if (!out && !isSame(stream, Path.of("/dev/stderr"))) {
      return Files.newOutputStream(stream, StandardOpenOption.APPEND);
    }
    // A second descriptor would have its own position, and write over what the first one does.
    return new FileOutputStream(out ? FileDescriptor.out : FileDescriptor.err) {
      @Override
      public void close() {}
    };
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
      if (isStream(file)) {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(append(file), UTF_8))) {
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
      if (Files.exists(file) && isPosix(file)) {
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
