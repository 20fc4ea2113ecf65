package org.hyperwidth.internal.query.edges;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.Unfolding;
import org.hyperwidth.internal.query.edges.Value.Attribute;
import org.hyperwidth.internal.query.edges.Value.Computed;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Operation;
import org.hyperwidth.internal.query.tree.Place;
import org.jspecify.annotations.Nullable;

/** Finds what expressions stand for and depend on. Each subquery on the way becomes an edge. */
record Values(Lowering lowering) {
  /** Returns what a name stands for, or null for any other expression and for a name in doubt. */
  @Nullable Value named(Expr expression, Frame frame) {
    if (expression instanceof Expr.Column column) {
      Frame.Rows rows = frame.source(column.source());
      return column.index() >= 0
          ? rows.listed(column.index())
          : new Attribute(rows.open(~column.index()), column.name().key());
    } else if (expression instanceof Expr.Member member) {
      // A member of a structure is a column of its own.
      Value whole = named(member.whole(), frame);
      return whole instanceof Attribute structure
          ? new Attribute(structure.relation(), structure.name() + "." + member.path())
          : whole;
    } else if (expression instanceof Expr.Named alias) {
      if (!frame.aliases.containsKey(alias)) {
        frame.aliases.put(alias, value(alias.value, frame));
      }
      return frame.aliases.get(alias);
    }
    return expression instanceof Expr.Unplaced name ? only(name.candidates(), frame) : null;
  }

  /** Columns that a join has equated count once. */
  private @Nullable Value only(List<Expr> candidates, Frame frame) {
    Map<Object, Value> distinct = new HashMap<>();
    for (Expr candidate : candidates) {
      Value value = value(candidate, frame);
      distinct.putIfAbsent(
          value instanceof Attribute own
              ? frame.block.draft.representative(own.relation().nameOf(own))
              : value,
          value);
    }
    return distinct.size() == 1 ? distinct.values().iterator().next() : null;
  }

  Value value(Expr expression, Frame frame) {
    Value plain = named(expression.bare(), frame);
    return plain != null ? plain : new Computed(expression, frame, uses(expression, frame));
  }

  static Uses uses(Value value) {
    if (value instanceof Computed computed) {
      return computed.uses;
    }
    Uses uses = new Uses();
    uses.add((Attribute) value);
    return uses;
  }

  Uses uses(List<Expr> expressions, Frame frame) {
    Uses uses = new Uses();
    expressions.forEach(expression -> add(expression, frame, uses));
    return uses;
  }

  Uses uses(@Nullable Expr expression, Frame frame) {
    return uses(expression == null ? List.of() : List.of(expression), frame);
  }

  private void add(Expr expression, Frame frame, Uses uses) {
    lowering.unfolding.spend(1);
    Value value = named(expression, frame);
    if (value != null) {
      lowering.unfolding.spend(uses(value).attributes.size() / Unfolding.TABLE);
      uses.addAll(uses(value));
    } else if (expression instanceof Expr.Unplaced name && !name.isNowhere()) {
      uses.addUnplaced(name.name(), String.valueOf(name.place().error(name.cause()).getMessage()));
    } else if (expression instanceof Expr.Member member) {
      add(member.whole(), frame, uses);
    } else if (expression instanceof Expr.Element element) {
      add(element.array(), frame, uses);
      add(element.index(), frame, uses);
    } else if (expression instanceof Operation operation) {
      operation.operands().forEach(operand -> add(operand, frame, uses));
    } else if (expression instanceof Expr.Aggregate aggregate) {
      uses.addAggregated(uses(aggregate.argument(), frame));
      uses.varies = true;
    } else if (expression instanceof Expr.Opaque opaque) {
      if (opaque.nature() == Expr.Nature.AGGREGATE) {
        uses.addAggregated(uses(opaque.operands(), frame));
      } else {
        opaque.operands().forEach(operand -> add(operand, frame, uses));
      }
      uses.varies |= opaque.nature().compareTo(Expr.Nature.VARYING) >= 0;
      uses.mayVary |= opaque.nature() == Expr.Nature.UNKNOWN;
    } else if (expression instanceof Expr.Subquery subquery) {
      if (!frame.subqueries.containsKey(subquery)) {
        frame.subqueries.put(subquery, edge(subquery, frame));
      }
      uses.addAll(requireNonNull(frame.subqueries.get(subquery)));
    }
  }

  private Uses edge(Expr.Subquery subquery, Frame frame) {
    Block block = frame.block;
    Uses uses = uses(subquery.operand(), frame);
    List<Block> inner = lowering.part(subquery.query(), frame, subquery.role());
    inner.forEach(own -> own.borrowed.keySet().forEach(uses::add));
    if (!uses.attributes.isEmpty()) {
      String name = block.draft.unique(frame.prefix + "subquery" + inner.get(0).number);
      Draft.Edge edge = block.draft.edge(name, name, block.number, name + ".*");
      edge.columns().addAll(block.vertices(uses.attributes));
      block.lendTo(inner);
    }
    if (uses.doubt != null && uses.tableCount() > 1) {
      Place place = subquery.operand() == null ? subquery.place() : subquery.operand().place();
      block.draft.omit(
          place.omission("it is unknown which tables have its columns"), Set.of(), uses.doubt);
    }
    return uses;
  }
}
