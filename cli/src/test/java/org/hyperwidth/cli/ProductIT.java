package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Uses the product from outside: its archive, its artifacts, a clone, and the manual's commands.
 */
class ProductIT extends EndToEnd {
  private static final Path TARGET = Launcher.CHECKOUT.resolve("cli/target");
  private static final String NAME = "hyperwidth-" + System.getProperty("version");

  /**
   * Builds a copy of an example against the artifacts that the build has installed for the tests.
   */
  private void buildExample(String name) throws Exception {
    cli.shell("cp -R '" + Launcher.example(name) + "' . && rm -rf " + name + "/target").exits(0);
    cli.exec(
            "mvn",
            "-B",
            "-f",
            name,
            "verify",
            "-Dmaven.repo.local=" + TARGET.resolve("test-repository"),
            "-gs",
            TARGET.resolve("test-classes/maven-settings.xml").toString(),
            "-DusualRepository=" + Path.of(System.getProperty("usualRepository")).toUri())
        .finish()
        .exits(0)
        .prints("Tests run: ");
  }

  @Test
  void theExamplePluginBuildsAndWorksEverywhere() throws Exception {
    buildExample("plugin");
    cli.shell("mkdir jars && cp plugin/target/agm-*.jar jars").exits(0);
    cli.environment.put("HYPERWIDTH_PLUGINS", "jars");
    String sizes = "sizes=" + cli.write("sizes.txt", "R 1024\nS 1024\nT 1048576000\n");
    cli.run("solve", TRIANGLE, "-w", "agm", "-P", sizes, "-o", "r.json")
        .exits(0)
        .prints("agm = 20 (optimal)");
    cli.run("verify", TRIANGLE, "r.json", "--optimal").exits(0).prints("width 20 (agm)");
    cli.run("verify", TRIANGLE, "r.json", "-w", "fhw").exits(0).prints("width 3/2 (fhw)");
    cli.run("crosscheck", SHOP, "-w", "agm", "-P", "sizes=plugin/shop-sizes.txt")
        .exits(0)
        .prints("agree: 3 of 3");
    cli.write(
        "cycle.sql",
        "SELECT count(*) FROM r w, s x, t y, u z WHERE w.b = x.a AND x.b = y.a AND y.b = z.a AND z.b = w.a");
    cli.write("one.txt", "r 2\ns 1024\nt 1024\nu 1024");
    cli.run("plan", "cycle.sql", "--dialect", "sqlite", "-w", "agm", "-P", "sizes=one.txt")
        .exits(0)
        .prints("of agm 11.");
    cli.run("plugins", "--test", "agm", "-P", sizes).exits(0);
  }

  @Test
  void anotherProjectUsesTheLibraryWithoutAPluginFolder() throws Exception {
    buildExample("library");
    Launcher.Ran fatJar =
        cli.exec(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-jar",
                "library/target/library-example-1.0.0.jar",
                TRIANGLE)
            .finish()
            .exits(0);
    assertEquals(
        "2 <= ghw <= 2\n3/2 <= fhw <= 3/2\n2 <= tw <= 2\n3/2 <= adw <= 3/2\n", fatJar.out());
    assertFalse(fatJar.err().contains("OR-Tools"), fatJar.err());
  }

