package org.hyperwidth.internal.query.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Query;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.query.Assembly;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Aggregate;
import org.hyperwidth.internal.query.tree.Expr.Column;
import org.hyperwidth.internal.query.tree.Expr.Operation;
import org.hyperwidth.internal.query.tree.Expr.Operator;
import org.hyperwidth.internal.query.tree.Place;
import org.hyperwidth.internal.query.tree.Type.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The hypergraph of a plan, and where each condition and aggregate may be worked out. This is the
 * list of the safe rewrites; whatever is not on it waits for the last step.
 *
 * <ul>
 *   <li>Equated columns are one vertex if = holds between them for the same value only. Where their
 *       types differ, an expression still gets its own column, as a further vertex.
 *   <li>A condition moves if it cannot fail: to its table, or to a step that has its columns.
 *   <li>An aggregate starts early if it cannot fail, and its parts add up exactly.
 *   <li>Rows are grouped and compared only by columns whose equal values are the same value. A
 *       table that has to hand on any other column keeps all its rows.
 * </ul>
 */
final class Variables {
  /** A column as it is joined, or its own copy. */
  private record Slot(Column column, boolean isCopy) {}

  final Hypergraph hypergraph;

  /** For each table, the conditions on it alone. */
  final List<List<Expr>> local = new ArrayList<>();

  /** The conditions on several tables that any step may apply. */
  final List<Expr> filters = new ArrayList<>();

  /** Those that wait for the last step. */
  final List<Expr> late = new ArrayList<>();

  /** The one that may fail, if there is one. It must see only rows that pass all the others. */
  final @Nullable Expr risky;

  /** The aggregates that can be taken on the way up. */
  final List<Aggregate> early = new ArrayList<>();

  /** The tables whose rows reach the last step one by one. */
  final BitSet kept = new BitSet();

  private final Selection selection;
  private final Draft draft = new Draft("", 1);
  private final List<Draft.Edge> edges = new ArrayList<>();
  private final Map<Slot, String> names = new LinkedHashMap<>();
  private final Set<Column> copied = new HashSet<>();
  private final Set<Column> neverNull = new HashSet<>();
  private final Map<Slot, Integer> vertices = new HashMap<>();
  private final List<List<Column>> members = new ArrayList<>();

  Variables(Selection selection, Target target) {
    this.selection = selection;
    for (Selection.Occurrence table : selection.tables()) {
      edges.add(draft.edge(table.edge(), table.table(), 0, null));
      local.add(new ArrayList<>());
    }
    List<Expr> others = new ArrayList<>(selection.conditions());
    others.removeIf(this::equate);
    copyMixedColumns();
    List<Expr> failing = others.stream().filter(Formulas::mayFail).toList();
    if (failing.size() > 1) {
      throw new Unplannable("several conditions that may fail, of which one may guard another");
    }
    if (failing.stream()
        .flatMap(Formulas::parts)
        .anyMatch(
            part ->
                part instanceof Operation own
                    && (own.operator() == Operator.AND || own.operator() == Operator.OR))) {
      throw new Unplannable("a condition that may fail, with parts of which one may guard another");
    }
    risky = failing.isEmpty() ? null : failing.get(0);
    // With a column of its own, its table is never merged into another.
    copied.addAll(Formulas.columns(risky));
    Formulas.columns(risky).forEach(column -> kept.set(column.source()));
    output(Formulas.columns(risky));
    others.stream().filter(condition -> !failing.contains(condition)).forEach(this::require);
    selection.aggregates().forEach(aggregate -> place(aggregate, target));
    selection.results().forEach(result -> output(Formulas.columns(result)));
    kept.set(0, selection.keepsRows() ? edges.size() : 0);
    kept.stream().forEach(table -> draft.outputAll(edges.get(table)));
    hypergraph = Assembly.of(List.of(draft), () -> Hypergraph.numbered(0, List.of()));
    number();
  }

  /** Returns whether the condition is a join that makes one vertex of two columns. */
  private boolean equate(Expr condition) {
    if (!(condition instanceof Operation test
        && (test.operator() == Operator.EQUAL || test.operator() == Operator.SAME)
        && test.operands().get(0).bare() instanceof Column left
        && test.operands().get(1).bare() instanceof Column right
        && left.source() != right.source()
        && left.type().matchesExactly(right.type()))) {
      return false;
    }
    if (test.operator() == Operator.EQUAL) {
      neverNull.add(left);
    } else if (!left.type().equals(right.type()) || left.type().is(Kind.UNKNOWN)) {
      return false;
    }
    draft.join(name(new Slot(left, false)), name(new Slot(right, false)));
    return true;
  }

