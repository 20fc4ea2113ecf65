package org.hyperwidth.internal.query.released;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.sf.jsqlparser.expression.Alias;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.AllTableColumns;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.Join;
import net.sf.jsqlparser.statement.select.ParenthesedFromItem;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.select.SelectItem;
import net.sf.jsqlparser.statement.select.SetOperationList;
import net.sf.jsqlparser.statement.select.WithItem;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.Equalities;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * Turns queries into a hypergraph. A table occurrence is an edge over the columns that the query
 * mentions, and equated columns are one vertex. Each SELECT is a part of its own.
 */
final class SqlQueries {
  private final Source source;
  private final Equalities equalities = new Equalities();
  private final List<SqlScope.Occurrence> occurrences = new ArrayList<>();
  private final Set<String> edgeNames = new HashSet<>();
  private int parts;

  SqlQueries(Source source) {
    this.source = source;
  }

  Hypergraph hypergraph() {
    if (occurrences.isEmpty()) {
      throw source.error(source.text.length(), "there is no query that reads a table");
    }
    if (parts > 1) {
      source.warn(
          "each of the "
              + parts
              + " SELECTs is a part of its own; the links between them are left out");
    }
    Hypergraph.Builder builder = Hypergraph.builder();
    for (SqlScope.Occurrence o : occurrences) {
      List<String> columns = o.mentioned().isEmpty() ? List.of("*") : List.copyOf(o.mentioned());
      builder.edge(
          o.edge(),
          columns.stream().map(o::vertex).map(equalities::representative).toArray(String[]::new));
    }
    return builder.build();
  }

  /** Adds a query and returns its output columns, or null if they are not all known. */
  @Nullable List<String> add(
      Select select, Map<String, List<String>> known, @Nullable SqlScope outer) {
    Map<String, List<String>> tables = new HashMap<>(known);
    for (WithItem<?> with :
        Objects.requireNonNullElse(select.getWithItemsList(), List.<WithItem<?>>of())) {
      List<String> declared =
          with.getWithItemList() == null ? null : SqlScope.keys(with.getWithItemList());
      List<String> columns = null;
      if (with.isRecursive()) {
        SqlScope.define(tables, with.getAliasName(), declared);
      }
      if (with.getParenthesedStatement() instanceof ParenthesedSelect body) {
        columns = add(body, tables, outer);
      } else {
        source.warn("left out, since it is no query: " + SqlScope.shorten(with));
      }
      SqlScope.define(tables, with.getAliasName(), declared != null ? declared : columns);
    }
    if (select instanceof ParenthesedSelect inner) {
      return add(inner.getSelect(), tables, outer);
    }
    if (select instanceof SetOperationList union) {
      List<String> columns = add(union.getSelect(0), tables, outer);
      union.getSelects().stream().skip(1).forEach(arm -> add(arm, tables, outer));
      return columns;
    }
    if (select instanceof PlainSelect plain) {
      return new Part(tables, outer).read(plain);
    }
    source.warn("left out, since it is no SELECT: " + SqlScope.shorten(select));
    return null;
  }

  private final class Part {
    private final Map<String, List<String>> tables;
    private final SqlScope scope;
    private final SqlConditions conditions;
    private final List<Join> joins = new ArrayList<>();
    private final String prefix = ++parts == 1 ? "" : "q" + parts + ".";

    Part(Map<String, List<String>> tables, @Nullable SqlScope outer) {
      this.tables = tables;
      scope = new SqlScope(source, equalities, outer);
      conditions =
          new SqlConditions(source, scope, equalities, subquery -> add(subquery, tables, scope));
    }

    @Nullable List<String> read(PlainSelect select) {
      if (select.getFromItem() != null) {
        from(select.getFromItem(), select.getJoins());
      }
      joins.forEach(join -> join.getOnExpressions().forEach(conditions::require));
      conditions.require(select.getWhere());
      select.getSelectItems().forEach(item -> conditions.mention(item.getExpression()));
      if (conditions.mention(select.getHaving()).size() > 1) {
        source.warn(
            "left out, since it applies to groups: " + SqlScope.shorten(select.getHaving()));
      }
      conditions.mention(select.getQualify());
      if (select.getGroupBy() != null) {
        conditions.mention(select.getGroupBy().getGroupByExpressionList());
      }
      if (select.getOrderByElements() != null) {
        select.getOrderByElements().stream()
            .filter(element -> !(element.getExpression() instanceof Column))
            .forEach(element -> conditions.mention(element.getExpression()));
      }
      return output(select.getSelectItems());
    }

