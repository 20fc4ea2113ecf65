package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.jsqlparser.statement.select.PlainSelect;
import org.hyperwidth.Dialect;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.Formula;
import org.hyperwidth.internal.query.Selection;
import org.hyperwidth.internal.query.sql.Value.Attribute;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Reads the one SELECT of a file for a plan, or says why no plan would be faithful to it. */
public final class SelectionReader {
  private final Translator translator;
  private final Scope scope;
  private final PlainSelect query;
  private final Formulas formulas;

  private SelectionReader(Translator translator, Scope scope, PlainSelect query, Dialect dialect) {
    this.translator = translator;
    this.scope = scope;
    this.query = query;
    formulas = new Formulas(translator.expressions, scope.block, dialect);
  }

  public static Selection read(
      Source source, @Nullable SqlSchema schema, Dialect dialect, Patience patience) {
    return SqlReader.warily(source, patience, run -> read(source, schema, dialect, run));
  }

  private static Selection read(
      Source source, @Nullable SqlSchema schema, Dialect dialect, Run run) {
    List<Tokens> statements = Script.statements(source);
    List<Tokens> queries =
        statements.stream()
            .filter(one -> !Definitions.isOne(one) && Queries.in(one) != null)
            .toList();
    if (queries.size() != 1) {
      throw queries.isEmpty()
          ? source.error(source.text.length(), "there is no query to plan")
          : queries.get(1).error("cannot plan a second query; give one");
    }
    Tokens text = queries.get(0);
    if (!Queries.startsAt(text, 0) || !(Parser.parse(text, run) instanceof PlainSelect query)) {
      throw text.error(
          "cannot plan anything but a plain SELECT, and so no set operation such as UNION");
    }
    if (dialect != Dialect.SQLITE
        && text.list().stream()
            .anyMatch(
                token -> token.kind() == Token.Kind.QUOTED_NAME && token.text().startsWith("["))) {
      throw text.error("cannot plan square brackets that may hold a name or a list");
    }
    if (text.contains("//")) {
      throw text.error("cannot plan the operator //");
    }
    Translator translator =
        new Translator(source, SqlReader.catalog(statements, schema), dialect, run);
    Scope scope = translator.newBlock(translator.start(new Draft("", text.line()), text));
    return translator.with(
        query.getWithItemsList(),
        scope,
        new SelectionReader(translator, scope, query, dialect)::selection);
  }

  private Selection selection() {
    Range columns = translator.body(query, scope);
    Block block = scope.block;
    refuseOtherClauses(columns);
    List<Selection.Equation> equations = new ArrayList<>();
    List<Formula> conditions = new ArrayList<>();
    for (Block.Equation equation : block.equations) {
      if (equation.left() instanceof Attribute left
          && equation.right() instanceof Attribute right) {
        equations.add(
            new Selection.Equation(
                formulas.column(left, scope, query), formulas.column(right, scope, query)));
      } else {
        List<Formula.Piece> pieces =
            new ArrayList<>(formulas.of(equation.left(), scope, query).pieces());
        pieces.add(new Formula.Text(" = "));
        pieces.addAll(formulas.of(equation.right(), scope, query).pieces());
        conditions.add(new Formula(pieces, true));
      }
    }
    block.conditions.forEach(condition -> conditions.add(condition(condition)));
    return new ResultClauses(formulas, scope, query, columns)
        .selection(block.relations.stream().map(this::table).toList(), equations, conditions);
  }

  private Formula condition(Block.Condition condition) {
    Scope own = condition.scope();
    own.joined = condition.joined();
    Formula formula = formulas.of(condition.expression(), own);
    own.joined = Range.EMPTY;
    if (!formula.aggregates().isEmpty()) {
      throw own.error(condition.expression(), "cannot plan an aggregate in ON or WHERE");
    }
    return formula;
  }

  private Selection.Table table(Relation relation) {
    List<Set<Formula.Column>> keys =
        relation.keys.stream()
            .map(
                key ->
                    key.stream()
                        .map(part -> formulas.column(part, scope, query))
                        .collect(Collectors.toSet()))
            .toList();
    return new Selection.Table(
        relation.edge.name(),
        relation.edge.table(),
        relation.table.stream().map(Name::sql).collect(Collectors.joining(".")),
        keys);
  }

  /** A copy of the known clauses must print as the query does. */
  private void refuseOtherClauses(Range columns) {
    InputException obstacle = scope.block.obstacle;
    if (obstacle != null) {
      throw obstacle;
    }
    PlainSelect known = new PlainSelect();
    known.setWithItemsList(query.getWithItemsList());
    known.setSelectItems(query.getSelectItems());
    known.setDistinct(query.getDistinct());
    known.setFromItem(query.getFromItem());
    known.setJoins(query.getJoins());
    known.setWhere(query.getWhere());
    known.setGroupByElement(query.getGroupBy());
    known.setHaving(query.getHaving());
    known.setOrderByElements(query.getOrderByElements());
    known.setLimit(query.getLimit());
    known.setOffset(query.getOffset());
    known.setFetch(query.getFetch());
    if (!known.toString().equals(query.toString())) {
      throw scope.error(
          query,
          "cannot plan a clause other than WITH, SELECT, FROM, WHERE, GROUP BY, HAVING, ORDER BY and LIMIT");
    }
    if (query.getDistinct() != null && query.getDistinct().getOnSelectItems() != null) {
      throw scope.error(query, "cannot plan DISTINCT ON");
    }
    if (scope.block.relations.isEmpty()) {
      throw scope.error(query, "cannot plan a query that reads no table");
    }
    if (!columns.open().isEmpty()) {
      throw scope.error(
          query,
          "cannot plan * without the columns of "
              + columns.open().get(0).alias
              + "; give --schema");
    }
  }
}
