package org.hyperwidth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.verify.BagGraph;
import org.hyperwidth.internal.verify.Verifier;
import org.hyperwidth.internal.worker.WorkerThread;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a run is stopped, it gives bounds and a witness, and then its threads end. */
class StoppingTest {
  private static final Request BRIEF = Request.width("ghw").timeout(Duration.ofMillis(100));

  private static Hypergraph random(int vertices, int edges, int rank) {
    Random random = new Random(1);
    return Hypergraph.numbered(
        vertices,
        Stream.generate(() -> VertexSet.of(random.ints(rank, 0, vertices).toArray()))
            .limit(edges)
            .toList());
  }

  /** Left alone, each of these runs would go on for minutes. So this is no test of speed. */
  @AfterEach
  @Timeout(20)
  void allThreadsEnd() throws InterruptedException {
    while (Thread.getAllStackTraces().keySet().stream().anyMatch(WorkerThread.class::isInstance)) {
      Thread.sleep(20);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ghw, 2000, 4000, 1400",
    "fhw, 2000, 4000, 1400",
    "ghw, 40000, 120000, 3",
    "tw, 40000, 120000, 3",
    "adw, 40000, 120000, 3"
  })
  void aTimeoutGivesAVerifiedWitness(String measure, int vertices, int edges, int rank) {
    Hypergraph h = random(vertices, edges, rank);
    Result result =
        Fixtures.LIBRARY.solve(h, Request.width(measure).timeout(Duration.ofMillis(100)));
    assertEquals(
        List.of(Status.BOUNDS, Optional.of(Stop.TIMEOUT)), List.of(result.status(), result.stop()));
    assertEquals(
        List.of(),
        Verifier.treeViolations(h, BagGraph.of(result.decomposition(), CoverKind.NONE), false));
  }

  @Test
  void aStreamThatStallsEndsWithTheTimeout() throws IOException {
    try (PipedOutputStream writer = new PipedOutputStream();
        InputStream in = new PipedInputStream(writer)) {
      writer.write("R(a,b), ".getBytes(UTF_8));
      Input input = Input.of("slow", in);
      UndecidedException e =
          assertThrows(UndecidedException.class, () -> Hyperwidth.read(input, BRIEF));
      assertEquals("the time ran out while reading slow", e.getMessage());
      writer.write("S(b,c).".getBytes(UTF_8));
      assertThrows(InputException.class, () -> Hyperwidth.read(input));
    }
  }

  @Test
  void bracketsThatAreNeverClosedCountAsNesting() {
    String message =
        assertThrows(
                InputException.class, () -> Hyperwidth.parse("SELECT *\nFROM " + "(".repeat(5000)))
            .getMessage();
    assertEquals("<text>:2: brackets nest deeper than the limit of 200 (read as sql)", message);
    assertEquals(
        1,
        Hyperwidth.parse("SELECT '" + "(".repeat(300) + "' FROM r -- " + "[".repeat(300))
            .edgeCount());
  }

  @Test
  void anInterruptedThreadGetsAnswersAndKeepsItsFlag() {
    Hyperwidth.parse("SELECT a FROM loads_the_parser");
    Thread.currentThread().interrupt();
    try {
      Hyperwidth library = Hyperwidth.load();
      assertEquals(List.of(), library.pluginProblems());
      assertEquals(2, Hyperwidth.parse("SELECT * FROM r, s WHERE r.a = s.a").edgeCount());
      assertEquals(
          Optional.of(Stop.CANCELLED),
          library.solve(random(200, 500, 3), Request.width("ghw")).stop());
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
