package org.hyperwidth.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;

/** Bit sets as values: no method changes its arguments. */
final class Sets {
  private Sets() {}

  static BitSet range(int size) {
    BitSet all = new BitSet();
    all.set(0, size);
    return all;
  }

  static BitSet of(VertexSet members) {
    BitSet set = new BitSet();
    members.stream().forEach(set::set);
    return set;
  }

  static BitSet copy(BitSet set) {
    return (BitSet) set.clone();
  }

  static BitSet union(BitSet a, BitSet b) {
    BitSet union = copy(a);
    union.or(b);
    return union;
  }

  static BitSet common(BitSet a, BitSet b) {
    BitSet common = copy(a);
    common.and(b);
    return common;
  }

  static BitSet minus(BitSet a, BitSet b) {
    BitSet rest = copy(a);
    rest.andNot(b);
    return rest;
  }

  /** Returns, for each vertex, itself and all that share an edge with it. */
  static BitSet[] closedNeighbourhoods(Hypergraph shape) {
    Flaw.unless(
        shape.vertexCount() <= Proof.MOST_PAIRED,
        "the obstruction has more vertices than the limit of " + Proof.MOST_PAIRED);
    BitSet[] around = new BitSet[shape.vertexCount()];
    Arrays.setAll(around, v -> of(VertexSet.of(v)));
    for (int e = 0; e < shape.edgeCount(); e++) {
      BitSet edge = of(shape.edge(e));
      edge.stream().forEach(v -> around[v].or(edge));
    }
    return around;
  }

  static boolean meetsAll(BitSet set, List<BitSet> others) {
    for (BitSet other : others) {
      if (!set.intersects(other)) {
        return false;
      }
    }
    return true;
  }
}
