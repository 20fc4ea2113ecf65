package org.hyperwidth.internal.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;

/** Checks that each bag's cover is of the claimed kind and gives each of its vertices 1. */
record CoverCheck(
    Hypergraph hypergraph,
    BagGraph witness,
    Rational tolerance,
    List<Violation> violations,
    List<String> warnings) {

  /** Returns the largest total weight. */
  Rational run() {
    Rational width = Rational.ZERO;
    int tolerated = 0;
    for (int node = 0; node < witness.nodes().size(); node++) {
      VertexSet bag = witness.nodes().get(node).vertices();
      Cover cover = Objects.requireNonNullElseGet(witness.nodes().get(node).cover(), Cover::of);
      width = width.max(cover.total());
      Rational[] received = distribute(node, bag, cover);
      for (int i = 0; i < received.length; i++) {
        if (received[i].isLessThan(Rational.ONE)) {
          Rational shortfall = Rational.ONE.minus(received[i]);
          String message =
              "the cover of bag %s gives vertex %s the weight %s, short by %s"
                  .formatted(
                      witness.label(node),
                      hypergraph.vertexName(bag.get(i)),
                      received[i],
                      shortfall);
          if (tolerance.isLessThan(shortfall)) {
            violations.add(
                new Violation(
                    Violation.Kind.COVER,
                    message,
                    List.of(node),
                    VertexSet.of(bag.get(i)),
                    List.of()));
          } else if (tolerated++ == 0) {
            warnings.add(message + ", which is within the tolerance");
          }
        }
      }
    }
    if (tolerated > 1) {
      warnings.add((tolerated - 1) + " more vertices fall short within the tolerance");
    }
    return width;
  }

  private Rational[] distribute(int node, VertexSet bag, Cover cover) {
    Rational[] received = new Rational[bag.size()];
    Arrays.fill(received, Rational.ZERO);
    for (int i = 0; i < cover.size(); i++) {
      int edge = cover.edge(i);
      Rational weight = cover.weight(i);
      if (edge < 0 || edge >= hypergraph.edgeCount()) {
        reject(node, "names edge number " + edge + ", which does not exist", List.of());
        continue;
      }
      if (weight.signum() < 0 || (witness.covers() == CoverKind.INTEGRAL && !weight.isInteger())) {
        String flaw = weight.signum() < 0 ? "negative" : "not whole";
        reject(
            node,
            "gives edge "
                + hypergraph.edgeName(edge)
                + " the weight "
                + weight
                + ", which is "
                + flaw,
            List.of(edge));
      }
      VertexSet covered = bag.intersection(hypergraph.edge(edge));
      for (int j = 0; j < covered.size(); j++) {
        int position = bag.indexOf(covered.get(j));
        received[position] = received[position].plus(weight);
      }
    }
    return received;
  }

  private void reject(int node, String flaw, List<Integer> edges) {
    String message = "the cover of bag " + witness.label(node) + " " + flaw;
    violations.add(
        new Violation(Violation.Kind.COVER, message, List.of(node), VertexSet.EMPTY, edges));
  }
}
