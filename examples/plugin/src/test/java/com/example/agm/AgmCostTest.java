package com.example.agm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Optional;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.LawCheck;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.junit.jupiter.api.Test;

class AgmCostTest {
  private static final Context CONTEXT =
      LawCheck.context(
          Map.of(), Map.of("sizes", Map.of("R1", Rational.of(16), "R2", Rational.of(1024))));

  @Test
  void keepsItsLaws() {
    assertEquals(Optional.empty(), LawCheck.findBreach(new AgmCost(), CONTEXT, 1));
  }

  @Test
  void aTriangleCostsHalfTheSumOfItsLogarithms() {
    Hypergraph triangle =
        Hypergraph.builder().edge("R1", "a", "b").edge("R2", "b", "c").edge("R2", "c", "a").build();
    assertEquals(
        Rational.of(12),
        new AgmCost().open(triangle, CONTEXT).evaluate(VertexSet.of(0, 1, 2)).value());
  }
}
