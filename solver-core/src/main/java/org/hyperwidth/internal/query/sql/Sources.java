package org.hyperwidth.internal.query.sql;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.LateralSubSelect;
import net.sf.jsqlparser.statement.select.Select;
import org.hyperwidth.internal.query.Unfolding;
import org.hyperwidth.internal.query.sql.FromClause.Item;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.From;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Place;
import org.hyperwidth.internal.query.tree.Type;
import org.jspecify.annotations.Nullable;

/** Binds what a FROM clause names: tables, functions and queries. */
record Sources(Scope scope) {
  /** It is linked if it has an ON or USING of its own. */
  Item named(Table table, String label, List<Name> columns, boolean isLinked) {
    List<Name> name = scope.name(table);
    if (!table
        .toString()
        .equals(
            table.getFullyQualifiedName() + (table.getAlias() == null ? "" : table.getAlias()))) {
      scope.gap(table, "a table with hints or options");
    }
    Derivation common = name.size() == 1 ? scope.commonTables.get(name.get(0).key()) : null;
    if (common != null) {
      return use(common, common.bind(false, false), label, columns, table);
    }
    Catalog.Found found = scope.binder.catalog.find(name);
    judge(found, name, table);
    if (found.entry() instanceof Catalog.View view) {
      Derivation derivation = scope.binder.view(view);
      return use(derivation, derivation.bind(false, true), label, columns, table);
    }
    if (found.entry() == null && isPath(name, isLinked)) {
      return function(
          table,
          List.of(new Columns(scope, label, scope.place(table)).qualified(name)),
          label,
          columns);
    }
    scope.binder.schemas.addAll(name.size() > 1 ? Set.of(name.get(0).key()) : Set.of());
    int id = scope.binder.nextSource();
    if (found.entry() instanceof Catalog.Stored stored) {
      if (found.certainty() == Catalog.Certainty.LIKELY
          && name.size() > 1
          && !stored.table().keys().isEmpty()) {
        scope.binder.source.warn(
            Name.key(name)
                + " is taken for the schema's "
                + name.get(name.size() - 1).text()
                + ", with its keys");
      }
      List<Name> names = stored.table().columns().stream().map(column -> column.name()).toList();
      Range range = listed(id, label, names, i -> stored.table().columns().get(i).type(), false);
      return Item.of(range.renamed(columns), new From.Scan(id, label, name, stored.table(), names));
    }
    if (!columns.isEmpty()) {
      scope.gap(table, "new names for the columns of a table that the schema lacks");
    }
    return Item.of(
        listed(id, label, columns, i -> Type.UNKNOWN, columns.isEmpty()),
        new From.Scan(id, label, name, null, columns));
  }

  /** A view keeps the meaning that its names had when it was made. */
  private void judge(Catalog.Found found, List<Name> name, Table table) {
    Catalog.View view = scope.text.view();
    String written = Masks.restore(table.getFullyQualifiedName());
    if (found.certainty() == Catalog.Certainty.DOUBTFUL) {
      scope.gap(
          table, "the name " + written + ", which may stand for another table than the schema's");
    } else if (view != null && !scope.binder.catalog.meansTheSame(view, name)) {
      scope.gap(table, "a view whose table " + written + " may have changed since");
    } else if (found.entry() instanceof Catalog.Unlisted) {
      scope.gap(table, "the table " + written + ", whose columns the schema does not list");
    } else if (found.certainty() == Catalog.Certainty.LIKELY) {
      scope.binder.assumptions.add(
          written + " is taken for the only table of that name in the schema");
    }
  }

