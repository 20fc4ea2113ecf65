package org.hyperwidth.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs another program under a time limit. */
public final class Subprocess {
  private static final int KEPT_BYTES = 1 << 20;

  /** The exit code, the last megabyte of both output streams, and the wall time. */
  public record Ended(int code, String output, double seconds) {}

  private Subprocess() {}

  /** Returns nothing if the program had to be killed, together with all that it started. */
  public static Optional<Ended> run(
      ProcessBuilder command, @Nullable File input, Duration limit, BooleanSupplier cancelled)
      throws IOException {
    Path log = Files.createTempFile("hyperwidth", ".log");
    try {
      ProcessBuilder builder = command.redirectErrorStream(true).redirectOutput(log.toFile());
      long start = System.nanoTime();
      Process process = (input == null ? builder : builder.redirectInput(input)).start();
      process.getOutputStream().close();
      if (!await(process, start + limit.toNanos(), cancelled)) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        return Optional.empty();
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      try (InputStream in = Files.newInputStream(log)) {
        in.skipNBytes(Math.max(0, Files.size(log) - KEPT_BYTES));
        return Optional.of(
            new Ended(process.exitValue(), new String(in.readAllBytes(), UTF_8), seconds));
      }
    } finally {
      Files.deleteIfExists(log);
    }
  }

  private static boolean await(Process process, long deadline, BooleanSupplier cancelled) {
    try {
      while (deadline - System.nanoTime() > 0 && !cancelled.getAsBoolean()) {
        if (process.waitFor(20, TimeUnit.MILLISECONDS)) {
          return true;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }
}
