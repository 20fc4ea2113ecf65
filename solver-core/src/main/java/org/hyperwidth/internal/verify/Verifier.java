package org.hyperwidth.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;
import org.jspecify.annotations.Nullable;

/** Checks a witness against the definitions, in exact arithmetic and near-linear time. */
public final class Verifier {
  private final Hypergraph hypergraph;
  private final Hypergraph covering;
  private final BagGraph witness;
  private final RootedTree tree;
  private final List<Violation> violations = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  // For each vertex, the nodes at which a run of bags that hold it starts: the first, and the rest.
  private final int[] top;
  private final Map<Integer, List<Integer>> furtherTops = new TreeMap<>();

  private Rational width = Rational.ZERO;
  private @Nullable Violation specialBreach;

  private Verifier(Hypergraph hypergraph, Hypergraph covering, BagGraph witness) {
    this.covering = covering;
    this.hypergraph = hypergraph;
    this.witness = witness;
    tree = new RootedTree(witness);
    top = new int[hypergraph.vertexCount()];
    Arrays.fill(top, -1);
  }

  /** A cover may fall short at a vertex by the tolerance; that gives a warning. */
  public static Verifier check(Hypergraph hypergraph, BagGraph witness, Rational tolerance) {
    return check(hypergraph, hypergraph, witness, tolerance);
  }

  /** Bags must hold the edges of the first hypergraph, and covers use those of the second. */
  public static Verifier check(
      Hypergraph hypergraph, Hypergraph covering, BagGraph witness, Rational tolerance) {
    Verifier verifier = new Verifier(hypergraph, covering, witness);
    verifier.run(tolerance);
    return verifier;
  }

  /**
   * Returns what is wrong with the tree and the bags alone. Cover widths need no isolated vertex.
   */
  public static List<Violation> treeViolations(
      Hypergraph hypergraph, BagGraph witness, boolean needsIsolated) {
    return check(hypergraph, witness.withoutCovers(), Rational.ZERO).violations(needsIsolated);
  }

  public boolean valid() {
    return violations.isEmpty();
  }

  public List<Violation> violations() {
    return violations;
  }

  /** Returns the violations, less the missing isolated vertices unless those are needed. */
  public List<Violation> violations(boolean needsIsolated) {
    return violations.stream()
        .filter(violation -> needsIsolated || !missesAnIsolatedVertex(violation))
        .toList();
  }

  /** Returns the shortfalls that the tolerance let pass. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the largest cover weight, or without covers the largest bag size less one. */
  public Rational width() {
    return width;
  }

  /** For a valid witness with whole edges, says why it is no hypertree decomposition. */
  public @Nullable Violation specialBreach() {
    return specialBreach;
  }

  private boolean missesAnIsolatedVertex(Violation violation) {
    return violation.kind() == Violation.Kind.VERTEX
        && hypergraph.degree(violation.vertices().get(0)) == 0;
  }

  private void run(Rational tolerance) {
    violations.addAll(tree.violations);
    findTops();
    checkVertices();
    checkEdges();
    if (witness.covers() == CoverKind.NONE) {
      int largest = 0;
      for (BagGraph.Node node : witness.nodes()) {
        largest = Math.max(largest, node.vertices().size());
      }
      width = Rational.of(largest - 1L);
      return;
    }
    boolean isTreeDecomposition = violations.isEmpty();
    width = new CoverCheck(covering, witness, tolerance, violations, warnings).run();
    List<Violation> breaches =
        isTreeDecomposition && witness.covers() == CoverKind.INTEGRAL
            ? new SpecialCondition(covering, witness, tree, top).breaches()
            : List.of();
    if (witness.special()) {
      violations.addAll(breaches);
    }
    specialBreach = breaches.isEmpty() ? null : breaches.get(0);
  }

  private VertexSet bag(int node) {
    return node < 0 ? VertexSet.EMPTY : witness.nodes().get(node).vertices();
  }

  private void findTops() {
    for (int node : tree.preorder) {
      VertexSet bag = bag(node);
      VertexSet above = bag(tree.parent[node]);
      for (int i = 0; i < bag.size(); i++) {
        int v = bag.get(i);
        if (top[v] < 0) {
          top[v] = node;
        } else if (!above.contains(v)) {
          furtherTops.computeIfAbsent(v, unused -> new ArrayList<>()).add(node);
        }
      }
    }
  }

  private List<Integer> tops(int v) {
    List<Integer> tops = new ArrayList<>(top[v] < 0 ? List.of() : List.of(top[v]));
    tops.addAll(furtherTops.getOrDefault(v, List.of()));
    return tops;
  }

  private void checkVertices() {
    for (int v = 0; v < top.length; v++) {
      if (top[v] < 0 && (hypergraph.degree(v) > 0 || witness.covers() == CoverKind.NONE)) {
        String message = "vertex " + hypergraph.vertexName(v) + " is in no bag";
        violations.add(
            new Violation(Violation.Kind.VERTEX, message, List.of(), VertexSet.of(v), List.of()));
      }
    }
    // Connectedness has no meaning until the links form a tree.
    for (int v : tree.violations.isEmpty() ? furtherTops.keySet() : Set.<Integer>of()) {
      List<Integer> tops = tops(v);
      String message =
          "vertex %s is in bags %s and %s, but not in bag %s between them"
              .formatted(
                  hypergraph.vertexName(v),
                  witness.label(tops.get(0)),
                  witness.label(tops.get(1)),
                  witness.label(tree.parent[tops.get(1)]));
      violations.add(
          new Violation(Violation.Kind.CONNECTEDNESS, message, tops, VertexSet.of(v), List.of()));
    }
  }

  /** The highest bag that holds an edge starts a run of one of its vertices. */
  private void checkEdges() {
    for (int e = 0; e < hypergraph.edgeCount(); e++) {
      VertexSet edge = hypergraph.edge(e);
      int last = -1;
      for (int i = 0; i < edge.size(); i++) {
        int node = top[edge.get(i)];
        last = node >= 0 && (last < 0 || tree.position[node] > tree.position[last]) ? node : last;
      }
      if (!bag(last).containsAll(edge) && !isHeldElsewhere(edge)) {
        String names =
            edge.stream()
                .limit(20)
                .mapToObj(hypergraph::vertexName)
                .collect(Collectors.joining(", "));
        boolean isEdge = e < covering.edgeCount();
        String message =
            (isEdge ? "no bag holds edge " : "no bag holds ")
                + hypergraph.edgeName(e)
                + " ("
                + names
                + (edge.size() > 20 ? ", ...)" : ")");
        violations.add(
            new Violation(
                Violation.Kind.EDGE, message, List.of(), edge, isEdge ? List.of(e) : List.of()));
      }
    }
  }

  private boolean isHeldElsewhere(VertexSet edge) {
    for (int i = 0; i < edge.size(); i++) {
      int v = edge.get(i);
      if (top[v] >= 0 && bag(top[v]).containsAll(edge)) {
        return true;
      }
    }
    return edge.stream()
        .anyMatch(
            v ->
                furtherTops.getOrDefault(v, List.of()).stream()
                    .anyMatch(node -> bag(node).containsAll(edge)));
  }
}