  /** In BigQuery, Redshift and others, {@code FROM orders o, o.items} walks through an array. */
  private boolean isPath(List<Name> name, boolean isLinked) {
    String first = name.get(0).key();
    if (!scope.flavour.guesses() || name.size() < 2) {
      return false;
    }
    Scope home =
        scope.outwards().stream()
            .filter(own -> own.ranges.containsKey(first))
            .findFirst()
            .orElse(null);
    // A table or an alias may be spelled as a schema.
    if (home == null
        || scope.binder.schemas.contains(first)
        || (isLinked && !home.aliased.contains(first))) {
      return false;
    }
    Range owner = requireNonNull(home.ranges.get(first));
    boolean isKnown = !owner.known(name.get(1), Place.NOWHERE).isEmpty();
    if (!isKnown && !owner.open().isEmpty()) {
      scope.binder.source.warn(
          Name.key(name) + " is read as an array in " + first + ", and not as a table");
    }
    return isKnown || !owner.open().isEmpty();
  }

  private Range listed(
      int id, String label, List<Name> names, IntFunction<Type> types, boolean isOpen) {
    Range.Opening own = Range.Opening.of(id, label);
    scope.binder.unfolding.spend(names.size() / Unfolding.TABLE);
    return new Range(
        IntStream.range(0, names.size())
            .mapToObj(i -> field(id, i, names.get(i), types.apply(i), false, label))
            .toList(),
        isOpen ? List.of(own) : List.of(),
        own);
  }

  private static Range.Field field(
      int id, int index, Name name, Type type, boolean isChosen, String label) {
    return new Range.Field(
        name, new Expr.Column(id, index, name, type, false, Place.NOWHERE), isChosen, label);
  }

  /** Without any columns, it may have all. */
  Item opaque(List<Expr> arguments, String label, List<Name> columns) {
    int id = scope.binder.nextSource();
    return Item.of(
        listed(id, label, columns, i -> Type.UNKNOWN, columns.isEmpty()),
        new From.Apply(id, label, arguments, columns));
  }

  Item function(Object call, List<Expr> arguments, String label, List<Name> columns) {
    scope.gap(call, "a function in FROM");
    Item item = opaque(arguments, label, columns);
    item.range().open().forEach(own -> own.assume(Name.made(label), false, Place.NOWHERE));
    return item;
  }

  Range renamed(Range range, List<Name> columns, FromItem item) {
    if (!columns.isEmpty() && !range.open().isEmpty()) {
      throw scope
          .place(item)
          .error(
              "new names for the columns of "
                  + range.open().get(0).label()
                  + " need CREATE TABLE statements or --schema");
    }
    return range.renamed(columns);
  }

  Item derived(Select query, String label, List<Name> columns, FromItem item) {
    Derivation derivation = new Derivation(query, columns, scope);
    return use(
        derivation, derivation.bind(item instanceof LateralSubSelect, false), label, columns, item);
  }

  private Item use(
      Derivation derivation,
      Derivation.@Nullable Made made,
      String label,
      List<Name> columns,
      FromItem item) {
    List<Name> names = new ArrayList<>(columns);
    derivation.columns.stream().skip(columns.size()).forEach(names::add);
    if (made == null) {
      scope.gap(item, "a recursive query");
      return opaque(List.of(), label, List.copyOf(names));
    }
    int id = scope.binder.nextSource();
    Range inner = made.result().columns();
    scope.binder.unfolding.spend(inner.fields().size() + inner.open().size());
    Range range;
    if (made.query().beyondJoins == null) {
      range = renamed(passedOn(inner, id, label), names, item);
    } else {
      inner.names().stream().skip(names.size()).forEach(names::add);
      range = listed(id, label, names, i -> Type.OTHER, names.isEmpty() || made.result().isOpen());
    }
    return Item.of(range, new From.Use(id, label, made.query(), range.names(), scope.place(item)));
  }

  /** Each use of a query learns the columns of its unlisted tables on its own. */
  private static Range passedOn(Range inner, int id, String label) {
    List<Range.Field> fields = new ArrayList<>();
    for (Range.Field own : inner.fields()) {
      fields.add(field(id, fields.size(), own.name(), own.value().type(), own.isChosen(), label));
    }
    List<Range.Opening> open = new ArrayList<>();
    for (Range.Opening own : inner.open()) {
      open.add(
          new Range.Opening(
              id, ~open.size(), own.label(), new HashMap<>(own.known()), own.hidden()));
    }
    return new Range(fields, open, null);
  }
}
