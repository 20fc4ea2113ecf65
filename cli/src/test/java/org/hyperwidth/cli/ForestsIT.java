package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForestsIT extends EndToEnd {
  private static final String CHAIN =
      """
      {"decomposition": {"bags": [
        {"id": 1, "parent": null, "vertices": ["a"]},
        {"id": 2, "parent": 1, "vertices": ["a", "b"]},
        {"id": 3, "parent": 2, "vertices": ["a", "b", "c"]}]}}
      """;

  @Test
  void countsAndLists() throws Exception {
    cli.write("chain.json", CHAIN);
    assertEquals("6\n", cli.run("forests", TRIANGLE, "--count").exits(0).out());
    assertEquals("0\n", cli.run("forests", TRIANGLE, "--count", "-k", "1").exits(1).out());
    assertEquals(
        "a(b(c))\n",
        cli.run("forests", TRIANGLE, "--backbone", "chain.json", "--max-irregularity", "0")
            .exits(0)
            .out());
  }

  @Test
  void theStreamIsLazy() throws Exception {
    cli.write(
        "wide.hg",
        IntStream.range(0, 60).mapToObj(v -> "v" + v).collect(Collectors.joining(",", "e(", ").")));
    Launcher.Ran ran = cli.shell("\"$0\" forests wide.hg --json | head -3").exits(0);
    assertEquals(3, ran.out().lines().distinct().count());
    assertEquals("", ran.err());
  }

  @Test
  void anEmptyBudgetProvesNothing() throws Exception {
    cli.run("solve", TRIANGLE, "--max-split", "0", "-k", "2", "--json")
        .exits(1)
        .prints("\"status\": \"bounds\"");
  }

  @Test
  void aBackboneMustBeADecomposition() throws Exception {
    cli.run("solve", SHOP, "--backbone", cli.write("chain.json", CHAIN))
        .exits(2)
        .says("chain.json: not a decomposition");
  }

  @Test
  void explains() throws Exception {
    cli.run("solve", SHOP, "--explain")
        .exits(0)
        .prints("dealternation:")
        .prints("chromatic number")
        .prints("lower bound 2:");
  }
}