    private @Nullable List<String> output(List<SelectItem<?>> items) {
      List<String> columns = new ArrayList<>();
      for (SelectItem<?> item : items) {
        if (item.getAlias() != null) {
          columns.add(SqlScope.key(item.getAliasName()));
        } else if (item.getExpression() instanceof Column column) {
          columns.add(SqlScope.key(column.getColumnName()));
        } else if (item.getExpression() instanceof AllColumns all) {
          for (SqlScope.Occurrence o :
              all instanceof AllTableColumns one
                  ? scope.withAlias(SqlScope.key(one.getTable().getName()))
                  : scope.occurrences) {
            if (o.columns() == null) {
              return null;
            }
            columns.addAll(o.columns());
          }
        }
      }
      return columns;
    }

    private List<SqlScope.Occurrence> from(FromItem first, @Nullable List<Join> chain) {
      List<SqlScope.Occurrence> all = new ArrayList<>(item(first));
      // A comma binds less tightly than JOIN, so USING looks back no further than the last one.
      int leftStart = 0;
      for (Join join : chain == null ? List.<Join>of() : chain) {
        List<SqlScope.Occurrence> right = item(join.getFromItem());
        leftStart = join.isSimple() ? all.size() : leftStart;
        List<SqlScope.Occurrence> left = List.copyOf(all.subList(leftStart, all.size()));
        for (Column column :
            join.isNatural() ? commonColumns(join, left, right) : join.getUsingColumns()) {
          String name = SqlScope.key(column.getColumnName());
          equalities.join(
              scope.only(scope.candidates(name, left), column).vertex(name),
              scope.only(scope.candidates(name, right), column).vertex(name));
        }
        if (join.isLeft() || join.isRight() || join.isFull()) {
          source.warn("the outer join with " + right.get(0).alias() + " is read as an inner join");
        }
        joins.add(join);
        all.addAll(right);
      }
      return all;
    }

    private List<Column> commonColumns(
        Join join, List<SqlScope.Occurrence> left, List<SqlScope.Occurrence> right) {
      Set<String> common = columns(join, left);
      common.retainAll(columns(join, right));
      return common.stream().map(name -> new Column(null, name)).toList();
    }

    private Set<String> columns(Join join, List<SqlScope.Occurrence> side) {
      Set<String> columns = new LinkedHashSet<>();
      for (SqlScope.Occurrence o : side) {
        if (o.columns() == null) {
          throw scope.error(
              join,
              "NATURAL JOIN needs the columns of "
                  + o.alias()
                  + "; give CREATE TABLE statements or --schema");
        }
        columns.addAll(o.columns());
      }
      return columns;
    }

    private List<SqlScope.Occurrence> item(FromItem item) {
      Alias alias = item.getAlias();
      if (item instanceof ParenthesedFromItem group) {
        if (alias != null
            && group.getFromItem() instanceof Table
            && group.getJoins() != null
            && !group.getJoins().isEmpty()) {
          throw scope.error(
              item,
              "an alias for a bracketed join, "
                  + alias.getName()
                  + ", hides which table a column belongs to");
        }
        if (alias != null) {
          group.getFromItem().setAlias(alias);
        }
        return from(group.getFromItem(), group.getJoins());
      }
      String name = "subquery" + (scope.occurrences.size() + 1);
      List<String> columns = null;
      if (item instanceof Table table) {
        name = table.getFullyQualifiedName();
        columns =
            tables.getOrDefault(SqlScope.key(name), tables.get(SqlScope.key(table.getName())));
      } else if (item instanceof Select subquery) {
        columns = add(subquery, tables, scope);
      } else {
        source.warn("read as a table of its own, without its arguments: " + SqlScope.shorten(item));
      }
      if (alias != null && alias.getAliasColumns() != null) {
        columns =
            alias.getAliasColumns().stream().map(column -> SqlScope.key(column.name)).toList();
      }
      return List.of(occur(item, alias == null ? name : alias.getName(), columns));
    }

    private SqlScope.Occurrence occur(FromItem item, String name, @Nullable List<String> columns) {
      WorkerThread.checkpoint();
      String key = SqlScope.key(name);
      if (scope.occurrences.stream().anyMatch(other -> other.alias().equals(key))) {
        throw scope.error(item, "two tables are named " + name + "; give each an alias");
      }
      String edge = prefix + name.replaceAll("[\"`\\[\\]]", "");
      while (!edgeNames.add(edge)) {
        edge += "'";
      }
      SqlScope.Occurrence occurrence =
          new SqlScope.Occurrence(key, edge, columns, new LinkedHashSet<>());
      scope.occurrences.add(occurrence);
      occurrences.add(occurrence);
      return occurrence;
    }
  }
}
