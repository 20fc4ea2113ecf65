package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hyperwidth.Check;
import org.hyperwidth.Crosscheck;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.Status;
import org.hyperwidth.Verdict;
import org.hyperwidth.Witness;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.junit.jupiter.api.Test;

class LibraryTest {
  private static final Hyperwidth LIBRARY = Hyperwidth.load();
  private static final Hypergraph TRIANGLE = Hyperwidth.parse("R(a,b), S(b,c), T(c,a).");

  @Test
  void solvesATriangle() {
    for (String width : List.of("fhw", "subw")) {
      Result result = LIBRARY.solve(TRIANGLE, Request.width(width).timeout(Duration.ofMinutes(1)));
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(Rational.of(3, 2), result.upper());
      assertEquals(List.of(), result.warnings());
    }
  }

  @Test
  void solvesSqlWithASchema() {
    Input schema =
        Input.text(
            "CREATE TABLE r(a int, b int); CREATE TABLE s(c int, d int); CREATE TABLE t(e int, f int);");
    Input sql = Input.text("SELECT a FROM r, s, t WHERE b = c AND d = e AND f = a AND a < d");
    Result result = LIBRARY.solve(Hyperwidth.read(sql.schema(schema)), Request.width("fhw"));
    assertEquals(Rational.of(3, 2), result.upper());
    assertTrue(result.warnings().get(0).contains("a < d"));
  }

  @Test
  void verifiesADecompositionAsBalancedGoWritesIt() {
    String json =
        """
        {"Root": {"Bag": ["a", "b"], "Cover": ["R"], "Children": [
          {"Bag": ["a", "b", "c"], "Cover": ["S", "T"], "Children": null}]}}
        """;
    Witness witness = Hyperwidth.readWitness(Input.text(json), TRIANGLE);
    Verdict verdict = LIBRARY.verify(witness, Request.usualWidth(), Check.STANDARD.optimal());
    assertEquals(List.of(), verdict.violations());
    assertEquals(Rational.of(2), verdict.width());
    assertEquals(Optional.of(true), verdict.optimal());
  }

  @Test
  void crosschecksTheEnginesAndSolvers() {
    Crosscheck check = LIBRARY.crosscheck(TRIANGLE, Request.width("ghw"), System.out::println);
    assertEquals(Crosscheck.Outcome.AGREE, check.outcome());
    assertEquals(9, check.finished());
  }
}
