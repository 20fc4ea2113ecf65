package org.hyperwidth;

import static org.hyperwidth.Fixtures.LIBRARY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;
import org.hyperwidth.internal.graph.Ints;
import org.junit.jupiter.api.Test;

class HypertreeWidthTest {
  private static final Request HW = Request.width("hw");
  private static final Hypergraph ADLER = Shapes.of(Separating.ADLER);

  private static Witness saved(Hypergraph h, Result result, WitnessFormat format) {
    return Hyperwidth.readWitness(Input.text(Hyperwidth.write(result, format).toString()), h);
  }

  private static void assertWidth(int expected, Hypergraph h, Request request) {
    Result result = LIBRARY.solve(h, request);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(Rational.of(expected), result.upper());
    Verdict verdict = LIBRARY.verify(saved(h, result, WitnessFormat.HTD));
    assertEquals(List.of(), verdict.violations());
    assertEquals(result.upper(), verdict.width());
  }

  @Test
  void widthsAndDecisionsMatchBruteForce() {
    int separated = 0;
    for (long seed = 0; seed < 200; seed++) {
      for (Hypergraph h :
          List.of(
              Fixtures.random(seed, 11),
              Separating.mutant(seed),
              Separating.ringWithHubs(seed, 10, 2))) {
        int expected = HypertreeBruteForce.width(h);
        Request request = HW.seed(seed).engine(seed % 20 == 0 ? Engine.SAT : Engine.AUTO);
        assertWidth(expected, h, request);
        assertEquals(
            Status.AT_MOST, LIBRARY.solve(h, request.atMost(Rational.of(expected))).status());
        assertEquals(
            Status.EXCEEDS,
            LIBRARY.solve(h, request.atMost(Rational.of(2L * expected - 1, 2))).status());
        separated +=
            LIBRARY.solve(h, Request.width("ghw")).upper().isLessThan(Rational.of(expected))
                ? 1
                : 0;
      }
    }
    assertTrue(separated > 100, "only " + separated + " have hw above ghw");
  }

  @Test
  void gluedInputsMatchBruteForce() {
    for (long seed = 0; seed < 60; seed++) {
      Hypergraph other = Fixtures.random(seed, 5);
      int shared = Math.max(other.vertexCount() - 3, (int) seed % (other.vertexCount() + 1));
      List<int[]> edges =
          IntStream.range(0, other.edgeCount()).mapToObj(e -> other.edge(e).toArray()).toList();
      Hypergraph h = Shapes.shuffled(Separating.gluedTo(edges, shared), seed);
      assertWidth(HypertreeBruteForce.width(h), h, HW);
    }
  }

  @Test
  void aSmallPartDecidesALongInput() {
    for (List<int[]> other :
        List.of(Shapes.cycle(5000), Shapes.grid(2, 2500, false), Shapes.cactus(2500))) {
      assertWidth(2, Shapes.shuffled(other, 1), HW);
      for (int shared = 0; shared <= 1; shared++) {
        assertWidth(3, Shapes.shuffled(Separating.gluedTo(other, shared), shared), HW);
      }
    }
  }

  @Test
  void edgesInsideOthersCanLowerTheWidth() {
    List<int[]> edges = new ArrayList<>(Separating.ADLER);
    for (int[] edge : Separating.ADLER) {
      for (int dropped : edge) {
        edges.add(Arrays.stream(edge).filter(v -> v != dropped).toArray());
      }
    }
    assertWidth(3, ADLER, HW);
    assertWidth(2, Shapes.of(edges), HW);
  }

  @Test
  void emptyEdgesAndIsolatedVerticesCostNothing() {
    assertWidth(0, Hypergraph.numbered(0, List.of()), HW);
    assertWidth(0, Hypergraph.numbered(2, List.of(VertexSet.EMPTY)), HW);
    assertWidth(
        1,
        Hypergraph.numbered(4, List.of(VertexSet.of(0, 1), VertexSet.EMPTY, VertexSet.of(3))),
        HW);
  }

  @Test
  void aProofCoversTheWidthOnlyWhereItEqualsGhw() {
    Hypergraph grid = Shapes.of(Shapes.grid(4, 4, false));
    Verdict proved =
        LIBRARY.verify(saved(grid, LIBRARY.solve(grid, HW.prove()), WitnessFormat.JSON));
    assertTrue(proved.lowerProved());
    assertEquals(Optional.of(true), proved.optimal());
    Result beyond = LIBRARY.solve(ADLER, HW.prove());
    assertTrue(beyond.warnings().toString().contains("it was found under the special condition"));
    Verdict unproved = LIBRARY.verify(saved(ADLER, beyond, WitnessFormat.JSON));
    assertTrue(unproved.valid());
    assertFalse(unproved.lowerProved());
    assertEquals(Optional.empty(), unproved.betterCovers());
  }

