package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.Statement;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.LateralView;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.select.SelectItem;
import net.sf.jsqlparser.statement.select.SetOperationList;
import net.sf.jsqlparser.statement.select.TableStatement;
import net.sf.jsqlparser.statement.select.Values;
import net.sf.jsqlparser.statement.select.WithItem;
import org.hyperwidth.Dialect;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.sql.Value.Attribute;
import org.hyperwidth.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Turns the queries of a file into drafts. A query in FROM that only selects, projects and joins is
 * inlined. Any other is a block of its own, and one edge where it is used.
 */
final class Translator {
  /** What the enclosing query wants of a subquery. */
  enum Role {
    ROWS,
    EXISTENCE,
    /** Whether it has a row that comes from outside. */
    MEMBERSHIP
  }

  /**
   * A query that was read on its own, with a block for each arm of a union.
   *
   * @param isOpen whether it has further columns of unknown names
   */
  record Subquery(int number, List<Name> columns, boolean isOpen, List<Block> blocks) {
    void lendFrom(Block enclosing) {
      for (Block block : blocks) {
        block.borrowed.forEach((outer, name) -> block.draft.standIn(name, enclosing.vertex(outer)));
      }
    }
  }

  final Catalog catalog;
  final Expressions expressions = new Expressions(this);

  /**
   * Decides where the databases differ. Without a target, it is the one closest to the standard.
   */
  final Dialect dialect;

  private final Source source;
  private final Run run;
  private final Map<Catalog.View, Derivation> views = new HashMap<>();
  private int blockCount;

  Translator(Source source, Catalog catalog, Dialect dialect, Run run) {
    this.source = source;
    this.catalog = catalog;
    this.dialect = dialect;
    this.run = run;
  }

  void warn(String message) {
    source.warn(message);
  }

  /** Returns a scope with no tables, in which a statement starts. */
  Scope start(Draft draft, Tokens text) {
    views.clear();
    return new Scope(new Block(draft, 0), null, text, "", Map.of());
  }

  Scope newBlock(Scope outer) {
    Block block = new Block(outer.block.draft, ++blockCount);
    return outer.inner(block, block.prefix);
  }

  /** Returns what the statement selects, if it is a SELECT. */
  @Nullable Subquery statement(Draft draft, Tokens text) {
    Statement statement = Parser.parse(text, run);
    Scope scope = start(draft, text);
    if (statement instanceof Select query) {
      return part(query, scope, Role.ROWS, false);
    }
    new Changes(this).read(statement, scope);
    return null;
  }

  Derivation view(Catalog.View view, Block user) {
    Derivation known = views.get(view);
    if (known == null) {
      if (!(Parser.parse(view.query(), run) instanceof Select query)) {
        throw view.query().error("the view is no SELECT");
      }
      known =
          new Derivation(query, view.columns(), new Scope(user, null, view.query(), "", Map.of()));
      views.put(view, known);
    }
    return known;
  }

  /** Reads something in sight of some CTEs. Those that it does not use count all the same. */
  <T> T with(@Nullable List<WithItem<?>> items, Scope scope, Supplier<T> reader) {
    List<Derivation> defined = new ArrayList<>();
    boolean isRecursive =
        dialect == Dialect.SQLITE || Syntax.list(items).stream().anyMatch(WithItem::isRecursive);
    for (WithItem<?> item : Syntax.list(items)) {
      Object body = item.getParenthesedStatement();
      if (item.getAlias() == null || body == null) {
        continue;
      }
      Scope own = new Scope(scope.block, scope.outer, scope.text, scope.prefix, scope.commonTables);
      own.mayCorrelate = scope.mayCorrelate;
      List<Name> columns =
          Syntax.list(item.getWithItemList()).stream()
              .map(name -> Name.of(name.toString()))
              .toList();
      Derivation derivation =
          new Derivation(body instanceof Select query ? query : null, columns, own);
      if (derivation.query == null) {
        scope.block.obstruct(scope, body, "a query that changes rows");
        new Changes(this).read(body, own);
      }
      defined.add(derivation);
      String name = Name.of(item.getAliasName()).key();
      scope.commonTables.put(name, derivation);
      for (Derivation earlier : isRecursive ? defined : List.<Derivation>of()) {
        earlier.scope.commonTables.put(name, derivation);
      }
    }
    T result = reader.get();
    for (int i = defined.size() - 1; i >= 0; i--) {
      Derivation derivation = defined.get(i);
      if (!derivation.isUsed && derivation.query != null) {
        derivation.isBeingRead = true;
        part(derivation.query, derivation.scope, Role.ROWS, false);
      }
    }
    return result;
  }

