package org.hyperwidth.internal.query.edges;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.internal.query.Unfolding;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.From;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Shared;
import org.jspecify.annotations.Nullable;

/** Makes edges of one FROM clause, and joins them. */
final class Joins {
  // Each use of a view copies its tables, and beyond this many the search gains little from them.
  private static final int MOST_EDGES_FOR_INLINING = 5_000;

  private record On(Expr condition, List<Relation> optional) {}

  private final Lowering lowering;
  private final Frame frame;
  private final Block block;
  private final Conditions conditions;
  private final List<On> pending = new ArrayList<>();

  Joins(Lowering lowering, Frame frame) {
    this.lowering = lowering;
    this.frame = frame;
    block = frame.block;
    conditions = new Conditions(lowering.values, frame);
  }

  /** An ON clause may name a later table, so it waits for all. */
  void add(From from) {
    item(from);
    pending.forEach(on -> conditions.require(on.condition, on.optional));
  }

  private void item(From from) {
    if (from instanceof From.Join join) {
      join(join);
    } else if (from instanceof From.Group group) {
      new Joins(lowering, frame).add(group.inside());
    } else if (from instanceof From.Scan scan) {
      Relation relation =
          relation(scan.label(), scan.name().get(scan.name().size() - 1).text(), scan.columns());
      frame.sources.put(
          scan.id(),
          scan.table() == null ? relation.with(scan.columns()) : relation.with(scan.table()));
    } else if (from instanceof From.Apply apply) {
      // The rows of a function depend on its arguments, so its edge holds those too.
      Uses arguments = lowering.values.uses(apply.arguments(), frame);
      Relation relation = relation(apply.label(), null, apply.columns()).with(apply.columns());
      relation.edge.columns().addAll(block.vertices(arguments.attributes));
      frame.sources.put(apply.id(), relation);
    } else if (from instanceof From.Use use) {
      frame.sources.put(use.id(), use(use));
    }
  }

  private Relation relation(String label, @Nullable String table, List<Name> columns) {
    lowering.unfolding.spend(Unfolding.TABLE + columns.size() / Unfolding.TABLE);
    return new Relation(frame, label, table);
  }

  private void join(From.Join join) {
    int start = block.relations.size();
    item(join.left());
    int middle = block.relations.size();
    item(join.right());
    List<Relation> optional =
        List.copyOf(
            block.relations.subList(
                join.isLeftOptional() ? start : middle,
                join.isRightOptional() ? block.relations.size() : middle));
    join.using().forEach(using -> conditions.equate(using, optional));
    join.on().forEach(condition -> pending.add(new On(condition, optional)));
  }

  private Frame.Rows use(From.Use use) {
    Shared query = use.query();
    Frame home = frame.home(query);
    home.tables.replace(query, true);
    if (query.beyondJoins == null && block.draft.edgeCount() < MOST_EDGES_FOR_INLINING) {
      // Each level of views lengthens the names.
      lowering.unfolding.spend(Unfolding.TABLE / 4 + frame.prefix.length() / Unfolding.TABLE);
      return lowering.inline(query.query, new Frame(home, block, frame.prefix + use.label() + "."));
    }
    if (query.beyondJoins == null) {
      block.draft.omit(
          use.place().omission("the query has too many tables to inline this one"), null, null);
    }
    List<Block> part = home.parts.get(query);
    if (part == null) {
      part = lowering.part(query.query, home, Expr.Role.ROWS);
      home.parts.put(query, part);
    }
    Relation relation = relation(use.label(), null, use.columns()).with(use.columns());
    part.forEach(inner -> relation.edge.columns().addAll(block.vertices(inner.borrowed.keySet())));
    block.lendTo(part);
    return relation;
  }
}
