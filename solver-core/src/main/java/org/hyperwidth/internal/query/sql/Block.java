package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.jsqlparser.expression.Expression;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.sql.Value.Attribute;
import org.jspecify.annotations.Nullable;

/** A SELECT together with all that is inlined into it. It shares no vertex with any other. */
final class Block {
  /** For an ON clause, the joined columns are those of its two sides. */
  record Condition(Expression expression, Scope scope, Range joined) {}

  record Equation(Value left, Value right) {}

  final Draft draft;
  final int number;
  final String prefix;
  final List<Relation> relations = new ArrayList<>();

  /** The columns of enclosing queries that it uses, and its own name for each. */
  final Map<Attribute, String> borrowed = new LinkedHashMap<>();

  /** With the next, all that its rows must satisfy. */
  final List<Equation> equations = new ArrayList<>();

  final List<Condition> conditions = new ArrayList<>();

  /** The first reason why its rows are not just those of the join under these conditions. */
  @Nullable InputException obstacle;

  Block(Draft draft, int number) {
    this.draft = draft;
    this.number = number;
    prefix = number == 1 ? "" : "q" + number + ".";
  }

  /** Notes that the query uses a column, and returns its name in the draft. */
  String vertex(Attribute attribute) {
    Relation relation = attribute.relation();
    String name = relation.nameOf(attribute);
    if (relation.block != this) {
      return borrowed.computeIfAbsent(attribute, unused -> draft.unique(prefix + "outer." + name));
    }
    relation.edge.columns().add(name);
    return name;
  }

  Set<String> vertices(Set<Attribute> attributes) {
    return attributes.stream()
        .map(this::vertex)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  void output(Uses uses) {
    vertices(uses.attributes);
    vertices(uses.bare).forEach(draft::output);
    if (uses.bareDoubt != null) {
      draft.doubtOutput(uses.bareDoubt);
    }
  }

  void obstruct(Scope scope, Object node, String what) {
    obstacle = obstacle == null ? scope.error(node, "cannot plan " + what) : obstacle;
  }
}
