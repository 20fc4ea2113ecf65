package org.hyperwidth.internal.query.edges;

import java.util.LinkedHashSet;
import java.util.Set;
import org.hyperwidth.internal.query.edges.Value.Attribute;
import org.jspecify.annotations.Nullable;

/** What an expression depends on. */
final class Uses {
  final Set<Attribute> attributes = new LinkedHashSet<>();

  /** Those that occur outside all aggregates. */
  final Set<Attribute> bare = new LinkedHashSet<>();

  /** The columns that several tables could hold. */
  final Set<String> unplaced = new LinkedHashSet<>();

  /** Says where the first of those is, and what would help. */
  @Nullable String doubt;

  @Nullable String bareDoubt;
  boolean varies;

  /** Whether it calls a function that is not known. */
  boolean mayVary;

  void add(Attribute attribute) {
    attributes.add(attribute);
    bare.add(attribute);
  }

  void addUnplaced(String column, String why) {
    unplaced.add(column);
    doubt = doubt == null ? why : doubt;
    bareDoubt = bareDoubt == null ? why : bareDoubt;
  }

  void addAll(Uses other) {
    addAggregated(other);
    bare.addAll(other.bare);
    bareDoubt = bareDoubt == null ? other.bareDoubt : bareDoubt;
  }

  void addAggregated(Uses other) {
    attributes.addAll(other.attributes);
    unplaced.addAll(other.unplaced);
    doubt = doubt == null ? other.doubt : doubt;
    varies |= other.varies;
    mayVary |= other.mayVary;
  }

  boolean isConstant() {
    return attributes.isEmpty() && unplaced.isEmpty() && !varies;
  }

  /** Returns the most tables that it may depend on. */
  long tableCount() {
    return attributes.stream().map(Attribute::relation).distinct().count() + unplaced.size();
  }
}
