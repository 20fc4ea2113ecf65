package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.statement.Statement;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.select.SetOperationList;
import net.sf.jsqlparser.statement.select.TableStatement;
import net.sf.jsqlparser.statement.select.Values;
import net.sf.jsqlparser.statement.select.WithItem;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.Unfolding;
import org.hyperwidth.internal.query.tree.Bound;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Operation;
import org.hyperwidth.internal.query.tree.Expr.Operator;
import org.hyperwidth.internal.query.tree.Flavour;
import org.hyperwidth.internal.query.tree.From;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Node;
import org.hyperwidth.internal.query.tree.Place;
import org.hyperwidth.internal.query.tree.Shared;
import org.jspecify.annotations.Nullable;

/** Resolves the names of a statement, once, and makes its tree. */
final class Binder {
  /** A query is open if it has further columns of unknown names. */
  record Result(Node node, Range columns, boolean isOpen) {
    static Result of(Node node, Range columns) {
      return new Result(node, columns, !columns.open().isEmpty());
    }
  }

  final Catalog catalog;
  final Flavour flavour;
  final Source source;
  final Unfolding unfolding;
  final Set<String> assumptions = new LinkedHashSet<>();

  /** The first parts of the names of tables so far. */
  final Set<String> schemas = new HashSet<>();

  private final Parser parser;
  private final Map<Catalog.View, Derivation> views = new HashMap<>();
  private Bound.@Nullable Gap gap;
  private int sourceCount;

  /** A binder serves one statement. */
  Binder(Source source, Catalog catalog, Parser parser, Unfolding unfolding) {
    this.source = source;
    this.catalog = catalog;
    this.parser = parser;
    this.unfolding = unfolding;
    flavour = catalog.flavour;
  }

  Bound statement(Tokens text, Statement statement) {
    Scope scope = start(text, statement, null);
    Result result =
        statement instanceof Select query
            ? query(query, scope)
            : new Changes(scope).bind(statement);
    return new Bound(
        result.node,
        result.isOpen ? List.of() : result.columns.names(),
        gap,
        List.copyOf(assumptions),
        scope.place(statement));
  }

  private Scope start(Tokens text, Statement statement, Catalog.@Nullable View view) {
    unfolding.spend(text.size());
    // Only a plan minds a gap, and the test is slow.
    if (!flavour.guesses() && !Synonyms.isFaithful(text, statement)) {
      gap(Place.at(text.file(), text.line(), ""), "a spelling that the parser does not keep");
    }
    boolean quotesNames =
        IntStream.range(0, text.size())
            .filter(at -> text.get(at).text().startsWith("\""))
            .anyMatch(
                at ->
                    text.has(at + 1, ".")
                        || Stream.of(".", "from", "join").anyMatch(word -> text.has(at - 1, word)));
    return new Scope(this, null, new Scope.Text(text, view, quotesNames));
  }

  void gap(Place place, String cause) {
    gap = gap == null ? new Bound.Gap(place, cause) : gap;
  }

  int nextSource() {
    return sourceCount++;
  }

  Derivation view(Catalog.View view) {
    Derivation known = views.get(view);
    if (known == null) {
      if (!(parser.parse(view) instanceof Select query)) {
        throw view.query.error("the view is no SELECT");
      }
      known = new Derivation(query, view.columns, start(view.query, query, view));
      views.put(view, known);
    }
    return known;
  }

  /** Binds a query in a scope that is new. */
  Result query(Select query, Scope scope) {
    return with(query.getWithItemsList(), scope, () -> body(query, scope));
  }

