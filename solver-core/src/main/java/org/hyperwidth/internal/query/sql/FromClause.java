package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.Join;
import net.sf.jsqlparser.statement.select.LateralView;
import net.sf.jsqlparser.statement.select.ParenthesedFromItem;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.select.Values;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.From;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Place;
import org.hyperwidth.internal.query.tree.Type;
import org.hyperwidth.internal.query.tree.Type.Kind;
import org.jspecify.annotations.Nullable;

/** Binds the items and joins of one FROM clause, and puts their names into its scope. */
final class FromClause {
  /** An ON clause may name a later table, so a join is made only when all are known. */
  record Item(Range range, Supplier<From> node) {
    static Item of(Range range, From node) {
      return new Item(range, () -> node);
    }
  }

  private final Scope scope;
  private final Sources sources;
  private @Nullable Item whole;

  FromClause(Scope scope) {
    this.scope = scope;
    sources = new Sources(scope);
  }

  FromClause add(@Nullable FromItem first, @Nullable List<Join> joins) {
    if (first != null) {
      append(chain(first, Syntax.list(joins)));
    }
    return this;
  }

  void add(LateralView view) {
    String label =
        scope
            .name(
                (view.getTableAlias() == null ? view.getColumnAlias() : view.getTableAlias())
                    .getName())
            .key();
    Item item =
        sources.function(
            view,
            scope.expressions().within(Syntax.children(view.getGeneratorFunction())),
            label,
            List.of());
    item.range
        .open()
        .get(0)
        .assume(scope.name(view.getColumnAlias().getName()), false, scope.place(view));
    scope.ranges.put(label, item.range);
    append(item);
  }

  private void append(Item item) {
    whole = product(whole, item);
    scope.all = whole.range;
  }

  @Nullable From finish() {
    return whole == null ? null : whole.node.get();
  }

  private static Item product(@Nullable Item left, Item right) {
    return left == null
        ? right
        : new Item(
            left.range.beside(right.range),
            () ->
                new From.Join(
                    left.node.get(), right.node.get(), false, false, List.of(), List.of()));
  }

  private Item chain(FromItem first, List<Join> joins) {
    Range outside = scope.all;
    // A comma binds less tightly than JOIN, so USING looks back no further than the last one.
    Item beforeComma = null;
    Item left = item(first, false);
    for (Join join : joins) {
      scope.all = outside.beside(product(beforeComma, left).range);
      Item right =
          item(
              join.getFromItem(),
              !join.getOnExpressions().isEmpty() || !join.getUsingColumns().isEmpty());
      if (join.isSimple()
          && join.getUsingColumns().isEmpty()
          && join.getOnExpressions().isEmpty()) {
        beforeComma = product(beforeComma, left);
        left = right;
      } else {
        if (scope.flavour.joinsAcrossCommas() && beforeComma != null) {
          left = product(beforeComma, left);
          beforeComma = null;
        }
        left = joined(join, left, right);
      }
    }
    return product(beforeComma, left);
  }

  private Item joined(Join join, Item left, Item right) {
    boolean isOuter =
        !join.isSemi() && (join.isLeft() || join.isRight() || join.isFull() || join.isOuter());
    if (isOuter) {
      scope.binder.source.warn(
          "the outer join with " + label(join.getFromItem()) + " is read as an inner join");
      scope.gap(join, "an outer join");
    } else if (join.isSemi()
        || join.isAsOf()
        || join.isAny()
        || join.isAll()
        || join.isArray()
        || join.isWindowJoin()
        || join.isApply()) {
      scope.gap(join, "this kind of join");
    }
    List<From.Using> using = new ArrayList<>();
    Range range = merged(join, left.range, right.range, using);
    return new Item(
        range,
        () -> {
          From first = left.node.get();
          From second = right.node.get();
          scope.joined = range;
          List<Expr> on = join.getOnExpressions().stream().map(scope.expressions()::bind).toList();
          scope.joined = Range.EMPTY;
          return new From.Join(
              first,
              second,
              isOuter && (join.isRight() || join.isFull()),
              isOuter && !join.isRight(),
              List.copyOf(using),
              on);
        });
  }

