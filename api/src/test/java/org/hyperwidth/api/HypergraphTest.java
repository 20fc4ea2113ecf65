package org.hyperwidth.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HypergraphTest {
  @Test
  void repeatedEdgeNamesGetSuffixesThatNothingElseHas() {
    Hypergraph h = Hypergraph.builder().edge("R", "a").edge("R", "b").edge("R#2", "c").build();
    assertEquals(List.of("R", "R#3", "R#2"), IntStream.range(0, 3).mapToObj(h::edgeName).toList());
    assertEquals(1, h.findEdge("R#3"));
  }

  @Test
  void incidencesMirrorEdges() {
    Hypergraph h = Hypergraph.builder().edge("R", "a", "b", "a").edge("S", "b", "c").build();
    int b = h.findVertex("b");
    assertEquals(2, h.rank());
    assertEquals(
        List.of(2, 0, 1), List.of(h.degree(b), h.incidentEdge(b, 0), h.incidentEdge(b, 1)));
    assertEquals(-1, h.findVertex("d"));
  }

  @Test
  void numberedNamesAreFoundOnlyInTheirPlainForm() {
    Hypergraph h = Hypergraph.numbered(12, List.of());
    assertEquals(
        List.of(11, -1, -1, -1, -1),
        Stream.of("12", "13", "0", "01", "").map(h::findVertex).toList());
  }
}
