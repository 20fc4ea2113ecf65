package org.hyperwidth.internal.engine.blocks;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;

/** A bag that fits, from outside the search, with the components that it leaves. */
final class Suggestion {
  /** The set across the separator of one component. The bag is its top. */
  record Side(Suggestion top, long[] members, long[] separator, int size) {}

  final long[] bag;

  private final BitGraph graph;
  private final List<long[]> components;
  private final List<long[]> separators = new ArrayList<>();

  Suggestion(BitGraph graph, long[] bag) {
    this.graph = graph;
    this.bag = bag;
    long[] rest = graph.all();
    Bits.removeAll(rest, bag);
    components = graph.components(rest);
    components.forEach(component -> separators.add(graph.touching(bag, component)));
  }

  List<Side> sides() {
    List<Side> sides = new ArrayList<>();
    for (long[] separator : separators) {
      long[] members = bag.clone();
      Bits.removeAll(members, separator);
      for (int c = 0; c < components.size(); c++) {
        if (!Bits.containsAll(separator, separators.get(c))) {
          Bits.addAll(members, components.get(c));
        }
      }
      sides.add(new Side(this, members, separator, Bits.size(members)));
    }
    return sides;
  }

  /** Tells whether the components inside a set are all known feasible. */
  boolean isFeasibleBelow(long[] members, BlockTable table) {
    for (long[] component : components) {
      if (Bits.intersect(component, members) && table.find(component) < 0) {
        return false;
      }
    }
    return true;
  }

  /** A refutation relies on each entry of the table being a block, so no bag is taken on trust. */
  boolean isBlock(Side side) {
    return graph.components(side.members).size() == 1
        && Bits.containsAll(graph.touching(side.separator, side.members), side.separator);
  }

  boolean facesLarge(Side side, Components sizes) {
    for (int c = 0; c < components.size(); c++) {
      if (sizes.isLarge(components.get(c), separators.get(c))) {
        return Bits.containsAll(side.separator, separators.get(c))
            && Bits.containsAll(separators.get(c), side.separator);
      }
    }
    return false;
  }
}
