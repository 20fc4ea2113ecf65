package org.hyperwidth.internal.query.edges;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.Unfolding;
import org.hyperwidth.internal.query.edges.Value.Attribute;
import org.hyperwidth.internal.query.tree.Bound;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Node;

/**
 * Turns the trees of a file into drafts. A query in FROM that only selects, projects and joins is
 * inlined. Any other is a block of its own, and one edge where it is used.
 */
public final class Lowering {
  /** The columns of an inlined query. */
  record Inlined(List<Value> values, List<Relation> rest) implements Frame.Rows {
    @Override
    public Value listed(int index) {
      return values.get(index);
    }

    @Override
    public Relation open(int index) {
      return rest.get(index);
    }
  }

  final Unfolding unfolding;
  final Values values = new Values(this);
  private int blockCount;
  private int constantCount;

  public Lowering(Unfolding unfolding) {
    this.unfolding = unfolding;
  }

  public void lower(Bound statement, Draft draft) {
    part(statement.root(), new Frame(null, new Block(draft, 0), ""), Expr.Role.ROWS);
  }

  int nextConstant() {
    return constantCount++;
  }

  /** Makes blocks of a query, one for each arm of a union. */
  List<Block> part(Node query, Frame enclosing, Expr.Role role) {
    unfolding.spend(Unfolding.TABLE);
    Node body = query instanceof Node.With with ? with.body() : query;
    if (body instanceof Node.Select select) {
      Block block = new Block(enclosing.block.draft, ++blockCount);
      Frame frame = new Frame(enclosing, block, block.prefix);
      return with(query, frame, () -> List.of(block(select, frame, role)));
    }
    Frame frame = new Frame(enclosing, enclosing.block, enclosing.prefix);
    return with(
        query,
        frame,
        () -> body instanceof Node.Arms arms ? arms(arms, frame, role) : part(body, frame, role));
  }

  private List<Block> arms(Node.Arms query, Frame frame, Expr.Role role) {
    List<Block> blocks = new ArrayList<>();
    query.arms().forEach(arm -> blocks.addAll(part(arm, frame, role)));
    values.uses(query.subqueries(), frame);
    return blocks;
  }

  /**
   * Does something in sight of the CTEs of a query. Those that it does not use count all the same.
   */
  private <T> T with(Node query, Frame frame, Supplier<T> work) {
    if (!(query instanceof Node.With with)) {
      return work.get();
    }
    unfolding.spend(with.tables().size());
    with.tables().forEach(table -> frame.tables.put(table, false));
    with.changes().forEach(change -> part(change, frame, Expr.Role.ROWS));
    T result = work.get();
    for (int i = with.tables().size() - 1; i >= 0; i--) {
      if (!frame.tables.getOrDefault(with.tables().get(i), true)) {
        part(with.tables().get(i).query, frame, Expr.Role.ROWS);
      }
    }
    return result;
  }

  /** Adds the tables and conditions of a query to the block of a new frame. */
  Inlined inline(Node query, Frame frame) {
    if (query instanceof Node.With with) {
      return with(query, frame, () -> inline(with.body(), frame));
    }
    Node.Select select = (Node.Select) query;
    unfolding.spend(select.items().size() + select.rest().size());
    Inlined columns = body(select, frame);
    // Its order is lost, but not the subqueries that it sorts by.
    select.finish().orders().forEach(key -> values.uses(key.value(), frame));
    return columns;
  }

  private Inlined body(Node.Select query, Frame frame) {

    if (query.from() != null) {
      new Joins(this, frame).add(query.from());
    }
    Conditions conditions = new Conditions(values, frame);
    query
        .where()
        .forEach(
            filter ->
                conditions.require(
                    filter.condition(),
                    filter.isOuter() ? List.copyOf(frame.block.relations) : List.of()));
    return new Inlined(
        query.items().stream().map(item -> values.value(item.value(), frame)).toList(),
        query.rest().stream()
            .map(rest -> frame.source(rest.source()).open(~rest.index()))
            .toList());
  }

  private Block block(Node.Select query, Frame frame, Expr.Role role) {
    Block block = frame.block;
    unfolding.spend(query.items().size() / Unfolding.TABLE);
    Inlined columns = body(query, frame);
    if (role != Expr.Role.EXISTENCE) {
      output(query, columns, block);
    }
    Set<String> context = new LinkedHashSet<>();
    for (Value value : role == Expr.Role.MEMBERSHIP ? columns.values : List.<Value>of()) {
      if (value instanceof Attribute attribute) {
        context.add(block.vertex(attribute));
      }
    }
    finish(query.finish(), frame);
    context.addAll(block.borrowed.values());
    context.forEach(block.draft::output);
    if (!block.relations.isEmpty()) {
      block.draft.context(block.prefix + "outer", block.number, context);
    }
    return block;
  }

  /** A star makes no vertex of a column that nothing else mentions. */
  private static void output(Node.Select query, Inlined columns, Block block) {
    for (int i = 0; i < columns.values.size(); i++) {
      if (!query.items().get(i).isChosen()
          && columns.values.get(i) instanceof Attribute attribute) {
        block.draft.output(attribute.relation().nameOf(attribute));
      } else {
        block.output(Values.uses(columns.values.get(i)));
      }
    }
    columns.rest.forEach(relation -> block.draft.outputAll(relation.edge));
  }

  private void finish(Node.Finish finish, Frame frame) {
    Conditions conditions = new Conditions(values, frame);
    conditions.afterTheJoin(finish.having(), "it applies to groups");
    conditions.afterTheJoin(finish.qualify(), "it applies to windows");
    if (finish.hierarchy() != null) {
      frame.block.draft.omit(finish.hierarchy().omission("it is recursive"), null, null);
    }
    Stream.of(
            finish.groups().stream().map(Node.Key::value),
            finish.others().stream(),
            finish.orders().stream().map(Node.Key::value))
        .flatMap(keys -> keys)
        .filter(Objects::nonNull)
        .forEach(key -> frame.block.output(values.uses(key, frame)));
    values.uses(finish.subqueries(), frame);
  }
}
