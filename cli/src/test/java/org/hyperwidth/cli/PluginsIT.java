package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginsIT extends EndToEnd {
  private static final String SIZE =
      PluginJars.opening("bag -> BagValue.of(Rational.of(bag.size()))");

  @Test
  void looksInEachDocumentedPlaceAndNotInTheCurrentFolder() throws Exception {
    PluginJars.build(cli.folder, "here", "", SIZE);
    PluginJars.build(cli.folder.resolve("home/.hyperwidth/plugins"), "user", "", SIZE);
    PluginJars.build(cli.folder.resolve("a"), "variable", "", SIZE);
    PluginJars.build(
        cli.folder.resolve("b"),
        "flag",
        "Plugin-Id: flag\nPlugin-Version: 2.0.0\nPlugin-Requires: >=1.0.0",
        SIZE);
    cli.environment.putAll(
        Map.of("HOME", cli.folder.resolve("home").toString(), "HYPERWIDTH_PLUGINS", ":a:"));
    Launcher.Ran ran =
        cli.run("plugins", "--plugins", "b")
            .exits(0)
            .prints("user.jar")
            .prints("variable.jar")
            .prints("flag.jar");
    assertFalse(ran.out().contains("here.jar"));
    cli.run("solve", TRIANGLE, "-w", "user").exits(0).prints("user = 3 (optimal)");
  }

  @Test
  void eachBrokenJarIsNamedAndTheRestGoOn() throws Exception {
    cli.write("corrupt.jar", "not a jar");
    PluginJars.build(cli.folder, "future", "Plugin-Requires: 2.0.0", SIZE);
    PluginJars.build(cli.folder, "needy", "Plugin-Dependencies: absent", SIZE);
    PluginJars.build(cli.folder, "ghw", "", SIZE);
    PluginJars.build(
        cli.folder,
        "unlinked",
        "",
        "{ org.junit.jupiter.api.Assertions.assertTrue(true); }" + SIZE);
    PluginJars.build(
        cli.folder,
        "throwing",
        "",
        "{ if (true) throw new AssertionError(\"no licence\"); }" + SIZE);
    PluginJars.build(cli.folder, "working", "", SIZE);
    cli.run("solve", TRIANGLE, "-w", "working", "--plugins", ".")
        .exits(0)
        .says("corrupt.jar: it is not a readable plugin jar")
        .says("future.jar: it requires API version 2.0.0")
        .says("needy.jar: it depends on the plugin absent")
        .says("ghw.jar: duplicate name 'ghw'")
        .says("unlinked.jar: Custom has a missing dependency")
        .says("no licence");
    cli.run("solve", TRIANGLE, "--plugins", ".").exits(0).prints("ghw = 2");
  }

  @Test
  void aPluginThatThrowsOrHangsGivesNoAnswer() throws Exception {
    PluginJars.build(
        cli.folder,
        "boom",
        "",
        PluginJars.opening("bag -> { throw new IllegalStateException(\"bang\"); }"));
    PluginJars.build(cli.folder, "spin", "", PluginJars.opening("bag -> { while (true) {} }"));
    assertEquals(
        "",
        cli.run("solve", SHOP, "-w", "boom", "--plugins", ".")
            .exits(4)
            .says("boom")
            .says("bang")
            .out());
    assertEquals(
        "",
        cli.run("solve", SHOP, "-w", "spin", "--plugins", ".", "--timeout", "300ms")
            .exits(4)
            .says("the time ran out")
            .out());
    cli.run("plugins", "--test", "spin", "--plugins", ".", "--timeout", "300ms").exits(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ghw", "fhw", "tw", "modular"})
  void theBuiltInFunctionsKeepTheirLaws(String name) throws Exception {
    cli.run("plugins", "--test", name).exits(0).prints("no breach");
  }

  @Test
  void aBrokenLawComesWithASmallCounterexample() throws Exception {
    PluginJars.build(
        cli.folder,
        "parity",
        "",
        PluginJars.opening("bag -> BagValue.of(Rational.of(bag.size() % 2))"));
    cli.run("plugins", "--test", "parity", "--plugins", ".")
        .exits(1)
        .prints("monotonicity fails")
        .prints("}) = 0 in R1(");
  }
}
