package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.query.Formula;
import org.hyperwidth.internal.query.Formula.Aggregate;
import org.hyperwidth.internal.query.Selection;

/**
 * Yannakakis' algorithm, a vertex at a time, as in InsideOut (Abo Khamis, Ngo and Rudra, PODS
 * 2016). A step joins the factors that hold one vertex. So it stays within a bag, and is a
 * Cartesian product only where a filter or an aggregate needs one. Bound vertices are summed out on
 * the way up. The factors on the outputs are then reduced by semi-joins up and down, and joined.
 */
final class Elimination {
  /** What one step takes: the factors that it uses up, and shadows of those that it only meets. */
  private record Step(List<Factor> inputs, Join join) {}

  private final Selection selection;
  private final Variables variables;
  private final Script script;
  private final VertexSet free;
  private final List<Factor> live = new ArrayList<>();
  private final List<Formula> filters;
  private final List<Aggregate> unstarted;

  Elimination(Selection selection, Variables variables, Script script, VertexSet free) {
    this.selection = selection;
    this.variables = variables;
    this.script = script;
    this.free = free;
    filters = new ArrayList<>(variables.filters);
    unstarted = new ArrayList<>(variables.early);
  }

  /** The decomposition must have the outputs at its top. */
  String sql(Decomposition decomposition) {
    List<Factor> scans = Scans.of(selection, variables, script);
    live.addAll(scans);
    for (int table = 0; table < scans.size() && !selection.keepsRows(); table++) {
      // Duplicates would multiply in a join, so they are counted first.
      VertexSet scope = scans.get(table).scope();
      if (!Scans.holdsKey(scope, selection.tables().get(table), variables) && scans.size() > 1) {
        live.remove(scans.get(table));
        sumOut(script.join(List.of(scans.get(table)), takeFilters(scope)));
      }
    }
    List<VertexSet> margins = margins(decomposition);
    for (VertexSet margin : margins) {
      for (int v = next(margin, false); v >= 0 && !isLastStep(v); v = next(margin, false)) {
        sumOut(step(v).join);
      }
    }
    // Two factors are joined in the time that their result takes.
    boolean isDone =
        live.size() <= 1
            || (live.size() == 2 && filters.isEmpty())
            || !free.containsAll(liveVertices());
    return script.finish(isDone ? script.join(live, filters) : reduced(margins));
  }

  /** Returns for each bag, from the leaves up, the vertices that its parent lacks. */
  private static List<VertexSet> margins(Decomposition decomposition) {
    List<VertexSet> margins = new ArrayList<>();
    for (Decomposition.Bag bag : decomposition.bags()) {
      margins.add(
          bag.vertices()
              .filter(
                  v ->
                      bag.parent() < 0
                          || !decomposition.bags().get(bag.parent()).vertices().contains(v)));
    }
    Collections.reverse(margins);
    return margins;
  }

  private VertexSet liveVertices() {
    return live.stream().map(Factor::scope).reduce(VertexSet.EMPTY, VertexSet::union);
  }

  /** Returns the vertex whose step is the smallest, or -1. */
  private int next(VertexSet margin, boolean isFree) {
    return margin.intersection(liveVertices()).stream()
        .filter(v -> free.contains(v) == isFree)
        .boxed()
        .min(Comparator.comparingInt(v -> scope(v).size()))
        .orElse(-1);
  }

  /** The query's own SELECT can take a step that uses up all factors. */
  private boolean isLastStep(int v) {
    return scope(v).containsAll(liveVertices());
  }

  private Stream<VertexSet> pending() {
    return Stream.concat(
            filters.stream().map(Formula::columns), unstarted.stream().map(Aggregate::columns))
        .map(variables::vertices);
  }

  private VertexSet scope(int v) {
    return Stream.concat(live.stream().map(Factor::scope), pending())
        .filter(set -> set.contains(v))
        .reduce(VertexSet.EMPTY, VertexSet::union);
  }

  private List<Formula> takeFilters(VertexSet scope) {
    List<Formula> inside =
        filters.stream()
            .filter(filter -> scope.containsAll(variables.vertices(filter.columns())))
            .toList();
    filters.removeAll(inside);
    return inside;
  }

  private Step step(int v) {
    VertexSet scope = scope(v);
    List<Factor> inputs =
        live.stream()
            .filter(factor -> !factor.scope().isEmpty() && scope.containsAll(factor.scope()))
            .toList();
    live.removeAll(inputs);
    List<Factor> all = new ArrayList<>(inputs);
    // Only a step that is wider than each input can grow. The other relations then keep it within
    // the bound of the bag's cover.
    if (inputs.stream().noneMatch(factor -> factor.scope().equals(scope))) {
      for (Factor other : live) {
        VertexSet shared = other.scope().intersection(scope);
        if (!shared.isEmpty()) {
          all.add(script.shadow(other, shared));
        }
      }
    }
    return new Step(inputs, script.join(all, takeFilters(scope)));
  }

  private VertexSet stillNeeded(VertexSet scope) {
    return scope.intersection(pending().reduce(liveVertices(), VertexSet::union));
  }

  private void sumOut(Join join) {
    VertexSet scope = join.scope();
    List<Aggregate> started =
        unstarted.stream()
            .filter(aggregate -> scope.containsAll(variables.vertices(aggregate.columns())))
            .toList();
    unstarted.removeAll(started);
    live.add(script.group(join, stillNeeded(scope).union(scope.intersection(free)), started));
  }

  private Join reduced(List<VertexSet> margins) {
    // What is left of the aggregates needs only outputs, and waits for the last step.
    unstarted.clear();
    List<Factor> nodes = new ArrayList<>();
    Map<Factor, Factor> owners = new HashMap<>();
    Map<Factor, Factor> parents = new HashMap<>();
    for (VertexSet margin : margins) {
      for (int v = next(margin, true); v >= 0; v = next(margin, true)) {
        if (nodes.isEmpty() && isLastStep(v)) {
          return script.join(live, filters);
        }
        int filterCount = filters.size();
        Step step = step(v);
        boolean isUnchanged =
            step.join.factors.size() == 1
                && filters.size() == filterCount
                && !owners.containsKey(step.inputs.get(0));
        Factor node = isUnchanged ? step.inputs.get(0) : script.keep(step.join);
        step.inputs.stream()
            .filter(owners::containsKey)
            .forEach(shadow -> parents.put(owners.get(shadow), node));
        nodes.add(node);
        VertexSet shared = stillNeeded(node.scope());
        if (!shared.isEmpty()) {
          live.add(script.shadow(node, shared));
          owners.put(live.get(live.size() - 1), node);
        }
      }
    }
    Collections.reverse(nodes);
    Map<Factor, Factor> reduced = new HashMap<>();
    for (Factor node : nodes) {
      Factor parent = reduced.get(parents.get(node));
      reduced.put(
          node,
          parent == null
              ? node
              : script.keep(
                  script.join(
                      List.of(
                          node, script.shadow(parent, node.scope().intersection(parent.scope()))),
                      List.of())));
    }
    return script.join(
        Stream.concat(nodes.stream().map(reduced::get), live.stream()).toList(), List.of());
  }
}
