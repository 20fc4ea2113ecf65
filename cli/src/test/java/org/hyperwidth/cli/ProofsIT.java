package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Proofs and obstructions through the launcher. */
class ProofsIT extends EndToEnd {
  @Test
  void verifySaysWhatIsProved() throws Exception {
    cli.run("solve", SHOP, "-w", "fhw", "--prove", "-o", "r.json").exits(0).prints("obstruction: ");
    cli.run("verify", SHOP, "r.json", "--optimal").exits(0).prints("optimal: both bounds proved");
    cli.run("verify", SHOP, "r.json", "--json").exits(0).prints("\"lower_proved\": true");
    cli.write("bad.json", cli.read("r.json").replaceAll("\"keep\": \\[[^]]*]", "\"keep\": []"));
    cli.run("verify", SHOP, "bad.json", "--json")
        .exits(1)
        .prints("\"lower_proved\": false")
        .prints("\"kind\": \"proof\"");
    cli.run("solve", SHOP, "-o", "plain.json").exits(0);
    cli.run("verify", SHOP, "plain.json", "--json").exits(0).prints("\"lower_proved\": false");
    cli.run("solve", SHOP, "-w", "fhw", "-k", "1", "--prove", "-o", "no.json").exits(1);
    cli.run("verify", SHOP, "no.json").exits(0).prints("its lower bound is proved");
  }

  @Test
  void boundsAfterATimeoutAreProvedInABatch() throws Exception {
    cli.run(
            "batch",
            cli.writeHard("hard.hg"),
            "--prove",
            "--timeout",
            "4s",
            "--witnesses",
            "w",
            "-o",
            "t.csv")
        .exits(0);
    assertTrue(cli.read("t.csv").contains(",bounds,"), cli.read("t.csv"));
    cli.run("verify", "hard.hg", "w/hard.hg.json")
        .exits(0)
        .prints("its lower bound is proved: ghw is at least");
  }

  @Test
  void theObstructionKeepsTheNamesOfTheInputAsText() throws Exception {
    cli.write("ring.hg", "\"<b>\"(a,b), S(b,c), T(c,d), U(d,a), Ear(a,z).");
    cli.run("solve", "ring.hg", "--explain")
        .exits(0)
        .prints("obstruction: 3 vertices in 3 edges")
        .prints("+ fuses ");
    assertFalse(
        cli.run("solve", "ring.hg", "--explain", "--json")
            .prints("\"obstruction\"")
            .out()
            .contains("\"proof\""));
    cli.write("clique.hg", "\"<b>\"(a,b), S(b,c), T(c,a), Ear(a,z).");
    for (String format : List.of("dot", "svg", "html")) {
      String picture =
          cli.run("draw", "clique.hg", "--to", format).exits(0).prints("obstruction:").out();
      assertFalse(picture.contains("<b>"), picture);
    }
  }

  @Test
  void aProofIsNeverTakenForMoreThanItShows() throws Exception {
    cli.run("solve", TRIANGLE, "--prove", "-o", "r.json").exits(0);
    assertFalse(
        cli.run("verify", TRIANGLE, "r.json", "-w", "fhw", "--optimal")
            .exits(0)
            .prints("ghw is at least 2")
            .out()
            .contains("both bounds"));
    cli.write(
        "weak.json",
        cli.read("r.json")
            .replace("optimal", "bounds")
            .replace("\"lower\": \"2\"", "\"lower\": \"1\""));
    assertFalse(
        cli.run("verify", TRIANGLE, "weak.json", "--optimal")
            .exits(0)
            .prints("ghw is at least 1")
            .out()
            .contains("both bounds"));
    cli.write(
        "false.json",
        cli.run("solve", TRIANGLE, "--json")
            .out()
            .replace("\"optimal\"", "\"exceeds\", \"at_most\": \"5\""));
    cli.run("verify", TRIANGLE, "false.json").exits(1).prints("claims a width above 5");
  }

  @Test
  void aFlowIsWrittenAndChecked() throws Exception {
    int side = 40;
    String grid =
        IntStream.range(0, side * side)
            .mapToObj(
                v ->
                    (v % side > 0 ? "h%d(v%d,v%d),".formatted(v, v, v - 1) : "")
                        + (v >= side ? "u%d(v%d,v%d),".formatted(v, v, v - side) : ""))
            .collect(Collectors.joining("", "", "last(v0)."));
    cli.run("solve", cli.write("grid.hg", grid), "--prove", "--timeout", "8s", "-o", "r.json")
        .exits(3);
    cli.run("verify", "grid.hg", "r.json")
        .exits(0)
        .prints("its lower bound is proved")
        .prints("by the flow argument");
    cli.write(
        "bad.json",
        cli.read("r.json").replaceFirst("\"weights\": \\[\\s*\\d+", "\"weights\": [999999999"));
    cli.run("verify", "grid.hg", "bad.json").exits(1).prints("the argument gives a smaller bound");
  }
}
