package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The process starts and ends cleanly in whatever surroundings. */
class StartIT extends EndToEnd {
  private List<String> cachedFiles() throws IOException {
    try (Stream<Path> files = Files.walk(cli.folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"HYPERWIDTH_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
  void aCollectorMayBeNamedAndAJvmThatCannotStartIsAFailure(String variable) throws Exception {
    cli.environment.put(variable, "-XX:+UseParallelGC");
    cli.run("solve", TRIANGLE, "-k", "1").exits(1).prints("exceeds");
    cli.environment.put(variable, "-Xmx1k");
    assertEquals("", cli.run("solve", TRIANGLE).exits(4).says("Java does not start").out());
  }

  @Test
  void aClosedPipeIsNoFailureInAnyLanguage() throws Exception {
    cli.environment.putAll(Map.of("LANGUAGE", "de", "LC_ALL", "de_DE.UTF-8"));
    assumeTrue(cli.shell("cat absent").err().contains("nicht gefunden"), "needs a German locale");
    cli.write(
        "wide.hg",
        IntStream.range(0, 60).mapToObj(v -> "v" + v).collect(Collectors.joining(",", "e(", ").")));
    assertEquals("0\n", cli.shell("{ \"$0\" forests wide.hg; echo $? >&2; } | head -1").err());
    cli.shell("\"$0\" solve wide.hg > /dev/full").exits(4);
  }

  @Test
  void aRunThatEndsWhileTheNativesAreUnpackedLeavesNoHalfFile() throws Exception {
    cli.environment.put("XDG_CACHE_HOME", cli.folder.resolve("cache").toString());
    cli.run("solve", cli.writeHard("hard.hg"), "-w", "fhw", "--timeout", "1ms").exits(3);
    assertEquals(
        List.of(), cachedFiles().stream().filter(name -> name.startsWith("partial")).toList());
  }

  @Test
  void onWindowsOnlyTheUserLoadsTheNatives() throws Exception {
    cli.environment.putAll(
        Map.of(
            "XDG_CACHE_HOME",
            cli.folder.resolve("cache").toString(),
            "HYPERWIDTH_OPTS",
            "-Dos.name=Windows"));
    // The first start rehearses without these options.
    cli.shell("\"$0\" --version && rm -rf cache/hyperwidth/ortools*").exits(0);
    assertEquals("", cli.run("solve", TRIANGLE, "-w", "fhw").exits(0).prints("fhw = 3/2").err());
    assertEquals("", cli.run("solve", TRIANGLE, "-w", "fdelta").exits(0).err());
    assertEquals(
        List.of(), cachedFiles().stream().filter(name -> name.startsWith("ortools")).toList());
  }
}