  /** Says what a query does beyond selecting, projecting and joining, or returns null. */
  static @Nullable String obstacleToInlining(Select query) {
    if (query.getLimit() != null
        || query.getLimitBy() != null
        || query.getOffset() != null
        || query.getFetch() != null) {
      return "limits its rows";
    }
    if (query.getPivot() != null || query.getUnPivot() != null || query.getSampleClause() != null) {
      return "pivots or samples its rows";
    }
    if (query instanceof ParenthesedSelect inner) {
      return obstacleToInlining(inner.getSelect());
    }
    if (!(query instanceof PlainSelect plain)) {
      return query instanceof SetOperationList ? "is a set operation" : "is no SELECT";
    }
    if (plain.getGroupBy() != null
        || plain.getHaving() != null
        || plain.getQualify() != null
        || Syntax.any(plain.getSelectItems(), Functions::spansRows)) {
      return "groups its rows";
    }
    boolean picksRows =
        plain.getTop() != null
            || plain.getFirst() != null
            || plain.getSkip() != null
            || plain.getOracleHierarchical() != null
            || (plain.getDistinct() != null && plain.getDistinct().getOnSelectItems() != null)
            || Syntax.any(
                plain.getWhere(),
                node ->
                    node instanceof Column column
                        && column.getColumnName().equalsIgnoreCase("rownum"));
    return picksRows ? "limits its rows" : null;
  }

  /**
   * Adds the tables and conditions of a query to the block of a new scope, and returns its columns.
   */
  Range inline(Select query, Scope scope) {
    return with(
        query.getWithItemsList(),
        scope,
        () -> {
          if (query instanceof ParenthesedSelect inner) {
            return inline(inner.getSelect(), scope);
          }
          PlainSelect plain = (PlainSelect) query;
          if (plain.getDistinct() != null || plain.getOrderByElements() != null) {
            scope.block.obstruct(scope, plain, "DISTINCT or ORDER BY in a subquery");
          }
          Range columns = body(plain, scope);
          expressions.onlySubqueries(
              new ArrayList<>(Syntax.list(plain.getOrderByElements())), scope);
          return columns;
        });
  }

  /** Reads FROM, WHERE and the select list. */
  Range body(PlainSelect query, Scope scope) {
    List<SelectItem<?>> items = Syntax.list(query.getSelectItems());
    FromClause from = new FromClause(this, scope);
    from.add(query.getFromItem(), query.getJoins());
    for (LateralView view : Syntax.list(query.getLateralViews())) {
      String label =
          Name.of(
                  (view.getTableAlias() == null ? view.getColumnAlias() : view.getTableAlias())
                      .getName())
              .key();
      Range range =
          new Sources(this, scope).function(view.getGeneratorFunction(), label, List.of());
      range.open().get(0).assume(Name.of(view.getColumnAlias().getName()));
      scope.ranges.put(label, range);
      scope.all = scope.all.beside(range);
    }
    from.finish();
    items.stream().filter(item -> item.getAlias() != null).forEach(scope.aliases::add);
    Conditions conditions = new Conditions(expressions, scope);
    conditions.require(query.getPreWhere(), false);
    conditions.require(query.getWhere(), false);
    return new SelectList(expressions, scope).of(items);
  }

  /** Reads a query as blocks of its own. */
  Subquery part(Select query, Scope enclosing, Role role, boolean mayCorrelate) {
    if (query instanceof PlainSelect
        || query instanceof TableStatement
        || query instanceof Values) {
      Scope scope = newBlock(enclosing);
      scope.mayCorrelate |= mayCorrelate;
      return with(query.getWithItemsList(), scope, () -> block(query, scope, role));
    }
    Scope scope = enclosing.inner(enclosing.block, enclosing.prefix);
    return with(query.getWithItemsList(), scope, () -> arms(query, scope, role, mayCorrelate));
  }