  private void copyMixedColumns() {
    for (List<Slot> equal :
        names.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    slot -> draft.representative(requireNonNull(names.get(slot)))))
            .values()) {
      if (equal.stream().map(slot -> slot.column.type()).distinct().count() > 1) {
        equal.forEach(slot -> copied.add(slot.column));
      }
    }
  }

  private static boolean areExact(Set<Column> columns) {
    return columns.stream().allMatch(column -> column.type().isExact());
  }

  private void require(Expr condition) {
    Set<Column> columns = Formulas.columns(condition);
    if (Formulas.tableCount(condition) <= 1) {
      local.get(columns.stream().mapToInt(Column::source).findFirst().orElse(0)).add(condition);
    } else if (areExact(columns)) {
      filters.add(condition);
      keepTogether(columns);
    } else {
      late.add(condition);
      output(columns);
    }
  }

  private void place(Aggregate aggregate, Target target) {
    Expr argument = aggregate.argument();
    Set<Column> columns = Formulas.columns(argument);
    if (argument == null || columns.isEmpty()) {
      return;
    }
    boolean hasExactParts =
        switch (aggregate.total()) {
          case COUNT -> true;
          case MIN, MAX -> argument.type().isExact() || argument.type().isNumber();
          case SUM, AVG -> target.sumsInParts(argument.type());
        };
    if (hasExactParts
        && !aggregate.isDistinct()
        && !Formulas.mayFail(argument)
        && (areExact(columns) || Formulas.tableCount(argument) == 1)) {
      early.add(aggregate);
      keepTogether(columns);
    } else {
      output(columns);
    }
  }

  private void keepTogether(Set<Column> columns) {
    draft.omit(
        Place.NOWHERE.omission(""),
        columns.stream().map(this::slot).map(this::name).collect(Collectors.toSet()),
        null);
  }

  private void output(Set<Column> columns) {
    for (Column column : columns) {
      draft.output(name(slot(column)));
      // The vertex that it is a copy of has its value, and is an output at no cost.
      draft.output(names.getOrDefault(new Slot(column, false), ""));
      if (!column.type().isExact()) {
        kept.set(column.source());
      }
    }
  }

  private Slot slot(Column column) {
    return new Slot(column, copied.contains(column));
  }

  private String name(Slot slot) {
    Draft.Edge edge = edges.get(slot.column.source());
    String name =
        names.computeIfAbsent(
            slot, unused -> draft.unique(edge.name() + "." + slot.column.name().text()));
    edge.columns().add(name);
    return name;
  }

  private void number() {
    Map<String, Slot> byName = new HashMap<>();
    names.forEach((slot, name) -> byName.put(name, slot));
    Query query = hypergraph.origin().query().orElseThrow();
    for (int v = 0; v < hypergraph.vertexCount(); v++) {
      List<Slot> slots = query.columns(v).stream().map(byName::get).toList();
      members.add(slots.stream().map(Slot::column).toList());
      for (Slot slot : slots) {
        vertices.put(slot, v);
      }
    }
  }

  /** Returns the vertex that an expression reads a column from. */
  int vertex(Column column) {
    return vertices.getOrDefault(slot(column), -1);
  }

  VertexSet vertices(@Nullable Expr expression) {
    return VertexSet.of(Formulas.columns(expression).stream().mapToInt(this::vertex).toArray());
  }

  List<Column> members(int vertex) {
    return members.get(vertex);
  }

  /** A row in which a column under = is null is in no result. */
  boolean mayBeNull(int vertex) {
    return members.get(vertex).size() == 1
        || members.get(vertex).stream().noneMatch(neverNull::contains);
  }

  /** Guards each place that groups or compares by a vertex. */
  void requireExact(int vertex) {
    Column column = members.get(vertex).get(0);
    if (!column.type().isExact()) {
      throw new Unplannable(
          "the column " + column.name().text() + ", whose equal values may differ");
    }
  }

  /** Tells whether some vertices hold a key of a table. */
  boolean holdKey(VertexSet set, int table) {
    return selection.tables().get(table).keys().stream()
        .anyMatch(
            key ->
                key.stream()
                    .allMatch(
                        column ->
                            set.contains(vertices.getOrDefault(new Slot(column, false), -1))
                                || set.contains(vertex(column))));
  }

  /** Tells whether the join has at most one row for each row of some table. */
  boolean followKeys() {
    for (int root = 0; root < edges.size(); root++) {
      Set<Integer> reached = new HashSet<>(Set.of(root));
      VertexSet known = hypergraph.edge(root);
      for (int count = 0; count < reached.size(); ) {
        count = reached.size();
        for (int table = 0; table < edges.size(); table++) {
          if (!reached.contains(table) && holdKey(known, table)) {
            reached.add(table);
            known = known.union(hypergraph.edge(table));
          }
        }
      }
      if (reached.size() == edges.size()) {
        return true;
      }
    }
    return false;
  }
}
