package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveIT extends EndToEnd {
  @Test
  void printsTheWidthAndTheTreeAndKeepsStandardErrorClean() throws Exception {
    Launcher.Ran ran = cli.run("solve", TRIANGLE, "-w", "fhw").exits(0);
    ran.prints("fhw = 3/2 (optimal)").prints("{a, b, c}  cover: 1/2 R + 1/2 S + 1/2 T");
    assertEquals("", ran.err());
  }

  @ParameterizedTest
  @CsvSource({
    "ghw,ortools,2",
    "ghw,sat4j,2",
    "ghw,builtin,2",
    "fhw,ortools,3/2",
    "fhw,builtin,3/2"
  })
  void eachSolverLoadsFromItsPlugin(String width, String solver, String expected) throws Exception {
    cli.run("solve", TRIANGLE, "-w", width, "--solver", solver, "--json")
        .exits(0)
        .prints("\"upper\": \"" + expected + "\"");
  }

  @Test
  void decides() throws Exception {
    cli.run("solve", TRIANGLE, "-w", "fhw", "-k", "1.5", "--json").exits(0).prints("\"at-most\"");
    cli.run("solve", TRIANGLE, "-w", "fhw", "-k", "1.4999999999999999999", "--json")
        .exits(1)
        .prints("\"exceeds\"");
  }

  @Test
  void worksThroughASymlinkAndFromStandardInput() throws Exception {
    cli.shell("ln -s \"$0\" hw && echo 'R(ä,b).' | ./hw solve - -o r.json")
        .exits(0)
        .prints("ghw = 1");
    assertTrue(cli.read("r.json").contains("\"ä\""));
  }

  @Test
  void badInputNamesFileLineAndCause() throws Exception {
    cli.run("solve", cli.write("cut.hg", "R(a,b),\nS(b,"))
        .exits(2)
        .says("cut.hg:2: expected a vertex");
    cli.run("solve", cli.write("comma.hg", "R(a,b),\n"))
        .exits(2)
        .says("comma.hg:1:")
        .says("truncated");
    cli.run("solve", "absent.hg").exits(2).says("absent.hg: cannot read: no such file");
    cli.run("solve", TRIANGLE, "--timeout", "soon").exits(2).says("not a time");
    cli.run("solve", TRIANGLE, "--tmeout", "1").exits(2).says("did you mean '--timeout'");
    cli.run("slove").exits(2).says("did you mean 'solve'");
  }

  @Test
  void aTimeoutGivesBounds() throws Exception {
    cli.run("solve", cli.writeHard("hard.hg"), "--timeout", "500ms", "--json")
        .exits(3)
        .prints("\"bounds\"")
        .prints("\"cover\"");
  }

  @Test
  void aTimeoutEndsTheWaitForStandardInput() throws Exception {
    cli.shell("mkfifo pipe && exec 3<>pipe && \"$0\" solve - --timeout 200ms <pipe")
        .exits(3)
        .says("the time ran out while reading <stdin>");
  }

  @ParameterizedTest
  @CsvSource({"INT,auto", "TERM,auto", "INT,ortools"})
  void aSignalGivesBounds(String signal, String solver) throws Exception {
    cli.writeHard("hard.hg");
    cli.shell(
            "timeout --preserve-status -s " + signal + " 3 \"$0\" solve hard.hg --solver " + solver)
        .exits(3)
        .prints("interrupted")
        .prints("verified decomposition");
  }

  @Test
  void aFullHeapGivesBounds() throws Exception {
    cli.environment.put("HYPERWIDTH_OPTS", "-Xmx20m");
    cli.run("solve", cli.writeHungry("hard.hg"), "-w", "tw")
        .exits(3)
        .prints("the heap is full")
        .prints("verified decomposition");
  }

  @Test
  void aTerminalSeesTheBoundsClosing() throws Exception {
    cli.writeHard("hard.hg");
    cli.environment.put("TERM", "xterm");
    assumeTrue(cli.shell("script -qec true /dev/null").code() == 0, "needs util-linux script");
    cli.shell("script -qec \"'$0' solve hard.hg --timeout 2s -o r.json\" /dev/null")
        .exits(3)
        .prints("\r\033[K");
  }

  @Test
  void concurrentFirstStartsShareTheNatives() throws Exception {
    cli.environment.put("XDG_CACHE_HOME", cli.folder.resolve("cache").toString());
    List<Launcher.Running> starts = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      starts.add(cli.start("solve", TRIANGLE, "-w", "fhw", "--solver", "ortools"));
    }
    for (Launcher.Running start : starts) {
      start.finish().exits(0).prints("fhw = 3/2");
    }
  }

  @Test
  void withoutNativesItSaysSoAndCarriesOn() throws Exception {
    cli.environment.put("HYPERWIDTH_OPTS", "-Dos.arch=riscv64");
    cli.run("solve", TRIANGLE, "-w", "fhw")
        .exits(0)
        .prints("fhw = 3/2")
        .says("carrying on in pure Java");
    cli.run("solve", TRIANGLE, "-w", "fhw", "--solver", "ortools")
        .exits(4)
        .says("OR-Tools cannot load");
  }

  @Test
  void listsThePluginsWithTheirJars() throws Exception {
    cli.run("plugins").exits(0).prints("hyperwidth-edge-cover").prints("fhw").prints("tw");
  }
}
