package org.hyperwidth.plugins.ortools;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;

/** Writes a file under another name first, and sees to it that no such half file stays behind. */
final class PartialFiles {
  private static final String PREFIX = "partial";
  // Unpacking takes a second, so no start that is still at work has a file this old.
  private static final Duration STALE = Duration.ofMinutes(10);

  private PartialFiles() {}

  /** A short run may end while this goes on in the background. */
  static void copy(InputStream in, Path target) throws IOException {
    Path partial = target.resolveSibling(PREFIX + UUID.randomUUID() + ".tmp");
    Object creating = new Object();
    Thread cleaner =
        new Thread(
            () -> {
              synchronized (creating) {
                partial.toFile().delete();
              }
            });
    OutputStream out;
    synchronized (creating) {
      Runtime.getRuntime().addShutdownHook(cleaner);
      try {
        out = Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW);
      } catch (IOException e) {
        Runtime.getRuntime().removeShutdownHook(cleaner);
        throw e;
      }
    }
    try {
      try (out) {
        in.transferTo(out);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
      Runtime.getRuntime().removeShutdownHook(cleaner);
    }
  }

  /** Removes what killed runs have left. */
  static void removeStale(Path folder) {
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (file.getName().startsWith(PREFIX)
          && System.currentTimeMillis() - file.lastModified() > STALE.toMillis()) {
        file.delete();
      }
    }
  }
}
