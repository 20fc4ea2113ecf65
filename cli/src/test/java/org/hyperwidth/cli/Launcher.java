package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the real launcher, with the real plugin jars. */
final class Launcher {
  static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
  static final String SCRIPT = CHECKOUT.resolve("bin/hyperwidth").toString();

  record Ran(int code, String out, String err) {
    Ran exits(int expected) {
      assertEquals(expected, code, out + err);
      assertFalse(err.contains("\tat "), err);
      return this;
    }

    Ran prints(String expected) {
      assertTrue(out.contains(expected), "no '" + expected + "' in:\n" + out + err);
      return this;
    }

    Ran says(String expected) {
      assertTrue(err.contains(expected), "no '" + expected + "' in:\n" + err);
      return this;
    }
  }

  /** A process whose output goes to files, so that it never blocks. */
  record Running(Process process, Path out, Path err) {
    Ran finish() throws Exception {
      if (!process.waitFor(200, TimeUnit.SECONDS)) {
        process.destroyForcibly();
        throw new AssertionError("the process hangs: " + Files.readString(err));
      }
      return new Ran(process.exitValue(), Files.readString(out), Files.readString(err));
    }
  }

  final Path folder;
  final Map<String, String> environment = new HashMap<>();

  Launcher(Path folder) {
    this.folder = folder;
  }

  static String example(String name) {
    return CHECKOUT.resolve("examples").resolve(name).toString();
  }

  String write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return name;
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  /** Writes a random hypergraph that no search closes in the time of a test. */
  String writeHard(String name) throws IOException {
    Random random = new Random(1);
    return write(
        name,
        IntStream.range(0, 400)
            .mapToObj(
                e ->
                    "e%d(v%d,v%d,v%d)"
                        .formatted(
                            e, random.nextInt(150), random.nextInt(150), random.nextInt(150)))
            .collect(Collectors.joining(",\n", "", ".")));
  }

  /** Writes a hard graph that is small enough for the exact search to fill a heap soon. */
  String writeHungry(String name) throws IOException {
    Random random = new Random(1);
    return write(
        name,
        IntStream.range(0, 300)
            .mapToObj(e -> "e%d(v%d,v%d)".formatted(e, random.nextInt(99), random.nextInt(99)))
            .collect(Collectors.joining(",\n", "", ".")));
  }

  Ran run(String... arguments) throws Exception {
    return start(arguments).finish();
  }

  Running start(String... arguments) throws IOException {
    return exec(Stream.concat(Stream.of(SCRIPT), Stream.of(arguments)).toArray(String[]::new));
  }

  /** Runs a class of this folder on the distribution's library, and passes it the plugin folder. */
  Ran java(String mainClass, String... options) throws Exception {
    Path distribution =
        CHECKOUT.resolve("cli/target/dist/hyperwidth-" + System.getProperty("version"));
    List<String> command = new ArrayList<>(List.of(options));
    command.add(0, Path.of(System.getProperty("java.home"), "bin/java").toString());
    command.addAll(
        List.of(
            "-cp",
            "." + File.pathSeparator + distribution.resolve("lib") + "/*",
            mainClass,
            distribution.resolve("plugins").toString()));
    return exec(command.toArray(new String[0])).finish();
  }

  /** Runs a shell line in which {@code $0} is the launcher. */
  Ran shell(String line) throws Exception {
    return exec("sh", "-c", line, SCRIPT).finish();
  }

  Running exec(String... command) throws IOException {
    Path out = Files.createTempFile("hyperwidth", ".out");
    Path err = Files.createTempFile("hyperwidth", ".err");
    out.toFile().deleteOnExit();
    err.toFile().deleteOnExit();
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    return new Running(process, out, err);
  }
}
