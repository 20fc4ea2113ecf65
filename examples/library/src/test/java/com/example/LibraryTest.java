package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.Status;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.junit.jupiter.api.Test;

class LibraryTest {
  @Test
  void solvesATriangle() {
    Hyperwidth library = Hyperwidth.load();
    Hypergraph query = Hyperwidth.parse("R(a,b), S(b,c), T(c,a).");
    for (String width : List.of("fhw", "subw")) {
      Result result = library.solve(query, Request.width(width).timeout(Duration.ofMinutes(1)));
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(Rational.of(3, 2), result.upper());
      assertEquals(List.of(), result.warnings());
    }
  }
}
