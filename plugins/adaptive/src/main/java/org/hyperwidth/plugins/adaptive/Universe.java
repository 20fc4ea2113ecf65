package org.hyperwidth.plugins.adaptive;

import java.util.Arrays;
import java.util.List;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;

/**
 * The vertices that a polymatroid on a part must look at, with sets as bit masks. They are the
 * part, and whatever determines one of them. A member that ignores all others then keeps every
 * dependency.
 */
final class Universe {
  record Implication(long from, long to) {}

  final VertexSet vertices;
  final long[] edges;
  final List<Implication> implications;

  /** Takes at most 64 vertices from {@link #around}. */
  Universe(Parts parts, VertexSet vertices, List<WidthFamily.Dependency> dependencies) {
    this.vertices = vertices;
    edges = parts.edges(vertices).stream().mapToLong(Universe::mask).toArray();
    implications =
        dependencies.stream()
            .map(one -> new Implication(mask(one.from()), mask(one.to())))
            .filter(one -> one.to != 0)
            .toList();
  }

  static VertexSet around(VertexSet part, List<WidthFamily.Dependency> dependencies) {
    VertexSet all = part;
    for (int before = -1; before < all.size(); ) {
      before = all.size();
      for (WidthFamily.Dependency one : dependencies) {
        all =
            one.to().intersection(all).isEmpty() || all.containsAll(one.from())
                ? all
                : all.union(one.from());
      }
    }
    return all;
  }

  private static long mask(int[] places) {
    return Arrays.stream(places).mapToLong(place -> 1L << place).sum();
  }

  long mask(VertexSet set) {
    return mask(Parts.positions(vertices, set));
  }

  VertexSet set(long mask) {
    return vertices.filter(v -> (mask >>> vertices.indexOf(v) & 1) == 1);
  }
}
