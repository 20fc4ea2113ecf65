package org.hyperwidth;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.run.Question;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.solve.Pipeline;

/** Seeded inputs and shared set-up for the tests. */
public final class Fixtures {
  public static final PluginHost HOST = new PluginHost(List.of());

  public static final Hyperwidth LIBRARY = Hyperwidth.load();

  private Fixtures() {}

  /** Sparse and dense, often disconnected, with duplicate and nested edges. */
  public static Hypergraph random(long seed, int maxVertices) {
    Random random = new Random(seed * 7919 + 13);
    int vertices = Math.max(1 + random.nextInt(maxVertices), 1 + random.nextInt(maxVertices));
    int rank = 2 + random.nextInt(3);
    int edges = 1 + vertices / 2 + random.nextInt(2 * vertices * 2 / rank + 1);
    Hypergraph.Builder builder = Hypergraph.builder();
    for (int e = 0; e < edges; e++) {
      int size = random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(rank - 1);
      builder.edge(
          "e" + e, random.ints(size, 0, vertices).mapToObj(v -> "v" + v).toArray(String[]::new));
    }
    return builder.build();
  }

  /** Every vertex lies in two edges: the dual of a random graph. */
  public static Hypergraph degreeTwo(long seed, int vertices) {
    Random random = new Random(seed * 104_729 + 7);
    int edges = 3 + random.nextInt(vertices / 2 + 1);
    List<List<String>> members =
        Stream.<List<String>>generate(ArrayList::new).limit(edges).toList();
    for (int v = 0; v < vertices; v++) {
      int first = random.nextInt(edges);
      members.get(first).add("v" + v);
      members.get((first + 1 + random.nextInt(edges - 1)) % edges).add("v" + v);
    }
    Hypergraph.Builder builder = Hypergraph.builder();
    members.stream()
        .filter(edge -> !edge.isEmpty())
        .forEach(edge -> builder.edge("e", edge.toArray(String[]::new)));
    return builder.build();
  }

  public static int[] shuffled(int size, Random random) {
    List<Integer> items = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(items, random);
    return items.stream().mapToInt(Integer::intValue).toArray();
  }

  public static Settings settings(String measure) {
    return Settings.defaults().with(Question.USUAL.withMeasure(measure));
  }

  public static Problem problem(Hypergraph hypergraph, String measure) {
    Settings settings = settings(measure);
    return Problem.open(hypergraph, HOST.function(settings), new Run(settings));
  }

  public static CheckedResult solve(Hypergraph hypergraph, Settings settings) {
    return Pipeline.solve(HOST, hypergraph, settings);
  }

  /** Returns a path in the corpus, or skips the test when none was given. */
  public static Path corpus(String relative) {
    String folder = System.getProperty("corpus", "");
    assumeTrue(!folder.isBlank(), "no corpus given");
    return Path.of(folder, relative);
  }

  /** Reads a table without quoted cells, one map for each row. */
  public static List<Map<String, String>> table(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] header = lines.get(0).split(",", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      rows.add(
          IntStream.range(0, header.length)
              .boxed()
              .collect(Collectors.toMap(i -> header[i], i -> cells[i])));
    }
    return rows;
  }

  /** Renames vertices and edges to everything that has a meaning in some format. */
  public static Hypergraph awkwardlyNamed(Hypergraph h) {
    List<String> marks =
        List.of(
            "", " ", "\"", "'", ",", "(", "}", "=", "&amp;", "\\", "%", "é", "\n", ":-", "#", "[",
            ".");
    Hypergraph.Builder builder = Hypergraph.builder();
    for (int e = 0; e < h.edgeCount(); e++) {
      builder.edge(
          marks.get((e + 5) % marks.size()) + "e" + e,
          h.edge(e).stream()
              .mapToObj(v -> marks.get((v + h.edgeCount()) % marks.size()) + "v" + v)
              .toArray(String[]::new));
    }
    return builder.build();
  }

  /** Damages a text in many seeded ways. The reader must answer or refuse, and do nothing else. */
  public static void assertSurvivesMutations(String text, Function<Source, ?> reader) {
    Random random = new Random(text.length());
    String alphabet = "(){}[],.:=\"'\\%#/*-+e0 19\n\t\0pbswc";
    int refused = 0;
    for (int i = 0; i < 1500; i++) {
      StringBuilder mutant = new StringBuilder(text);
      for (int changes = 1 + random.nextInt(3); changes > 0 && !mutant.isEmpty(); changes--) {
        int at = random.nextInt(mutant.length());
        int end = Math.min(mutant.length(), at + 1 + random.nextInt(6));
        switch (random.nextInt(6)) {
          case 0 -> mutant.setLength(at);
          case 1 -> mutant.delete(at, end);
          case 2 -> mutant.insert(random.nextInt(mutant.length()), mutant.substring(at, end));
          case 3 -> mutant.insert(at, random.nextBoolean() ? "99999999999" : "null");
          default -> mutant.setCharAt(at, alphabet.charAt(random.nextInt(alphabet.length())));
        }
      }
      try {
        assertNotNull(reader.apply(new Source("mutant", mutant.toString())));
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith("mutant:"), e.getMessage());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(e + " on:\n" + mutant, e);
      }
    }
    assertTrue(refused > 0);
  }

  public static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      return walk.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
