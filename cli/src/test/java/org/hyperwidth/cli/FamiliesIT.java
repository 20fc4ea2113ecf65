package org.hyperwidth.cli;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesIT extends EndToEnd {
  private static final String SQUARE = Launcher.example("square.hg");

  @ParameterizedTest
  @ValueSource(strings = {"fdelta", "fdelta-star", "adw", "subw"})
  void solvesSavesAndVerifies(String family) throws Exception {
    cli.run("solve", SQUARE, "-w", family, "-o", "r.json")
        .exits(0)
        .prints(family + " = 3/2 (optimal)");
    cli.run("verify", SQUARE, "r.json", "--optimal")
        .exits(0)
        .prints("no solver")
        .prints("rests on a solver");
  }

  @Test
  void bothMastersCrosscheck() throws Exception {
    cli.run("crosscheck", SQUARE, "-w", "fdelta", "--delta", "3")
        .exits(0)
        .prints("4/3")
        .prints("agree: 6 of 6");
  }

  @Test
  void refusesWhatMakesNoSense() throws Exception {
    cli.run("solve", SQUARE, "-w", "fdelta", "--delta", "0")
        .exits(2)
        .says("delta must be a whole number");
    cli.run("solve", SQUARE, "-w", "adw", "-o", "w.td").exits(2).says("only json");
    cli.run("solve", SQUARE, "-w", "modular", "-P", "weights=" + cli.write("w.txt", "a 1\nb -2\n"))
        .exits(2)
        .says("w.txt:2: -2 is negative");
  }

  @Test
  void weighsVertices() throws Exception {
    cli.run(
            "solve",
            SQUARE,
            "-w",
            "modular",
            "-P",
            "weights=" + cli.write("w.txt", "a 20\nb 1.5\n"),
            "-P",
            "default=2")
        .exits(0)
        .prints("modular = 47/2");
  }

  @Test
  void aLongCycleHasAPool() throws Exception {
    String ring =
        cli.write(
                "ring.hg",
                IntStream.range(0, 120)
                    .mapToObj(v -> "e" + v + "(v" + v + ",v" + (v + 1) % 120 + ")")
                    .collect(Collectors.joining(",", "", ".")))
            .toString();
    cli.run("solve", ring, "-w", "fdelta", "-o", "r.json")
        .exits(0)
        .prints("fdelta = 3/2 (optimal)")
        .prints("verified pool of");
    cli.run("verify", ring, "r.json", "--optimal")
        .exits(0)
        .prints("each choice from the pool")
        .prints("sat4j made the pool");
    cli.run("verify", ring, "r.json", "--free", "v0,v60").exits(2).says("its own question only");
    cli.environment.put("HYPERWIDTH_OPTS", "-Dos.arch=riscv64");
    cli.run("verify", ring, "r.json").exits(0).prints("checked by the default");
  }
}