  private Range merged(Join join, Range left, Range right, List<From.Using> using) {
    List<Name> shared =
        join.isNatural()
            ? commonColumns(join, left, right)
            : join.getUsingColumns().stream()
                .map(column -> scope.name(column.getColumnName()))
                .toList();
    if (shared.isEmpty()) {
      return left.beside(right);
    }
    List<Range.Field> merged = new ArrayList<>();
    List<Range.Field> fields = new ArrayList<>(left.fields());
    List<Range.Field> rightFields = new ArrayList<>(right.fields());
    Place place = scope.place(join);
    for (Name name : shared) {
      From.Using pair = new From.Using(only(name, left, place), only(name, right, place), place);
      using.add(pair);
      rightFields.removeIf(field -> field.name().key().equals(name.key()));
      if (scope.flavour.mergesUsingColumns() || name.among(fields, Range.Field::name).isEmpty()) {
        fields.removeIf(field -> field.name().key().equals(name.key()));
        merged.add(new Range.Field(name, common(pair), false, "a join"));
      }
    }
    merged.addAll(fields);
    merged.addAll(rightFields);
    return new Range(
        merged,
        left.beside(right).open().stream().map(table -> table.hiding(shared)).toList(),
        null);
  }

  /** Returns the one of two equal columns that has the type of the merged column. */
  private Expr common(From.Using pair) {
    Type left = pair.left().type();
    Type right = pair.right().type();
    if (scope.flavour.guesses()
        || !scope.flavour.mergesUsingColumns()
        || left.equals(right)
        || left.matchesExactly(right)) {
      return scope.flavour.mergesUsingColumns()
              && !scope.flavour.guesses()
              && left.is(Kind.INTEGER)
              && left.bits() < right.bits()
          ? pair.right()
          : pair.left();
    }
    scope.binder.gap(pair.place(), "USING on columns of different types");
    return pair.left();
  }

  private Expr only(Name name, Range side, Place place) {
    Columns columns = new Columns(scope, name.text(), place);
    return Objects.requireNonNullElseGet(
        columns.in(side, name, true), () -> columns.nowhere(name.key()));
  }

  private List<Name> commonColumns(Join join, Range left, Range right) {
    List<Range.Opening> unknown = left.beside(right).open();
    Place place = scope.place(join);
    if (!unknown.isEmpty()) {
      throw place.error(
          "NATURAL JOIN needs the columns of "
              + unknown.get(0).label()
              + "; give CREATE TABLE statements or --schema");
    }
    return left.names().stream()
        .filter(name -> !right.known(name, place).isEmpty())
        .distinct()
        .toList();
  }

  private String label(FromItem item) {
    if (item.getAlias() != null) {
      return scope.name(item.getAlias().getName()).text();
    }
    return item instanceof Table table
        ? scope.name(table).stream().map(Name::text).collect(Collectors.joining("."))
        : "subquery" + (scope.ranges.size() + 1);
  }

  private String key(FromItem item, String label) {
    return item.getAlias() != null
        ? scope.name(item.getAlias().getName()).key()
        : item instanceof Table table ? Name.key(scope.name(table)) : label;
  }

  private Item item(FromItem item, boolean isLinked) {
    String label = label(item);
    List<Name> columns =
        item.getAlias() == null
            ? List.of()
            : Syntax.list(item.getAlias().getAliasColumns()).stream()
                .map(column -> scope.name(column.name))
                .toList();
    boolean isReshaped = item.getPivot() != null || item.getUnPivot() != null;
    if (isReshaped || item.getSampleClause() != null) {
      scope.gap(item, "a pivot or a sample");
    }
    Item made;
    if (item instanceof ParenthesedFromItem group
        && group.getFromItem() instanceof Values rows
        && Syntax.list(group.getJoins()).isEmpty()) {
      made = sources.derived(rows, label, columns, item);
    } else if (item instanceof ParenthesedFromItem group) {
      List<String> visible = List.copyOf(scope.ranges.keySet());
      made = chain(group.getFromItem(), Syntax.list(group.getJoins()));
      if (item.getAlias() == null) {
        return made;
      }
      // The alias hides the tables inside, so their ON clauses cannot wait.
      From inside = new From.Group(made.node.get());
      scope.ranges.keySet().retainAll(visible);
      made = Item.of(sources.renamed(made.range, columns, item), inside);
    } else if (isReshaped && item instanceof Table) {
      made = sources.opaque(List.of(), label, List.of());
    } else if (item instanceof Table table) {
      made = sources.named(table, label, columns, isLinked);
    } else if (item instanceof Select query) {
      made = sources.derived(query, label, columns, item);
    } else {
      made =
          sources.function(item, scope.expressions().within(Syntax.children(item)), label, columns);
    }
    if (item.getAlias() != null) {
      scope.aliased.add(key(item, label));
    }
    if (scope.ranges.putIfAbsent(key(item, label), made.range) != null) {
      throw scope.place(item).error("two tables are named " + label + "; give each an alias");
    }
    return made;
  }
}
