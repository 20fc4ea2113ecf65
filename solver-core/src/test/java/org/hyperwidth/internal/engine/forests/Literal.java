package org.hyperwidth.internal.engine.forests;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;

/** The paper's definitions, word for word and slow. */
record Literal(int[] parent) {
  record Piece(Set<Integer> vertices, boolean isContext) {}

  Set<Integer> subtree(int root) {
    Set<Integer> below = new HashSet<>(Set.of(root));
    children(root).forEach(child -> below.addAll(subtree(child)));
    return below;
  }

  List<Integer> children(int v) {
    return IntStream.range(0, parent.length).filter(u -> parent[u] == v).boxed().toList();
  }

  Set<Piece> maximalFactors(Set<Integer> set) {
    Set<Piece> factors = new HashSet<>();
    for (int p = -1; p < parent.length; p++) {
      List<Integer> siblings = children(p);
      for (int choice = 1; choice < 1 << siblings.size(); choice++) {
        Set<Integer> union = new HashSet<>();
        for (int i = 0; i < siblings.size(); i++) {
          union.addAll((choice >> i & 1) == 1 ? subtree(siblings.get(i)) : Set.of());
        }
        factors.add(new Piece(union, false));
        for (int root = p; root >= 0; root = parent[root]) {
          Set<Integer> context = subtree(root);
          context.removeAll(union);
          factors.add(new Piece(context, true));
        }
      }
    }
    factors.removeIf(factor -> !set.containsAll(factor.vertices));
    return factors.stream()
        .filter(
            f ->
                factors.stream()
                    .noneMatch(
                        g ->
                            g.vertices.size() > f.vertices.size()
                                && g.vertices.containsAll(f.vertices)))
        .collect(Collectors.toSet());
  }

  Alignment alignment(Backbone backbone) {
    int split = 0;
    int[] irregular = new int[backbone.nodeCount()];
    for (int x : Ints.range(backbone.nodeCount())) {
      Set<Piece> factors =
          maximalFactors(
              IntStream.range(0, parent.length)
                  .filter(v -> backbone.componentHas(x, v))
                  .boxed()
                  .collect(Collectors.toSet()));
      split = Math.max(split, factors.size());
      if (x > 0 && factors.stream().anyMatch(Piece::isContext)) {
        irregular[backbone.parent[x]]++;
      }
    }
    return new Alignment(split, Arrays.stream(irregular).max().orElseThrow());
  }

  /** Adjacent vertices lie on one branch, and each vertex is adjacent to each child's subtree. */
  boolean isReducedEliminationForest(CliqueGraph graph) {
    Set<List<Integer>> adjacent = new HashSet<>();
    for (int[] clique : graph.cliques) {
      Arrays.stream(clique)
          .forEach(u -> Arrays.stream(clique).forEach(v -> adjacent.add(List.of(u, v))));
    }
    return adjacent.stream()
            .allMatch(
                pair ->
                    subtree(pair.get(0)).contains(pair.get(1))
                        || subtree(pair.get(1)).contains(pair.get(0)))
        && IntStream.range(0, parent.length)
            .allMatch(
                v ->
                    parent[v] < 0
                        || subtree(v).stream()
                            .anyMatch(u -> adjacent.contains(List.of(u, parent[v]))));
  }
}