  @Test
  void theArchiveRunsFromAReadOnlyFolderWithSpacesOnABareRuntime() throws Exception {
    String home = "my tools/" + NAME;
    String modules = "java.base,java.logging,java.xml,java.management,jdk.unsupported,jdk.charsets";
    cli.shell(
            "mkdir 'my tools' && tar -xzf '"
                + TARGET.resolve(NAME + ".tar.gz")
                + "' -C 'my tools' && chmod -R a-w 'my tools'")
        .exits(0);
    cli.exec(
            Path.of(System.getProperty("java.home"), "bin/jlink").toString(),
            "--add-modules",
            modules,
            "--output",
            "jre")
        .finish()
        .exits(0);
    cli.environment.putAll(
        Map.of(
            "JAVA_HOME", cli.folder.resolve("jre").toString(), "XDG_CACHE_HOME", "/dev/null/none"));
    Launcher.Ran ran =
        cli.shell(
            "'"
                + home
                + "/bin/hyperwidth' solve '"
                + home
                + "/examples/shop.sql' -w fhw --solver ortools");
    cli.shell("chmod -R u+w 'my tools'");
    assertEquals("", ran.exits(0).prints("fhw = 2 (optimal)").err());
    cli.exec(
            "bash",
            "-c",
            "source '"
                + home
                + "/completion/hyperwidth.bash'; COMP_WORDS=(hyperwidth cro); COMP_CWORD=1; _complete_hyperwidth; echo $COMPREPLY")
        .finish()
        .prints("crosscheck");
    assertTrue(cli.read(home + "/bin/hyperwidth.cmd").contains("org.hyperwidth.cli.Main"));
    String notices = cli.read(home + "/THIRD-PARTY.md");
    try (Stream<Path> files = Files.walk(cli.folder.resolve(home))) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".jar") && !name.startsWith("hyperwidth"))
          .forEach(
              jar ->
                  assertTrue(
                      notices.contains(jar.replaceFirst("-(\\d|linux|darwin|win32).*", "")),
                      jar + " has no notice"));
    }
  }

  @Test
  void aCloneBuildsOnFirstUseAndAgainAfterAChange() throws Exception {
    assumeTrue(Files.exists(Launcher.CHECKOUT.resolve(".git")), "needs a git checkout");
    cli.exec("git", "clone", "-q", Launcher.CHECKOUT.toUri().toString(), "a clone")
        .finish()
        .exits(0);
    String solve = "'a clone/bin/hyperwidth' solve 'a clone/examples/triangle.hg' --json";
    assertTrue(cli.shell(solve).exits(0).says("Building").out().startsWith("{\"format\""));
    assertEquals("", cli.shell(solve).exits(0).err());
    cli.shell("touch 'a clone/api/pom.xml' && " + solve).exits(0).says("Building");
  }

  @Test
  void theApiAndTheFacadeHaveJavadocAndSources() {
    for (String module : List.of("api", "solver-core")) {
      for (String kind : List.of("javadoc", "sources")) {
        Path jar =
            Launcher.CHECKOUT.resolve(
                module
                    + "/target/"
                    + NAME.replace("hyperwidth", "hyperwidth-" + module)
                    + "-"
                    + kind
                    + ".jar");
        assertTrue(Files.exists(jar), jar.toString());
      }
    }
  }

  /** An sh block holds commands to run. A console block holds one, and then its exact output. */
  @Test
  void theCommandsOfTheManualWork() throws Exception {
    cli.shell(
            "ln -s '"
                + Launcher.CHECKOUT.resolve("bin")
                + "' '"
                + Launcher.CHECKOUT.resolve("examples")
                + "' .")
        .exits(0);
    int commands = 0;
    try (Stream<Path> docs = Files.list(Launcher.CHECKOUT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Launcher.CHECKOUT.resolve("README.md")),
                  docs.filter(file -> file.toString().endsWith(".md")))
              .toList()) {
        Matcher block =
            Pattern.compile("(?s)```(sh|console)\n(.*?)```").matcher(Files.readString(page));
        while (block.find()) {
          for (String line :
              block
                  .group(2)
                  .lines()
                  .filter(text -> text.matches("(\\$ )?bin/hyperwidth .*"))
                  .toList()) {
            String out = cli.shell(line.replaceFirst("^\\$ ", "")).exits(0).out();
            if (block.group(1).equals("console")) {
              assertEquals(block.group(2), line + "\n" + out);
            }
            commands++;
          }
        }
      }
    }
    cli.shell("rm bin examples");
    assertTrue(commands >= 10, commands + " commands");
  }

  @Test
  void everyCommandHasExamplesInItsHelp() {
    Main.commandLine(Main.COMMANDS)
        .getSubcommands()
        .forEach(
            (name, command) ->
                assertTrue(command.getUsageMessage().contains("  hyperwidth " + name), name));
  }
}
