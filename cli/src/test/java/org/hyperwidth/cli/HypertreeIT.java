package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Hypertree width through the launcher. */
class HypertreeIT extends EndToEnd {
  private static final String ADLER = Launcher.example("adler.hg");

  @Test
  void everyCommandTellsItFromGhw() throws Exception {
    cli.run("solve", ADLER, "-w", "hw", "--prove", "-o", "a.htd")
        .exits(0)
        .prints("hw = 3 (optimal)")
        .says("it was found under the special condition");
    cli.run("solve", ADLER, "-w", "hw", "-k", "2").exits(1).prints("hw > 2");
    cli.run("verify", ADLER, "a.htd", "-w", "hw", "--optimal").exits(0).prints("optimal: hw = 3");
    cli.run("verify", ADLER, "a.htd", "--optimal")
        .exits(1)
        .prints("ghw = 2")
        .prints("-w hw compares");
    cli.run("crosscheck", ADLER, "-w", "hw").exits(0).prints("agree: 9 of 9");
    cli.run("info", ADLER, "--timeout", "10s")
        .exits(0)
        .prints("\nghw           2")
        .prints("\nhw            3");
    cli.run("draw", ADLER, "-w", "hw", "--to", "dot").exits(0).prints("hw = 3");
    cli.run("batch", ADLER, "-w", "hw", "--witnesses", "w", "-o", "t.csv").exits(0);
    assertTrue(cli.read("t.csv").contains(",optimal,3,3,"), cli.read("t.csv"));
    cli.run("convert", ADLER, "w/adler.hg.json", "--to", "htd").exits(0).prints("s htd ");
  }

  @Test
  void aStoppedRunWritesAHypertreeDecomposition() throws Exception {
    cli.run("solve", cli.writeHard("hard.hg"), "-w", "hw", "--timeout", "2s", "-o", "late.htd")
        .exits(3);
    cli.shell("timeout --preserve-status 3 \"$0\" solve hard.hg -w hw -o term.htd").exits(3);
    for (String file : List.of("late.htd", "term.htd")) {
      String verdict =
          cli.run("verify", "hard.hg", file, "-w", "hw").exits(0).prints("valid hypertree").out();
      assertFalse(verdict.contains(" 1 bag"), verdict);
    }
  }
}
