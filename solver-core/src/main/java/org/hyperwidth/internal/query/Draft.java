package org.hyperwidth.internal.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperwidth.api.Query;
import org.jspecify.annotations.Nullable;

/** What a reader has found in one statement or rule. Columns and variables go by name. */
public final class Draft {
  /**
   * An edge.
   *
   * @param block the SELECT or rule body that it belongs to
   * @param isContext whether it only ties columns together, and is left out if an edge does so
   * @param filler the vertex that it gets if it has no other
   */
  public record Edge(
      String name,
      String table,
      int block,
      boolean isContext,
      @Nullable String filler,
      Set<String> columns) {}

  /** The columns are null if no bag can apply the predicate. A doubt says why they are unknown. */
  record Predicate(
      Query.Omission omission, @Nullable Set<String> columns, @Nullable String doubt) {}

  record Key(int edge, List<String> columns, boolean isNullable) {}

  final String name;
  final int line;
  final List<Edge> edges = new ArrayList<>();
  final Equalities equalities = new Equalities();
  final Set<String> constants = new HashSet<>();
  final Map<String, Set<String>> standIns = new HashMap<>();
  final Set<String> outputs = new HashSet<>();
  final List<Edge> wholeOutputs = new ArrayList<>();
  final List<Predicate> predicates = new ArrayList<>();
  final List<Key> keys = new ArrayList<>();
  final Set<String> converted = new HashSet<>();
  final Set<String> joinedOnNull = new HashSet<>();
  final Map<String, Set<String>> joinedOptionally = new HashMap<>();
  @Nullable String outputDoubt;

  private final Set<String> taken = new HashSet<>();

  public Draft(String name, int line) {
    this.name = name;
    this.line = line;
  }

  /** Returns the wanted name, with primes if this statement has given it out before. */
  public String unique(String wanted) {
    return primed(wanted, taken);
  }

  public int edgeCount() {
    return edges.size();
  }

  public boolean isEmpty() {
    return edges.isEmpty() && predicates.isEmpty();
  }

  public Edge edge(String name, String table, int block, @Nullable String filler) {
    edges.add(new Edge(name, table, block, false, filler, new LinkedHashSet<>()));
    return edges.get(edges.size() - 1);
  }

  /** Ties together the columns of a subquery whose values come from outside. */
  public void context(String name, int block, Set<String> columns) {
    if (!columns.isEmpty()) {
      edges.add(new Edge(name, name, block, true, null, columns));
    }
  }

  public void join(String a, String b) {
    equalities.join(a, b);
  }

  public String representative(String column) {
    return equalities.representative(column);
  }

  public void fix(String column) {
    constants.add(column);
  }

  /** Says that a subquery knows a column of the enclosing query under another name. */
  public void standIn(String inner, String outer) {
    standIns.computeIfAbsent(inner, unused -> new HashSet<>()).add(outer);
  }

  public void output(String column) {
    outputs.add(column);
  }

  public void outputAll(Edge edge) {
    wholeOutputs.add(edge);
  }

  public void doubtOutput(String why) {
    outputDoubt = outputDoubt == null ? why : outputDoubt;
  }

  public void omit(Query.Omission omission, @Nullable Set<String> columns, @Nullable String doubt) {
    predicates.add(new Predicate(omission, columns, doubt));
  }

  /** Gives the last edge a key. */
  public void key(List<String> columns, boolean isNullable) {
    keys.add(new Key(edges.size() - 1, columns, isNullable));
  }

  /** Notes a join through a conversion that may map two values to one. */
  public void convert(String column) {
    converted.add(column);
  }

  /** Notes a join in which null equals null. */
  public void joinOnNull(String column) {
    joinedOnNull.add(column);
  }

  /** Notes a join that a row may fail and yet stay, without a partner in this edge. */
  public void joinOptionally(Edge edge, String column) {
    joinedOptionally.computeIfAbsent(edge.name(), unused -> new HashSet<>()).add(column);
  }

  /** Takes the first name that is free, of the wanted one and those with primes. */
  public static String primed(String wanted, Set<String> taken) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "'";
    }
    return name;
  }
}
