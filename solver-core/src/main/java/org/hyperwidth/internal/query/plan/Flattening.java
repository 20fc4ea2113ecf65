package org.hyperwidth.internal.query.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.Unfolding;
import org.hyperwidth.internal.query.tree.Bound;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Aggregate;
import org.hyperwidth.internal.query.tree.Expr.Column;
import org.hyperwidth.internal.query.tree.Expr.Operation;
import org.hyperwidth.internal.query.tree.Expr.Operator;
import org.hyperwidth.internal.query.tree.From;
import org.hyperwidth.internal.query.tree.Node;
import org.hyperwidth.internal.query.tree.Place;
import org.hyperwidth.internal.query.tree.Table;
import org.hyperwidth.internal.query.tree.Type;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Selection} of a tree, by putting views and CTEs in place of their names. */
final class Flattening {
  private static final int MOST_TABLES = 256;
  private static final int SHOWN_LENGTH = 60;

  /** One unfolding of a SELECT. It knows the columns of each item in its FROM. */
  private record Frame(
      @Nullable Frame outer, String prefix, Map<Integer, Function<Column, Expr>> sources) {
    Expr find(Column column) {
      Function<Column, Expr> own = sources.get(column.source());
      return own != null ? own.apply(column) : requireNonNull(outer).find(column);
    }
  }

  private final Target target;
  private final Unfolding unfolding;
  private final List<Selection.Occurrence> tables = new ArrayList<>();
  private final List<Expr> conditions = new ArrayList<>();
  private final Set<String> edges = new HashSet<>();
  private boolean hasInlinedValue;
  private boolean hasCollation;

  private Flattening(Target target, Unfolding unfolding) {
    this.target = target;
    this.unfolding = unfolding;
  }

  static Selection of(Bound tree, Target target, Unfolding unfolding) {
    if (tree.gap() != null) {
      throw new Unplannable(tree.gap().place(), tree.gap().cause());
    }
    Flattening flattening = new Flattening(target, unfolding);
    Selection selection = flattening.selection(select(tree.root()));
    if (flattening.hasInlinedValue && flattening.hasCollation) {
      throw new Unplannable(
          "a collation beside a value that a subquery works out, and so gives one of its own");
    }
    return selection;
  }

  private static Node.Select select(Node query) {
    if (query instanceof Node.Arms) {
      throw new Unplannable("a set operation such as UNION");
    }
    return query instanceof Node.With with ? select(with.body()) : (Node.Select) query;
  }

  private Selection selection(Node.Select query) {
    Frame frame = new Frame(null, "", new HashMap<>());
    join(query, frame);
    if (!query.rest().isEmpty()) {
      throw new Unplannable("a star for a table that the schema lacks; give --schema");
    }
    List<Node.Item> items =
        query.items().stream()
            .map(item -> new Node.Item(item.name(), flat(item.value(), frame), true))
            .toList();
    Node.Finish finish = query.finish();
    return new Selection(
        tables,
        conditions,
        items,
        finish.isDistinct(),
        finish.groups().stream().map(key -> key(key, items, frame)).toList(),
        finish.having() == null ? null : flat(finish.having(), frame),
        finish.orders().stream().map(key -> key(key, items, frame)).toList(),
        finish.limit());
  }

  private Selection.Key key(Node.Key key, List<Node.Item> items, Frame frame) {
    Expr value =
        key.value() == null
            ? items.get(key.item() - 1).value()
            : flat(key.value() instanceof Expr.Named alias ? alias.value : key.value(), frame);
    if (key.value() != null && !(key.value() instanceof Expr.Named) && Formulas.isConstant(value)) {
      throw new Unplannable(
          key.value().place(),
          "GROUP BY or ORDER BY a constant, which may be taken for a position");
    }
    int item =
        key.item() > 0
            ? key.item()
            : 1 + items.stream().map(own -> own.value().bare()).toList().indexOf(value.bare());
    return new Selection.Key(value, item, key.direction());
  }

  private void join(Node.Select query, Frame frame) {
    unfolding.spend(Unfolding.TABLE);
    List<Expr> pending = new ArrayList<>();
    if (query.from() != null) {
      add(query.from(), frame, pending);
    }
    query.where().forEach(filter -> pending.add(filter.condition()));
    pending.forEach(condition -> conditions.addAll(flat(condition, frame).split(Operator.AND)));
  }

  /** The tree has a gap for each join that is no inner join, and for each function in FROM. */
  private void add(From from, Frame frame, List<Expr> pending) {
    if (from instanceof From.Join join) {
      add(join.left(), frame, pending);
      add(join.right(), frame, pending);
      for (From.Using using : join.using()) {
        boolean mayFail =
            !using.left().type().matchesExactly(using.right().type())
                && !target.flavour.isForgiving();
        pending.add(
            new Operation(
                Operator.EQUAL,
                List.of("", " = ", ""),
                List.of(using.left(), using.right()),
                Type.BOOLEAN,
                mayFail,
                using.place()));
      }
      pending.addAll(join.on());
    } else if (from instanceof From.Group group) {
      add(group.inside(), frame, pending);
    } else if (from instanceof From.Scan scan) {
      frame.sources.put(scan.id(), scan(scan, frame));
    } else {
      From.Use use = (From.Use) from;
      frame.sources.put(use.id(), inline(use, frame));
    }
  }

