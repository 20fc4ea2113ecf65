package org.hyperwidth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.CheckedResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorpusWidthsTest {
  @Test
  void smallInstancesMatchTheOracleAndPassItsCheck(@TempDir Path folder) throws Exception {
    Path small = Fixtures.corpus("small");
    List<String> command = new ArrayList<>();
    for (Map<String, String> row : Fixtures.table(small.resolve("widths.csv"))) {
      Path file = small.resolve(row.get("file"));
      for (String measure : List.of("tw", "ghw", "fhw")) {
        Settings settings = Fixtures.settings(measure);
        settings = settings.with(settings.question().explained());
        CheckedResult answer = Fixtures.solve(Hyperwidth.read(file), settings);
        assertEquals(Status.OPTIMAL, answer.status());
        assertEquals(row.get(measure), answer.upper().toString(), file + " " + measure);
        command.add(file.toString());
        command.add(
            Files.writeString(folder.resolve(command.size() + ".json"), answer.toJson())
                .toString());
      }
    }
    assertOracleAccepts(command);
  }

  /** Takes pairs of a hypergraph and a result. */
  private static void assertOracleAccepts(List<String> pairs) throws Exception {
    String script =
        "import sys; sys.path.insert(0, sys.argv[1]); import oracle\n"
            + "for h, r in zip(sys.argv[2::2], sys.argv[3::2]): oracle.main('check', h, r)";
    List<String> command =
        new ArrayList<>(
            List.of("python3", "-B", "-c", script, Fixtures.corpus("../tools").toString()));
    command.addAll(pairs);
    Process oracle = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(oracle.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, oracle.waitFor(), output);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw", "hw"})
  void boundsOnTheSampleNeverContradictAPublishedWidth(String measure) throws IOException {
    Path folder = Fixtures.corpus("hyperbench");
    Set<String> sample = Set.copyOf(Files.readAllLines(folder.resolve("sample.txt")));
    int checked = 0;
    for (Map<String, String> row : Fixtures.table(folder.resolve("reference.csv"))) {
      if (sample.contains(row.get("file")) && !row.get(measure).isEmpty()) {
        Settings settings = Fixtures.settings(measure);
        settings = settings.with(settings.patience().withTimeout(Duration.ofMillis(300)));
        CheckedResult answer =
            Fixtures.solve(
                Hyperwidth.read(folder.resolve("instances/" + row.get("file"))), settings);
        double published = Double.parseDouble(row.get(measure));
        assertTrue(
            answer.lower().doubleValue() < published + 0.001
                && answer.upper().doubleValue() > published - 0.001,
            row.get("file") + ": " + answer.lower() + " to " + answer.upper());
        checked++;
      }
    }
    assertTrue(checked > (measure.equals("hw") ? 50 : 150));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ghw", "fhw"})
  void theThreeEnginesAgreeOnEveryInstanceOfUpToTwelveVertices(String measure) throws IOException {
    for (Map<String, String> row : Fixtures.table(Fixtures.corpus("hyperbench/reference.csv"))) {
      if (Integer.parseInt(row.get("vertices")) <= 12) {
        Hypergraph h = Hyperwidth.read(Fixtures.corpus("hyperbench/instances/" + row.get("file")));
        for (Engine engine : List.of(Engine.BLOCKS, Engine.FORESTS, Engine.SAT)) {
          Settings settings = Fixtures.settings(measure);
          settings = settings.with(settings.strategy().withEngine(engine));
          CheckedResult answer = Fixtures.solve(h, settings);
          assertEquals(Status.OPTIMAL, answer.status());
          assertEquals(
              Double.parseDouble(row.get(measure)),
              answer.upper().doubleValue(),
              0.001,
              row.get("file") + " " + engine);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"queries", "more-queries"})
  void queriesGetTheirWidthOrAreRefusedByName(String name) throws IOException {
    Path folder = Fixtures.corpus(name);
    for (Map<String, String> row : Fixtures.table(folder.resolve("expected.csv"))) {
      String[] options = row.get("options").split(" ", -1);
      String[] expected = row.get("width").split(" or refused: ", -1);
      Input input = Input.of(folder.resolve(row.get("file")));
      input =
          options[0].equals("--schema")
              ? input.schema(Input.of(folder.resolve(options[1])))
              : input;
      Request request =
          options[0].equals("--free-connex")
              ? Request.width("ghw").freeConnex()
              : options[0].equals("--keys") ? Request.width("ghw").keys() : Request.width("ghw");
      try {
        assertEquals(
            expected[0],
            Fixtures.LIBRARY.solve(Hyperwidth.read(input), request).upper().toString(),
            row.get("file"));
      } catch (InputException e) {
        assertTrue(expected.length > 1 && e.getMessage().contains(expected[1]), e.getMessage());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"as-typed", "more-as-typed"})
  void filesAsTypedGetTheirWidthOrAClearRefusal(String name) throws IOException {
    Path folder = Fixtures.corpus(name);
    for (Map<String, String> row : Fixtures.table(folder.resolve("expected.csv"))) {
      String[] options = row.get("options").split(" ", -1);
      Request request = Request.width(options.length > 1 ? options[1] : "ghw");
      for (int i = 3; i < options.length; i += 2) {
        String[] pair = options[i].split("=", -1);
        request =
            request.parameter(
                pair[0], pair[0].equals("weights") ? folder.resolve(pair[1]).toString() : pair[1]);
      }
      String expected = row.get("width");
      try {
        assertEquals(
            expected.split(" ", -1)[0],
            Fixtures.LIBRARY
                .solve(Hyperwidth.read(folder.resolve(row.get("file"))), request)
                .upper()
                .toString(),
            row.toString());
      } catch (InputException e) {
        assertTrue(
            expected.contains("refused: ")
                && e.getMessage()
                    .replace(folder.toString(), "")
                    .contains(expected.split("refused: ", -1)[1]),
            e.getMessage());
      }
    }
  }
}