  /** Binds something in sight of some CTEs. */
  Result with(@Nullable List<WithItem<?>> items, Scope scope, Supplier<Result> binder) {
    List<Derivation> defined = new ArrayList<>();
    List<Node> changes = new ArrayList<>();
    boolean isRecursive =
        flavour.isAlwaysRecursive() || Syntax.list(items).stream().anyMatch(WithItem::isRecursive);
    for (WithItem<?> item : Syntax.list(items)) {
      if (item.isRecursive()) {
        scope.gap(item, "a recursive query");
      }
      Object body = item.getParenthesedStatement();
      if (item.getAlias() == null || body == null) {
        scope.gap(item, "a WITH that defines no table");
        continue;
      }
      unfolding.spend(defined.size() / Unfolding.TABLE);
      Scope own = scope.beside();
      List<Name> columns =
          Syntax.list(item.getWithItemList()).stream()
              .map(name -> scope.name(name.toString()))
              .toList();
      Derivation derivation =
          new Derivation(body instanceof Select query ? query : null, columns, own);
      if (!(body instanceof Select)) {
        scope.gap(body, "a query that changes rows");
        changes.add(new Changes(own.inner()).bind(body).node);
      }
      defined.add(derivation);
      String name = scope.name(item.getAliasName()).key();
      scope.commonTables.put(name, derivation);
      for (Derivation earlier : isRecursive ? defined : List.<Derivation>of()) {
        earlier.scope.commonTables.put(name, derivation);
      }
    }
    Result result = binder.get();
    List<Shared> tables =
        defined.stream()
            .map(table -> table.bind(false, false))
            .filter(Objects::nonNull)
            .map(Derivation.Made::query)
            .toList();
    return defined.isEmpty()
        ? result
        : new Result(
            new Node.With(tables, List.copyOf(changes), result.node),
            result.columns,
            result.isOpen);
  }

  private Result body(Select query, Scope scope) {
    if (query instanceof PlainSelect plain) {
      return select(plain, scope);
    } else if (query instanceof ParenthesedSelect || query instanceof SetOperationList) {
      return arms(query, scope);
    }
    scope.gap(query, "a query that is no SELECT");
    if (query instanceof TableStatement table) {
      From from = new FromClause(scope).add(table.getTable(), null).finish();
      return Result.of(
          scope.all.selected(from, List.of(), Node.Finish.of(List.of(), List.of())), scope.all);
    } else if (query instanceof Values rows) {
      Node.Finish finish =
          Node.Finish.of(scope.expressions().within(rows.getExpressions()), List.of());
      return Result.of(Range.EMPTY.selected(null, List.of(), finish), Range.EMPTY);
    }
    throw scope
        .place(query)
        .error("this kind of query is not read: " + Masks.restore(query).split("\\s", 2)[0]);
  }

  private Result arms(Select query, Scope scope) {
    List<Select> arms =
        query instanceof SetOperationList union
            ? union.getSelects()
            : List.of(((ParenthesedSelect) query).getSelect());
    List<Result> results = new ArrayList<>();
    for (Select arm : arms) {
      Scope own = scope.inner();
      own.namesColumns = scope.namesColumns;
      results.add(query(arm, own));
    }
    List<Object> clauses =
        Arrays.asList(
            query.getOrderByElements(), query.getLimit(), query.getOffset(), query.getFetch());
    boolean isReshaped = query.getPivot() != null || query.getUnPivot() != null;
    if (isReshaped || query.getForMode() != null || clauses.stream().anyMatch(Objects::nonNull)) {
      scope.gap(query, arms.size() > 1 ? "a set operation" : "a clause after a query in brackets");
    }
    List<Expr> subqueries = scope.expressions().subqueries(clauses);
    Result first = results.get(0);
    return new Result(
        arms.size() == 1 && subqueries.isEmpty()
            ? first.node
            : new Node.Arms(results.stream().map(Result::node).toList(), subqueries),
        first.columns,
        first.isOpen || isReshaped);
  }

  private Result select(PlainSelect query, Scope scope) {
    FromClause clause = new FromClause(scope).add(query.getFromItem(), query.getJoins());
    Syntax.list(query.getLateralViews()).forEach(clause::add);
    From from = clause.finish();
    SelectList list = new SelectList(scope, Syntax.list(query.getSelectItems()));
    List<Node.Filter> where = filters(scope, query.getPreWhere(), query.getWhere());
    Range columns = list.bind();
    // SELECT INTO makes a table that may hide one with keys.
    Syntax.list(query.getIntoTables())
        .forEach(table -> catalog.doubt(Set.of(scope.name(table.getName()).key())));
    return Result.of(
        columns.selected(from, where, new ResultClauses(scope, query, list, columns).bind()),
        columns);
  }

  static List<Node.Filter> filters(Scope scope, @Nullable Expression... conditions) {
    List<Node.Filter> filters = new ArrayList<>();
    for (Expression condition : conditions) {
      for (Expr conjunct :
          condition == null
              ? List.<Expr>of()
              : scope.expressions().bind(condition).split(Operator.AND)) {
        boolean isOuter =
            conjunct instanceof Operation test
                && test.operator() == Operator.EQUAL
                && test.place().text().contains("(+)");
        filters.add(new Node.Filter(conjunct, isOuter));
      }
    }
    return List.copyOf(filters);
  }
}