  @Test
  void verifyHoldsAnyWitnessToTheSpecialCondition() {
    Result ghw = LIBRARY.solve(ADLER, Request.width("ghw"));
    for (WitnessFormat format : List.of(WitnessFormat.JSON, WitnessFormat.GHTD, WitnessFormat.TD)) {
      assertFalse(
          LIBRARY.verify(saved(ADLER, ghw, format), HW, Check.STANDARD).valid(), format.toString());
    }
    Witness relabelled =
        Hyperwidth.readWitness(Input.text(ghw.toJson().replace("\"ghw\"", "\"hw\"")), ADLER);
    assertEquals(
        Violation.Kind.SPECIAL_CONDITION, LIBRARY.verify(relabelled).violations().get(0).kind());
    Result hw = LIBRARY.solve(ADLER, HW);
    Witness bare =
        Hyperwidth.readWitness(Input.text(hw.toJson().replace("\"cover\"", "\"other\"")), ADLER);
    assertFalse(LIBRARY.verify(bare).valid());
    for (WitnessFormat format : List.of(WitnessFormat.JSON, WitnessFormat.HTD, WitnessFormat.GML)) {
      Verdict verdict = LIBRARY.verify(saved(ADLER, hw, format), HW, Check.STANDARD.optimal());
      assertEquals(Rational.of(3), verdict.width());
      assertEquals(Optional.of(true), verdict.optimal());
    }
  }

  @Test
  void aHypertreeDecompositionAsBackboneCountsAsFound() {
    Decomposition.Bag all =
        new Decomposition.Bag(-1, VertexSet.of(Ints.range(10)), Cover.of(0, 2, 4, 6));
    Decomposition.Bag leaf = new Decomposition.Bag(0, ADLER.edge(1), Cover.of(1));
    Witness given = Witness.of(ADLER, new Decomposition(List.of(all, leaf)));
    Result found = LIBRARY.solve(ADLER, HW.backbone(given));
    assertEquals(Rational.of(3), found.upper());
    Hypergraph triangle = Shapes.of(Shapes.cycle(3));
    Decomposition twice =
        new Decomposition(
            List.of(
                new Decomposition.Bag(-1, triangle.edge(0), Cover.of(0)),
                new Decomposition.Bag(0, VertexSet.of(0, 1, 2), Cover.of(1, 2))));
    assertEquals(
        2,
        LIBRARY
            .solve(triangle, HW.backbone(Witness.of(triangle, twice)))
            .decomposition()
            .bags()
            .size());
  }

  @Test
  void oneCancellationEndsBothSearches() {
    Hypergraph h = Separating.ringWithHubs(1, 400, 40);
    AtomicBoolean asked = new AtomicBoolean();
    Monitor once =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return !asked.getAndSet(true);
          }
        };
    assertEquals(
        Optional.of(Stop.CANCELLED),
        LIBRARY.solve(h, HW.monitor(once).timeout(Duration.ofSeconds(30))).stop());
  }

  @Test
  void forestsAndTheirBudgetsAreRefused() {
    assertThrows(InputException.class, () -> LIBRARY.countForests(ADLER, HW));
    assertThrows(InputException.class, () -> LIBRARY.solve(ADLER, HW.maxSplit(2)));
  }

  @Test
  void thePaceInstancesNeverContradictAKnownWidth() throws IOException {
    for (Map<String, String> row : Fixtures.table(Fixtures.corpus("pace2019-hw.csv"))) {
      Hypergraph h = Hyperwidth.read(Fixtures.corpus("pace2019/" + row.get("file")));
      Result result = LIBRARY.solve(h, HW.timeout(Duration.ofMillis(300)));
      assertTrue(LIBRARY.verify(saved(h, result, WitnessFormat.HTD)).valid());
      if (!row.get("hw").isEmpty()) {
        Rational known = Rational.parse(row.get("hw"));
        assertFalse(
            known.isLessThan(result.lower()) || result.upper().isLessThan(known), row.toString());
      }
    }
  }
}
