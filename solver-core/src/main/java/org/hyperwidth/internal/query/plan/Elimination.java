package org.hyperwidth.internal.query.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Aggregate;
import org.jspecify.annotations.Nullable;

/**
 * Yannakakis' algorithm, a vertex at a time, as in InsideOut (Abo Khamis, Ngo and Rudra, PODS
 * 2016). A step joins the factors that hold one vertex. So it stays within a bag, unless it has to
 * wait for the columns of a filter. Bound vertices are summed out on the way up. The factors on the
 * outputs are then reduced by semi-joins up and down, and joined.
 */
final class Elimination {
  /** What one step takes: the factors that it uses up, and shadows of those that it only meets. */
  private record Step(List<Factor> inputs, Join join) {}

  private final Variables variables;
  private final Target target;
  private final Script script;
  private final VertexSet free;
  private final List<VertexSet> margins;
  private final List<Factor> scans;
  private final List<Factor> live = new ArrayList<>();
  private final List<Expr> filters;
  private final List<Aggregate> unstarted;
  private final List<Survivors.Stage> stages = new ArrayList<>();

  /** Whether it only finds out which rows join, and counts nothing. */
  private final boolean isTrial;

  private @Nullable Survivors survivors;

  private Elimination(
      Variables variables,
      Target target,
      Script script,
      List<VertexSet> margins,
      List<Factor> scans,
      boolean isTrial) {
    this.variables = variables;
    this.target = target;
    this.script = script;
    this.margins = margins;
    this.scans = scans;
    this.isTrial = isTrial;
    free = requireNonNull(ReadQuery.of(variables.hypergraph)).outputs();
    filters = new ArrayList<>(variables.filters);
    unstarted = new ArrayList<>(variables.early);
  }

  /** The decomposition must have the outputs at its top. */
  static String sql(
      Selection selection, Variables variables, Target target, Decomposition decomposition) {
    for (Script.Form form : Script.Form.values()) {
      Script script = new Script(selection, variables, target, form);
      Join last =
          new Elimination(
                  variables,
                  target,
                  script,
                  margins(decomposition),
                  Scans.of(variables, script),
                  false)
              .lastStep();
      if (form == Script.Form.TEMPORARY || !target.limitsCopies() || !script.hasManyCopies(last)) {
        return script.finish(last);
      }
    }
    throw new AssertionError("temporary tables need no copies");
  }

  private Join lastStep() {
    live.addAll(scans);
    for (int table = 0; table < scans.size(); table++) {
      // Duplicates would multiply in a join, so they are counted first.
      VertexSet scope = scans.get(table).scope();
      if (!variables.kept.get(table) && !variables.holdKey(scope, table)) {
        live.remove(scans.get(table));
        sumOut(script.join(List.of(scans.get(table)), takeFilters(scope)));
      }
    }
    VertexSet due = VertexSet.EMPTY;
    for (VertexSet margin : margins) {
      due = due.union(margin);
      for (int v = next(due, false); v >= 0 && !isLastStep(v); v = next(due, false)) {
        sumOut(step(v).join);
      }
    }
    if (variables.risky != null && stages.isEmpty()) {
      throw new Unplannable("a condition that may fail, and nothing to sum out before it");
    }
    // Two factors are joined in the time that their result takes.
    boolean isDone =
        live.size() <= 2 || !free.containsAll(liveVertices()) || variables.risky != null;
    return (isDone ? script.join(live, filters) : reduced()).with(List.of(), variables.late);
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

  /**
   * Returns the vertex whose step is the smallest, or -1. A bound one waits while it is tied afar.
   */
  private int next(VertexSet margin, boolean isFree) {
    return margin.intersection(liveVertices()).stream()
        .filter(v -> isFree ? free.contains(v) : !free.contains(v) && !isTiedAfar(v))
        .boxed()
        .min(Comparator.comparingInt(v -> scope(v).size()))
        .orElse(-1);
  }

  /**
   * Tells whether a filter or an aggregate ties the vertex to a column that none of its factors
   * has. Fetching that would take a product, or joins that a database misjudges.
   */
  private boolean isTiedAfar(int v) {
    return !live.stream()
        .map(Factor::scope)
        .filter(scope -> scope.contains(v))
        .reduce(VertexSet.EMPTY, VertexSet::union)
        .equals(scope(v));
  }

  /** The query's own SELECT can take a step that uses up all factors. */
  private boolean isLastStep(int v) {
    return scope(v).containsAll(liveVertices());
  }

  private Stream<VertexSet> pending() {
    return Stream.concat(filters.stream(), unstarted.stream().map(Aggregate::argument))
        .map(variables::vertices);
  }

  private VertexSet scope(int v) {
    return Stream.concat(live.stream().map(Factor::scope), pending())
        .filter(set -> set.contains(v))
        .reduce(VertexSet.EMPTY, VertexSet::union);
  }

  private List<Expr> takeFilters(VertexSet scope) {
    List<Expr> inside =
        filters.stream().filter(filter -> scope.containsAll(variables.vertices(filter))).toList();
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
            .filter(aggregate -> scope.containsAll(variables.vertices(aggregate.argument())))
            .toList();
    unstarted.removeAll(started);
    VertexSet kept = stillNeeded(scope).union(scope.intersection(free));
    boolean mayOverflow = !isTrial && script.counts() && Survivors.areNeeded(join, started, target);
    Factor result =
        isTrial
            ? script.distinct(join, kept)
            : script.group(
                mayOverflow ? join.with(List.of(survivors().of(stages.size())), List.of()) : join,
                kept,
                started);
    stages.add(new Survivors.Stage(join, result));
    live.add(result);
  }

  private Survivors survivors() {
    if (variables.risky != null) {
      throw new Unplannable(
          "a condition that may fail, over so many tables that a count may overflow before it");
    }
    if (survivors == null) {
      Elimination trial = new Elimination(variables, target, script, margins, scans, true);
      Join last = trial.lastStep();
      survivors = new Survivors(script, trial.stages, last);
    }
    return survivors;
  }

  private Join reduced() {
    // What is left of the aggregates and filters needs only outputs, and waits for the last step.
    unstarted.clear();
    List<Expr> waiting = List.copyOf(filters);
    filters.clear();
    List<Factor> nodes = new ArrayList<>();
    Map<Factor, Factor> owners = new HashMap<>();
    Map<Factor, Factor> parents = new HashMap<>();
    for (VertexSet margin : margins) {
      for (int v = next(margin, true); v >= 0; v = next(margin, true)) {
        if (nodes.isEmpty() && isLastStep(v)) {
          return script.join(live, waiting);
        }

        Step step = step(v);
        boolean isUnchanged =
            step.join.factors.size() == 1 && !owners.containsKey(step.inputs.get(0));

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
          parent == null || script.form == Script.Form.ORDERED
              ? node
              : script.keep(
                  script.join(
                      List.of(
                          node, script.shadow(parent, node.scope().intersection(parent.scope()))),
                      List.of())));
    }
    return script.join(
        Stream.concat(nodes.stream().map(reduced::get), live.stream()).toList(), waiting);
  }
}