  private Subquery arms(Select query, Scope scope, Role role, boolean mayCorrelate) {
    if (!(query instanceof ParenthesedSelect || query instanceof SetOperationList)) {
      throw scope.error(
          query, "this kind of query is not read: " + Masks.restore(query).split(" ", 2)[0]);
    }
    List<Select> arms =
        query instanceof SetOperationList union
            ? union.getSelects()
            : List.of(((ParenthesedSelect) query).getSelect());
    List<Subquery> parts = arms.stream().map(arm -> part(arm, scope, role, mayCorrelate)).toList();
    expressions.onlySubqueries(
        Arrays.asList(
            query.getOrderByElements(), query.getLimit(), query.getOffset(), query.getFetch()),
        scope);
    Subquery first = parts.get(0);
    boolean isReshaped = query.getPivot() != null || query.getUnPivot() != null;
    return new Subquery(
        first.number,
        first.columns,
        first.isOpen || isReshaped,
        parts.stream().flatMap(part -> part.blocks.stream()).toList());
  }

  private Subquery block(Select query, Scope scope, Role role) {
    Block block = scope.block;
    Range columns = Range.EMPTY;
    if (query instanceof PlainSelect plain) {
      columns = body(plain, scope);
    } else if (query instanceof TableStatement table) {
      new FromClause(this, scope).add(table.getTable(), null);
      columns = scope.all;
    } else {
      block.output(expressions.uses(((Values) query).getExpressions(), scope));
    }
    Set<String> context = new LinkedHashSet<>();
    if (role != Role.EXISTENCE) {
      output(columns, block);
    }
    for (Range.Field field : role == Role.MEMBERSHIP ? columns.fields() : List.<Range.Field>of()) {
      if (field.value() instanceof Attribute attribute) {
        context.add(block.vertex(attribute));
      }
    }
    if (query instanceof PlainSelect plain) {
      afterTheJoin(plain, scope);
    }
    context.addAll(block.borrowed.values());
    context.forEach(block.draft::output);
    if (!block.relations.isEmpty()) {
      block.draft.context(block.prefix + "outer", block.number, context);
    }
    return new Subquery(
        block.number,
        columns.fields().stream().map(Range.Field::name).toList(),
        !columns.open().isEmpty(),
        List.of(block));
  }

  /** A star makes no vertex of a column that nothing else mentions. */
  static void output(Range columns, Block block) {
    for (Range.Field field : columns.fields()) {
      if (!field.isChosen() && field.value() instanceof Attribute attribute) {
        block.draft.output(attribute.relation().nameOf(attribute));
      } else {
        block.output(Expressions.uses(field.value()));
      }
    }
    columns.open().forEach(relation -> block.draft.outputAll(relation.edge));
  }

  private void afterTheJoin(PlainSelect query, Scope scope) {
    scope.prefersAliases = true;
    Conditions conditions = new Conditions(expressions, scope);
    conditions.afterTheJoin(query.getHaving(), "it applies to groups");
    conditions.afterTheJoin(query.getQualify(), "it applies to windows");
    if (query.getOracleHierarchical() != null) {
      scope.block.draft.omit(
          scope.omission(query.getOracleHierarchical(), "it is recursive"), null, null);
    }
    List<Object> orders = new ArrayList<>(Syntax.list(query.getOrderByElements()));
    // In ORDER BY, a bare name is first of all that of an output.
    Syntax.list(query.getOrderByElements()).stream()
        .filter(order -> order.getExpression() instanceof Column column && isOutput(column, query))
        .forEach(orders::remove);
    scope.block.output(
        expressions.uses(
            Arrays.asList(
                query.getGroupBy(), query.getDistinct(), query.getWindowDefinitions(), orders),
            scope));
    expressions.onlySubqueries(
        Arrays.asList(
            query.getLimit(),
            query.getLimitBy(),
            query.getOffset(),
            query.getFetch(),
            query.getTop(),
            query.getOracleHierarchical()),
        scope);
  }

  private static boolean isOutput(Column column, PlainSelect query) {
    List<Name> parts = Columns.parts(column);
    return parts.size() == 1
        && Syntax.list(query.getSelectItems()).stream()
            .filter(item -> !(item.getExpression() instanceof AllColumns))
            .anyMatch(item -> SelectList.name(item).key().equals(parts.get(0).key()));
  }
}
