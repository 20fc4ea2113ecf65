package org.hyperwidth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.format.witness.WitnessReader;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.problem.Evidence;
import org.hyperwidth.internal.problem.Lineage;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.proof.Remainder;
import org.hyperwidth.internal.proof.Step;
import org.hyperwidth.internal.prover.Prover;
import org.hyperwidth.internal.run.Question;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.Pipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Proofs from the request to the verdict, through their JSON. */
class ProofsTest {
  private static Verdict verify(Hypergraph h, String json) {
    return Fixtures.LIBRARY.verify(Hyperwidth.readWitness(Input.text(json), h));
  }

  private static Result proved(Hypergraph h, Request request) {
    Result result = Fixtures.LIBRARY.solve(h, request.prove());
    Verdict verdict = verify(h, result.toJson());
    assertTrue(verdict.valid() && verdict.lowerProved(), verdict + result.toJson());
    assertEquals(result.obstruction(), verdict.obstruction());
    return result;
  }

  private static Hypergraph shape(Obstruction obstruction) {
    return Hypergraph.numbered(
        obstruction.vertices().size(),
        obstruction.edges().stream().map(Obstruction.Edge::members).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void everyRuleGivesAProofThatNoSingleStepShortens(String measure) {
    for (int seed = 0; seed < 160; seed++) {
      Hypergraph h =
          Fixtures.awkwardlyNamed(
              seed % 3 == 0 ? Fixtures.degreeTwo(seed, 11) : Fixtures.random(seed, 10));
      Request request = Request.width(measure).engine(List.of(Engine.values()).get(seed % 4));
      Result result = proved(h, seed % 5 == 0 ? request.maxSplit(2) : request);
      Hypergraph shape = shape(result.obstruction().orElseThrow());
      assertEquals(result.lower(), new BruteForce(shape).width(measure), "seed " + seed);
      for (int u = 0; u < shape.vertexCount() && shape.vertexCount() > 1; u++) {
        List<Step> steps =
            new ArrayList<>(
                List.of(
                    new Step.Delete(VertexSet.of(u)),
                    measure.equals("tw") ? new Step.Delete(VertexSet.of(u)) : new Step.Merge(u)));
        for (int v : shape.edge(shape.incidentEdge(u, 0)).toArray()) {
          if (v != u) {
            steps.add(new Step.Fuse(u, VertexSet.of(v)));
          }
        }
        for (Step step : steps) {
          Remainder smaller = new Remainder(shape, VertexSet.of(Ints.range(shape.vertexCount())));
          smaller.apply(step);
          assertTrue(
              new BruteForce(smaller.shape(new Run(Settings.defaults())))
                  .width(measure)
                  .isLessThan(result.lower()),
              "seed " + seed);
        }
      }
      Rational under = result.lower().minus(Rational.of(1, 100)).max(Rational.ZERO);
      proved(h, request.atMost(under));
      proved(h, request.atMost(result.upper()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tw", "ghw", "fhw"})
  void aDamagedResultNeverProvesMoreThanTheWidth(String measure) {
    for (int seed = 0; seed < 100; seed++) {
      Hypergraph h = Fixtures.random(seed, 9);
      Result result = proved(h, Request.width(measure));
      String json = result.toJson();
      String lower = "\"lower\": \"" + result.lower() + "\"";
      String raised =
          json.replace(lower, "\"lower\": \"" + result.lower().plus(Rational.of(1, 1000)) + "\"");
      String exceeds =
          json.replace("\"optimal\"", "\"exceeds\", \"at_most\": \"" + result.lower() + "\"");
      for (String forged : List.of(raised, exceeds)) {
        assertTrue(
            verify(h, forged).violations().stream()
                .anyMatch(violation -> violation.kind() == Violation.Kind.PROOF),
            forged);
      }
      Hypergraph other = Fixtures.random(seed + 1, 9);
      assertFalse(
          verify(other, json).lowerProved()
              && new BruteForce(other).width(measure).isLessThan(result.lower()));
      for (String asked : List.of("tw", "ghw", "fhw")) {
        assertFalse(
            verify(h, json.replace("\"" + measure + "\"", "\"" + asked + "\"")).lowerProved()
                && new BruteForce(h).width(asked).isLessThan(result.lower()));
      }
    }
  }

  @Test
  void aProofThatCannotBeReadShowsNothing() {
    Hypergraph h = Fixtures.degreeTwo(3, 14);
    String json = proved(h, Request.width("tw")).toJson();
    String search = "{\"keep\": [], \"argument\": \"search\", \"blocks\": [";
    Map.of(
            "7",
            "must be an object",
            "[[{}]]",
            "must be an object",
            "{}",
            "needs \"keep\"",
            "{\"keep\": [\"nobody\"]}",
            "lacks the vertex nobody",
            "{\"steps\": [{\"fuse\": [\"v1\"]}]}",
            "a step must",
            "{\"keep\": [], \"argument\": \"trust\"}",
            "the argument must be",
            search + "\"1\"]}",
            "more bits",
            search + "\"" + "f".repeat(501) + "\"]}",
            "limit of 2000",
            search + "\"0\",".repeat(500_000) + "\"0\"]}",
            "limit of 500000",
            search + ("\"" + "f".repeat(500) + "\",").repeat(5_000) + "\"1\"]}",
            "limit of 10000000")
        .forEach(
            (proof, cause) -> {
              Verdict verdict =
                  verify(h, json.replace("\"proof\": ", "\"proof\": " + proof + ", \"former\": "));
              assertFalse(verdict.lowerProved());
              assertTrue(verdict.violations().get(0).message().contains(cause), verdict.toString());
            });
    Fixtures.assertSurvivesMutations(json, source -> WitnessReader.read(source, h));
  }

  @Test
  void aBoundFromContractionsLeadsBackToTheInput() {
    for (int seed = 0; seed < 12; seed++) {
      Result result =
          proved(
              Fixtures.degreeTwo(seed, 30 + 2 * seed),
              Request.width(List.of("ghw", "fhw", "tw").get(seed % 3)).threads(1 + seed % 2));
      assertEquals(Status.OPTIMAL, result.status());
    }
  }

  @Test
  void aWellConnectedInputNeedsNoSearch() {
    Hypergraph.Builder board = Hypergraph.builder();
    for (int line = 0; line < 12; line++) {
      int at = line;
      board.edge("row", IntStream.range(0, 12).mapToObj(i -> at + "," + i).toArray(String[]::new));
      board.edge(
          "column", IntStream.range(0, 12).mapToObj(i -> i + "," + at).toArray(String[]::new));
    }
    for (String measure : List.of("ghw", "fhw")) {
      Result result = proved(board.build(), Request.width(measure));
      assertEquals(Rational.of(12), result.lower());
      assertEquals("connectivity", result.obstruction().orElseThrow().argument());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"adw", "fdelta", "subw"})
  void aFamilyProvesItsWorstMember(String family) {
    for (int seed = 0; seed < 20; seed++) {
      Hypergraph h = Fixtures.random(seed, 6);
      Request request =
          family.equals("fdelta")
              ? Request.width(family).parameter("delta", "4")
              : Request.width(family);
      Result result = proved(h, request);
      assertTrue(verify(h, result.toJson()).steps().toString().contains("its proof, no search"));
      String raised =
          result
              .toJson()
              .replace(
                  "\"lower\": \"" + result.lower(),
                  "\"lower\": \"" + result.lower().plus(Rational.of(1, 100)));
      assertFalse(verify(h, raised).lowerProved());
    }
  }

  @Test
  void aFunctionsOwnBoundIsNoProof() {
    record Boasting(Rational bound) implements WidthFunction {
      @Override
      public String name() {
        return "boasting";
      }

      @Override
      public Laws laws() {
        return Laws.monotone();
      }

      @Override
      public BagEvaluator open(Hypergraph h, Context context) {
        return new BagEvaluator() {
          @Override
          public BagValue evaluate(VertexSet bag) {
            return BagValue.of(Rational.of(bag.size()));
          }

          @Override
          public Rational lowerBound(VertexSet part, Rational known) {
            return bound;
          }
        };
      }
    }
    Hypergraph cycle =
        Hypergraph.numbered(
            20, IntStream.range(0, 20).mapToObj(v -> VertexSet.of(v, (v + 1) % 20)).toList());
    Settings settings =
        Settings.defaults().with(Question.USUAL.withAtMost(Rational.of(2)).proved());
    assertTrue(
        Pipeline.solve(new Boasting(Rational.of(3)), cycle, new Run(settings))
            .obstruction()
            .isPresent());
    WidthFunction lying = new Boasting(Rational.of(4));
    Run run = new Run(settings);
    Prover prover =
        new Prover(Problem.open(cycle, lying, run), Limit.below(Rational.of(4)), () -> true);
    prover.prove(
        new Evidence(
            "its word", Lineage.INPUT, Ints.range(20), new Evidence.OwnWord(Rational.of(4))));
    assertNull(prover.best());
  }
}
