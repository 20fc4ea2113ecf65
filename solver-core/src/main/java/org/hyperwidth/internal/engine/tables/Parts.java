package org.hyperwidth.internal.engine.tables;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.hyperwidth.internal.graph.IntList;

/**
 * Arithmetic on the parts of one frame. Each result is worked out once, and is WIDE unless it fits.
 */
final class Parts {
  private record Sum(Part part, long slots) {}

  private record Union(Part left, Part right) {}

  private final Bags bags;
  private final Frame frame;
  private final Map<Sum, Part> sums = new HashMap<>();
  private final Map<Union, Part> unions = new HashMap<>();

  Parts(Bags bags, Frame frame) {
    this.bags = bags;
    this.frame = frame;
  }

  /** Adds vertices of the boundary. */
  Part plus(Part part, long slots) {
    return slots == 0 || bags.limit == null
        ? part
        : sums.computeIfAbsent(
            new Sum(part, slots),
            unused -> union(part, new Part(BitSet.valueOf(new long[] {slots}), null)));
  }

  /** The two sets share only vertices of the boundary, and no edge joins their other vertices. */
  Part union(Part left, Part right) {
    if (left.isWide() || right.isWide()) {
      return Part.WIDE;
    }
    return unions.computeIfAbsent(
        new Union(left, right),
        unused -> {
          BitSet near = (BitSet) left.near.clone();
          near.or(right.near);
          Part both = new Part(near, bags.combined(left.far, right.far));
          return bags.fits(frame, both) ? both : Part.WIDE;
        });
  }

  /**
   * Turns the components that have lost touch with the boundary into a value, if there is a
   * combiner.
   */
  Part narrowed(Part part) {
    if (bags.combiner == null || part.isWide()) {
      return part;
    }
    BitSet far = (BitSet) part.near.clone();
    far.clear(0, Frame.INNER);
    IntList reached = new IntList();
    reached.addAll(frame.boundary());
    for (int i = 0; i < reached.size() && !far.isEmpty(); i++) {
      for (int slot = far.nextSetBit(0); slot >= 0; slot = far.nextSetBit(slot + 1)) {
        if (bags.adjacent(reached.get(i), frame.vertex(slot))) {
          far.clear(slot);
          reached.add(frame.vertex(slot));
        }
      }
    }
    if (far.isEmpty()) {
      return part;
    }
    BitSet near = (BitSet) part.near.clone();
    near.andNot(far);
    return new Part(near, bags.combined(part.far, bags.value(frame, far)));
  }

  static Part renamed(Part part, IntUnaryOperator slots) {
    if (part.isWide()) {
      return part;
    }
    BitSet near = new BitSet();
    part.near.stream().map(slots).forEach(near::set);
    return new Part(near, part.far);
  }
}
