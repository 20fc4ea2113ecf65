package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.Select;
import org.hyperwidth.internal.query.sql.Value.Attribute;

/** Makes edges of what a FROM clause names: tables, functions, and queries that it may inline. */
record Sources(Translator translator, Scope scope) {
  // Each use of a view copies its tables, so views of views can grow without bound.
  private static final int MOST_EDGES_FOR_INLINING = 5_000;

  Range named(Table table, String label, List<Name> columns) {
    List<Name> name = FromClause.name(table);
    Derivation derivation = name.size() == 1 ? scope.commonTables.get(name.get(0).key()) : null;
    Catalog.Entry entry = translator.catalog.find(name);
    if (derivation == null && entry instanceof Catalog.View view) {
      derivation = translator.view(view, scope.block);
    }
    if (!Masks.restore(table)
        .equals(
            Masks.restore(
                table.getFullyQualifiedName()
                    + (table.getAlias() == null ? "" : table.getAlias())))) {
      scope.block.obstruct(scope, table, "a table with hints or options");
    }
    if (derivation != null) {
      return derived(derivation, label, columns, false, table);
    }
    Relation relation = new Relation(scope.block, scope.prefix, label, name);
    if (entry instanceof Catalog.Table known) {
      return declared(relation, known).renamed(columns);
    }
    if (!columns.isEmpty()) {
      scope.block.obstruct(
          scope, table, "new names for the columns of a table that the schema lacks");
    }
    return listed(relation, columns);
  }

  private Range declared(Relation relation, Catalog.Table table) {
    List<Range.Field> fields = new ArrayList<>();
    table
        .columns()
        .forEach(
            column -> fields.add(new Range.Field(column.name(), relation.declare(column), false)));
    for (Catalog.Key key : table.keys()) {
      List<Attribute> parts = new ArrayList<>();
      boolean isNullable = false;
      for (int i = 0; i < fields.size(); i++) {
        if (key.columns().contains(fields.get(i).name())) {
          parts.add((Attribute) fields.get(i).value());
          isNullable |= !key.isPrimary() && table.columns().get(i).isNullable();
        }
      }
      scope.block.draft.key(parts.stream().map(relation::nameOf).toList(), isNullable);
      if (!isNullable) {
        relation.keys.add(parts);
      }
    }
    return new Range(fields, List.of(), relation);
  }

  /** Without any columns, the relation may have all. */
  private static Range listed(Relation relation, List<Name> columns) {
    return new Range(
        columns.stream()
            .map(
                name ->
                    new Range.Field(
                        name, relation.declare(new Catalog.Column(name, "", true, null)), false))
            .toList(),
        columns.isEmpty() ? List.of(relation) : List.of(),
        relation);
  }

  Range opaque(String label, List<Name> columns) {
    return listed(new Relation(scope.block, scope.prefix, label, List.of()), columns);
  }

  /** The rows of a function depend on its arguments, so its edge holds those too. */
  Range function(Object call, String label, List<Name> columns) {
    scope.block.obstruct(scope, call, "a function in FROM");
    Uses arguments = translator.expressions.uses(Syntax.children(call), scope);
    Relation relation = new Relation(scope.block, scope.prefix, label, List.of());
    relation.edge.columns().addAll(scope.block.vertices(arguments.attributes));
    Range range = listed(relation, columns);
    if (columns.isEmpty()) {
      relation.assume(new Name(label, false));
    }
    return range;
  }

  Range renamed(Range range, List<Name> columns, FromItem item) {
    if (!columns.isEmpty() && !range.open().isEmpty()) {
      throw scope.error(
          item,
          "new names for the columns of "
              + range.open().get(0).alias
              + " need CREATE TABLE statements or --schema");
    }
    return range.renamed(columns);
  }

  Range derived(
      Derivation derivation, String label, List<Name> columns, boolean isLateral, FromItem item) {
    Select query = derivation.query;
    List<Name> names = new ArrayList<>(columns);
    derivation.columns.stream().skip(columns.size()).forEach(names::add);
    derivation.isUsed = true;
    if (query == null || derivation.isBeingRead) {
      scope.block.obstruct(scope, item, "a recursive query, or one that changes rows");
      return opaque(label, names);
    }
    derivation.isBeingRead = true;
    try {
      String obstacle = Translator.obstacleToInlining(query);
      if (obstacle == null && scope.block.draft.edgeCount() < MOST_EDGES_FOR_INLINING) {
        Scope inner = derivation.scope.inner(scope.block, scope.prefix + label + ".");
        inner.mayCorrelate |= isLateral;
        return renamed(translator.inline(query, inner), names, item);
      }
      if (obstacle == null) {
        scope.block.draft.omit(
            scope.omission(item, "the query has too many tables to inline this one"), null, null);
      }
      scope.block.obstruct(
          scope, item, label + ", which " + (obstacle == null ? "is too large" : obstacle));
      return asOneEdge(derivation, query, label, names, isLateral);
    } finally {
      derivation.isBeingRead = false;
    }
  }

  private Range asOneEdge(
      Derivation derivation, Select query, String label, List<Name> names, boolean isLateral) {
    Translator.Subquery part = derivation.asPart;
    if (part == null) {
      part = translator.part(query, derivation.scope, Translator.Role.ROWS, isLateral);
      derivation.asPart = part;
    }
    List<Name> all = new ArrayList<>(names);
    part.columns().stream().skip(names.size()).forEach(all::add);
    Relation relation = new Relation(scope.block, scope.prefix, label, List.of());
    for (Block inner : part.blocks()) {
      relation.edge.columns().addAll(scope.block.vertices(inner.borrowed.keySet()));
    }
    part.lendFrom(scope.block);
    Range range = listed(relation, all);
    return new Range(range.fields(), part.isOpen() ? List.of(relation) : range.open(), relation);
  }
}