  private Function<Column, Expr> scan(From.Scan scan, Frame frame) {
    int place = tables.size();
    if (place == MOST_TABLES) {
      throw new Unplannable("more tables than the limit of " + MOST_TABLES);
    }
    Table table = Objects.requireNonNullElse(scan.table(), Table.EMPTY);
    IntFunction<Column> listed =
        i ->
            new Column(
                place,
                i,
                table.columns().get(i).name(),
                table.columns().get(i).type(),
                false,
                Place.NOWHERE);
    List<Set<Column>> keys =
        table.keys().stream()
            .filter(
                key ->
                    (key.isPrimary() && !target.hasNullKeys())
                        || table.places(key).stream()
                            .noneMatch(i -> table.columns().get(i).isNullable()))
            .map(key -> table.places(key).stream().map(listed::apply).collect(Collectors.toSet()))
            .toList();
    tables.add(
        new Selection.Occurrence(
            Draft.primed(frame.prefix + scan.label(), edges), scan.name(), keys));
    Map<String, Column> guessed = new HashMap<>();
    return column -> {
      if (column.index() < 0) {
        return guessed.computeIfAbsent(
            column.name().key(),
            unused -> new Column(place, ~0, column.name(), Type.UNKNOWN, false, Place.NOWHERE));
      } else if (table.columns().get(column.index()).isComputed()) {
        throw new Unplannable(
            "the column " + column.name().text() + ", which is worked out as it is read");
      }
      hasCollation |= !column.type().collation().isEmpty();
      return listed.apply(column.index());
    };
  }

  private Function<Column, Expr> inline(From.Use use, Frame frame) {
    if (use.query().beyondJoins != null) {
      throw new Unplannable(use.place(), use.label() + ", which " + use.query().beyondJoins);
    }
    Node.Select query = select(use.query().query);
    if (query.finish().isDistinct() || !query.finish().orders().isEmpty()) {
      throw new Unplannable(use.place(), "DISTINCT or ORDER BY in " + use.label());
    }
    // Even an item that nothing uses might be an aggregate, or return rows.
    query.items().stream()
        .flatMap(item -> Formulas.parts(item.value()))
        .forEach(this::requireListed);
    Frame inner = new Frame(frame, frame.prefix + use.label() + ".", new HashMap<>());
    join(query, inner);
    return column -> {
      if (column.index() < 0) {
        Node.Rest rest = query.rest().get(~column.index());
        return inner.find(
            new Column(
                rest.source(), rest.index(), column.name(), column.type(), false, column.place()));
      }
      Expr value = flat(query.items().get(column.index()).value(), inner);
      if (Formulas.isConstant(value)) {
        throw new Unplannable(
            use.place(),
            "a constant among the results of " + use.label() + ", which gives it a type");
      }
      hasInlinedValue |= !(value.bare() instanceof Column);
      return bracketed(value);
    };
  }

  private static Expr bracketed(Expr value) {
    return value.bare() instanceof Column
        ? value.bare()
        : new Operation(
            Operator.BRACKETS,
            List.of("(", ")"),
            List.of(value.bare()),
            value.type(),
            false,
            Place.NOWHERE);
  }

  private void requireListed(Expr part) {
    unfolding.spend(1);
    if (part instanceof Expr.Unplaced name) {
      throw new Unplannable(name.place(), "a name in doubt: " + name.cause());
    } else if (part instanceof Expr.Parameter) {
      throw new Unplannable(part.place(), "a parameter");
    } else if (part instanceof Expr.Opaque
        || part instanceof Expr.Member
        || part instanceof Expr.Element
        || part instanceof Expr.Subquery) {
      String text = part.place().text();
      throw new Unplannable(
          part.place(),
          "an expression that is not on the list: "
              + (text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text));
    }
  }

  private Expr flat(Expr expression, Frame frame) {
    requireListed(expression);
    if (expression instanceof Column column) {
      return frame.find(column);
    } else if (expression instanceof Expr.Named alias) {
      Expr value = flat(alias.value, frame);
      if (Formulas.isConstant(value)) {
        throw new Unplannable(alias.place(), "the alias of a constant in an expression");
      }
      return bracketed(value);
    } else if (expression instanceof Aggregate call) {
      return new Aggregate(
          call.total(),
          call.isDistinct(),
          call.argument() == null ? null : flat(call.argument(), frame),
          Place.NOWHERE);
    } else if (expression instanceof Operation own) {
      List<Expr> operands = new ArrayList<>();
      for (Expr operand : own.operands()) {
        operands.add(flat(operand, frame));
      }
      return new Operation(
          own.operator(), own.words(), operands, own.type(), own.mayFail(), Place.NOWHERE);
    }
    Expr.Literal literal = (Expr.Literal) expression;
    unfolding.spend(literal.sql().length() / Unfolding.TABLE);
    return new Expr.Literal(literal.sql(), literal.type(), Place.NOWHERE);
  }
}
