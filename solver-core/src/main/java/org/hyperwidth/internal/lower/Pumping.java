package org.hyperwidth.internal.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.DisjointPaths;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.MinimumFill;
import org.jspecify.annotations.Nullable;

/**
 * Shortens the long, even stretches of a graph, and keeps its large shape.
 *
 * <p>A link is two adhesions of equal size on one path of a decomposition, with no smaller one
 * between them, that as many disjoint paths join. Contracting the paths, and deleting the rest
 * between, makes the two one and narrows no cut. Links in a row form a chain. Both ends of a chain
 * stay, since the width of a stretch shows only over some length. Links with much between them stay
 * too: they may hold what makes the graph wide.
 */
final class Pumping {
  /** The vertices between the adhesions of an upper and a lower node. */
  private record Link(int upper, int lower) {}

  // A careful link holds no more than one step of each path. A bold one may hold this many margins,
  // so
  // that decorated stretches and chains of doubling links shrink too.
  private static final int MARGINS_PER_LINK = 4;
  // The first keeps several columns of a thick strip, and each further one about half as much.
  private static final int[] MARGINS = {48, 24, 12, 6, 3, 1, 0};
  // Another round with the same margin pays while it removes a tenth.
  private static final double SHRINKING = 0.9;

  private final CliqueTree tree;
  private final int margin;
  private final boolean bold;
  private final int[][] children;
  private final int[] weight;
  private final int[] heaviest;
  private final DisjointPaths paths;
  private final int[] regionOf;
  // The vertex that each is fused into: itself, another, or -1 if it is deleted.
  private final int[] target;
  private int region;

  private Pumping(CliqueGraph graph, int[] order, int margin, boolean bold) {
    this.margin = margin;
    this.bold = bold;
    tree = new CliqueTree(graph, order);
    children = Ints.group(tree.parent, tree.parent.length);
    weight = new int[children.length];
    heaviest = Ints.filled(children.length, -1);
    for (int i = children.length - 1; i >= 0; i--) {
      int node = tree.topDown[i];
      weight[node] += tree.bags[node].length - tree.adhesions[node].length;
      int parent = tree.parent[node];
      if (parent >= 0) {
        weight[parent] += weight[node];
        heaviest[parent] =
            heaviest[parent] < 0 || weight[node] > weight[heaviest[parent]]
                ? node
                : heaviest[parent];
      }
    }
    paths = new DisjointPaths(graph.neighbours());
    regionOf = new int[graph.size()];
    target = Ints.range(graph.size());
  }

  /**
   * Returns ever smaller minors, by rounds with ever smaller margins. The first is the given one.
   */
  static List<Minor> stages(Minor whole, int[] firstOrder, boolean bold) {
    List<Minor> stages = new ArrayList<>(List.of(whole));
    int[] order = firstOrder;
    for (int margin : MARGINS) {
      for (boolean pays = true; pays; ) {
        Minor last = stages.get(stages.size() - 1);
        Minor next = shorten(last, order, margin, bold).orElse(last);
        pays = next.size() < SHRINKING * last.size();
        if (next.size() < last.size()) {
          stages.add(next);
          order = MinimumFill.orderOrByDegree(next.graph());
        }
      }
    }
    return stages;
  }

  /**
   * Returns a minor, in which each chain of the order's decomposition keeps a margin at each end.
   */
  private static Optional<Minor> shorten(Minor minor, int[] order, int margin, boolean bold) {
    CliqueGraph graph = minor.graph();
    int[] target = new Pumping(graph, order, margin, bold).run();
    int[] label = Ints.filled(graph.size(), -1);
    int count = 0;
    // A vertex is fused into one that is eliminated later.
    for (int i = order.length - 1; i >= 0; i--) {
      int v = order[i];
      label[v] = target[v] == v ? count++ : target[v] < 0 ? -1 : label[target[v]];
    }
    return count == graph.size()
        ? Optional.empty()
        : minor.contracted(label, count, order).largestAtom();
  }

  private int[] run() {
    boolean[] done = new boolean[children.length];
    for (int node : tree.topDown) {
      if (!done[node] && tree.adhesions[node].length > 0) {
        shortenChain(node, done);
      }
    }
    return target;
  }

  private void shortenChain(int top, boolean[] done) {
    List<Link> chain = new ArrayList<>();
    for (Link link = linkBelow(top); link != null && isLinked(link); link = linkBelow(link.lower)) {
      chain.add(link);
      done[link.upper] = true;
    }
    int bottom = chain.isEmpty() ? top : chain.get(chain.size() - 1).lower;
    for (Link link : chain) {
      if (weight[top] - weight[link.upper] >= margin
          && weight[link.lower] - weight[bottom] >= margin) {
        contract(link);
        for (int node : nodes(link)) {
          done[node] = true;
        }
      }
    }
  }

  private @Nullable Link linkBelow(int upper) {
    int size = tree.adhesions[upper].length;
    int most = bold ? MARGINS_PER_LINK * margin : size;
    for (int node = heaviest[upper];
        node >= 0 && weight[upper] - weight[node] <= most;
        node = heaviest[node]) {
      if (tree.adhesions[node].length <= size) {
        return tree.adhesions[node].length == size ? new Link(upper, node) : null;
      }
    }
    return null;
  }

  private int[] nodes(Link link) {
    IntList nodes = new IntList();
    nodes.add(link.upper);
    for (int i = 0; i < nodes.size(); i++) {
      for (int child : children[nodes.get(i)]) {
        if (child != link.lower) {
          nodes.add(child);
        }
      }
    }
    return nodes.toArray();
  }

  /** Routes paths from the upper adhesion to the lower. Vertices in both need none. */
  private boolean isLinked(Link link) {
    int[] upper = tree.adhesions[link.upper];
    int[] lower = tree.adhesions[link.lower];
    region++;
    for (int node : nodes(link)) {
      for (int v : tree.bags[node]) {
        regionOf[v] = region;
      }
    }
    for (int v : upper) {
      regionOf[v] = 0;
    }
    int[] sources = Arrays.stream(upper).filter(v -> Arrays.binarySearch(lower, v) < 0).toArray();
    return paths.count(
            sources,
            v -> Arrays.binarySearch(lower, v) >= 0,
            v -> regionOf[v] == region,
            sources.length)
        == sources.length;
  }

  private void contract(Link link) {
    if (!isLinked(link)) {
      throw new IllegalStateException("a link has lost its paths");
    }
    for (int node : nodes(link)) {
      for (int v : tree.bags[node]) {
        target[v] = regionOf[v] == region ? -1 : target[v];
      }
    }
    for (int last : tree.adhesions[link.lower]) {
      int first = last;
      while (regionOf[first] == region) {
        first = paths.previous(first);
      }
      for (int v = last; v != first; v = paths.previous(v)) {
        target[v] = first;
      }
    }
  }
}
