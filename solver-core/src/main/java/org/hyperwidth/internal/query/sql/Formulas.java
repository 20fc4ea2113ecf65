package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.jsqlparser.expression.AnalyticExpression;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.CastExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.JdbcNamedParameter;
import net.sf.jsqlparser.expression.JdbcParameter;
import net.sf.jsqlparser.expression.LambdaExpression;
import net.sf.jsqlparser.expression.NextValExpression;
import net.sf.jsqlparser.expression.NumericBind;
import net.sf.jsqlparser.expression.SignedExpression;
import net.sf.jsqlparser.expression.UserVariable;
import net.sf.jsqlparser.expression.operators.relational.ExpressionList;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.AllTableColumns;
import net.sf.jsqlparser.statement.select.Select;
import org.hyperwidth.Dialect;
import org.hyperwidth.internal.query.Formula;
import org.hyperwidth.internal.query.sql.Value.Attribute;
import org.hyperwidth.internal.query.sql.Value.Computed;
import org.jspecify.annotations.Nullable;

/**
 * Turns expressions into formulas, or refuses them. It prints an expression with a mark in place of
 * each column and aggregate, so all else stays as the user wrote it.
 */
record Formulas(Expressions expressions, Block block, Dialect dialect) {
  private static final Pattern MARK = Pattern.compile(Masks.PREFIX + "p(\\d++)_(\\(\\))?");
  private static final Set<String> NEVER_FAIL =
      Set.of("coalesce", "nullif", "ifnull", "greatest", "least", "length", "lower", "upper");
  // Any other function might be an aggregate, return rows, or give another value at each call.
  private static final Set<String> SCALARS =
      Set.of(
          "abs",
          "sign",
          "round",
          "floor",
          "ceil",
          "ceiling",
          "trunc",
          "mod",
          "power",
          "pow",
          "sqrt",
          "exp",
          "ln",
          "log",
          "log10",
          "log2",
          "sin",
          "cos",
          "tan",
          "pi",
          "min",
          "max",
          "if",
          "iif",
          "substr",
          "substring",
          "left",
          "right",
          "trim",
          "ltrim",
          "rtrim",
          "btrim",
          "lpad",
          "rpad",
          "replace",
          "concat",
          "concat_ws",
          "reverse",
          "repeat",
          "position",
          "strpos",
          "instr",
          "char_length",
          "octet_length",
          "starts_with",
          "split_part",
          "regexp_replace",
          "md5",
          "hex",
          "ascii",
          "chr",
          "typeof",
          "printf",
          "format",
          "date",
          "time",
          "datetime",
          "julianday",
          "strftime",
          "date_part",
          "date_trunc",
          "date_diff",
          "datediff",
          "year",
          "month",
          "day",
          "quarter",
          "make_date",
          "to_char",
          "to_date",
          "now",
          "any",
          "all");
  private static final List<Class<?>> PARAMETERS =
      List.of(JdbcParameter.class, JdbcNamedParameter.class, NumericBind.class, UserVariable.class);

  Formula of(Value value, Scope scope, Object place) {
    if (value instanceof Computed computed) {
      Formula inner = of(computed.expression(), computed.scope());
      List<Formula.Piece> pieces = new ArrayList<>(List.of(new Formula.Text("(")));
      pieces.addAll(inner.pieces());
      pieces.add(new Formula.Text(")"));
      return new Formula(pieces, inner.mayFail());
    }
    return new Formula(List.of(column((Attribute) value, scope, place)), false);
  }

  Formula.Column column(Attribute attribute, Scope scope, Object place) {
    Catalog.Column column = attribute.relation().column(attribute);
    if (column == null) {
      throw scope.error(place, "cannot plan a member of a structure: " + attribute.name());
    }
    String collation = column.collation() == null ? "" : " collate " + column.collation();
    return new Formula.Column(
        block.relations.indexOf(attribute.relation()),
        column.name().sql(),
        Types.normal(column.type()) + collation,
        column.isNullable());
  }

  Formula of(Expression expression, Scope scope) {
    List<Object> gaps = new ArrayList<>();
    List<Formula> fillings = new ArrayList<>();
    boolean[] mayFail = {false};
    Syntax.walk(
        expression,
        node -> {
          Formula filling = filling(node, scope, expression);
          if (filling != null) {
            gaps.add(node);
            fillings.add(filling);
          }
          mayFail[0] |=
              filling == null
                  ? mayFail(node)
                  : filling.mayFail()
                      || (node instanceof Column column && column.getArrayConstructor() != null);
          return filling == null || node instanceof Column;
        });
    List<Runnable> undo = new ArrayList<>();
    gaps.forEach(gap -> undo.add(mark(gap, Masks.PREFIX + "p" + undo.size() + "_")));
    String text = expression.toString();
    undo.forEach(Runnable::run);

    List<Formula.Piece> pieces = new ArrayList<>();
    Matcher mark = MARK.matcher(text);
    int end = 0;
    for (; mark.find(); end = mark.end()) {
      pieces.add(new Formula.Text(Masks.restore(text.substring(end, mark.start()))));
      pieces.addAll(fillings.get(Integer.parseInt(mark.group(1))).pieces());
    }
    pieces.add(new Formula.Text(Masks.restore(text.substring(end))));
    pieces.removeIf(new Formula.Text("")::equals);
    return new Formula(pieces, mayFail[0]);
  }

  /** Returns what undoes the change, since a view's tree serves each of its uses. */
  private static Runnable mark(Object gap, String mark) {
    if (gap instanceof Column column) {
      Table table = column.getTable();
      String name = column.getColumnName();
      column.setTable(null);
      column.setColumnName(mark);
      return () -> {
        column.setColumnName(name);
        column.setTable(table);
      };
    }
    Function call = (Function) gap;
    List<String> name = call.getMultipartName();
    ExpressionList<?> parameters = call.getParameters();
    boolean isDistinct = call.isDistinct();
    boolean isAll = call.isAllColumns();
    call.setName(mark);
    call.setParameters((ExpressionList<?>) null);
    call.setDistinct(false);
    call.setAllColumns(false);
    return () -> {
      call.setName(name);
      call.setParameters(parameters);
      call.setDistinct(isDistinct);
      call.setAllColumns(isAll);
    };
  }

  private static boolean mayFail(Object node) {
    return node instanceof Function function
        ? !NEVER_FAIL.contains(Functions.name(function))
        : node instanceof CastExpression
            || (node instanceof BinaryExpression binary
                && Set.of("/", "%", "^", "DIV").contains(binary.getStringExpression()));
  }

  private @Nullable Formula filling(Object node, Scope scope, Expression whole) {
    if (node instanceof Column column) {
      Columns.Found found = Columns.find(column, scope, expressions);
      Value value = found.value();
      if (value == null
          && !(found.isNothing()
              && Columns.isConstant(column)
              && !column.getColumnName().startsWith("$"))) {
        throw Columns.refusal(found, column, scope);
      }
      return value == null ? null : of(value, scope, column);
    }
    String obstacle = obstacle(node);
    if (obstacle != null) {
      throw scope.error(node, "cannot plan " + obstacle + ": " + Masks.restore(node));
    }
    return Functions.isAggregate(node) ? aggregate(node, scope, whole) : null;
  }

  private static @Nullable String obstacle(Object node) {
    if (node instanceof Select) {
      return "a subquery";
    } else if (node instanceof AnalyticExpression) {
      return "a window, or an aggregate with a clause of its own";
    } else if (PARAMETERS.stream().anyMatch(kind -> kind.isInstance(node))) {
      return "a parameter";
    } else if (node instanceof LambdaExpression
        || node instanceof NextValExpression
        || node instanceof AllColumns
        || (node instanceof SignedExpression signed
            && signed.getExpression() instanceof SignedExpression)) {
      return "this expression";
    }
    boolean isUnknown =
        node instanceof Function function
            && !Functions.isAggregate(function)
            && !SCALARS.contains(Functions.name(function))
            && !NEVER_FAIL.contains(Functions.name(function));
    return isUnknown ? "a function that is not known to give one fixed value for each row" : null;
  }

  private Formula aggregate(Object node, Scope scope, Expression whole) {
    String name =
        node instanceof Function function ? Functions.name(function).toUpperCase(Locale.ROOT) : "";
    if (!(node instanceof Function call) || !name.matches("COUNT|SUM|AVG|MIN|MAX")) {
      throw scope.error(
          node,
          "cannot plan an aggregate other than COUNT, SUM, AVG, MIN and MAX: "
              + Masks.restore(node));
    }
    List<? extends Expression> parameters = Syntax.list(call.getParameters());
    boolean countsRows =
        name.equals("COUNT")
            && (parameters.isEmpty()
                || (parameters.get(0) instanceof AllColumns
                    && !(parameters.get(0) instanceof AllTableColumns)));
    String plain =
        call.getName()
            + "("
            + (call.isDistinct() ? "DISTINCT " : call.isAllColumns() ? "ALL " : "")
            + (parameters.isEmpty() ? "" : parameters.get(0))
            + ")";
    Formula argument = countsRows || parameters.isEmpty() ? null : of(parameters.get(0), scope);
    if (!plain.equals(call.toString())
        || (argument == null
            ? !countsRows || call.isDistinct()
            : !argument.aggregates().isEmpty())) {
      throw scope.error(node, "cannot plan this form of an aggregate: " + Masks.restore(node));
    }
    if (name.matches("SUM|AVG")
        && dialect == Dialect.DUCKDB
        && argument != null
        && argument.pieces().size() == 1
        && argument.columns().stream()
            .anyMatch(column -> column.type().matches("(bool|date|time|interval).*"))) {
      throw scope.error(
          node, "cannot plan a sum or an average of what is no number: " + Masks.restore(node));
    }
    // PostgreSQL sums narrow integers to one that divides without a remainder, and wide ones not.
    Types.Size size =
        name.equals("SUM") && dialect == Dialect.POSTGRES
            ? new Types(expressions).size(parameters.get(0), scope)
            : Types.Size.WIDE;
    if (size == Types.Size.UNKNOWN && !call.isDistinct() && !call.equals(Syntax.unwrap(whole))) {
      throw scope.error(
          node,
          "cannot plan arithmetic on a sum of unknown type; give --schema, or cast the argument: "
              + Masks.restore(node));
    }
    return new Formula(
        List.of(
            new Formula.Aggregate(
                Formula.Operation.valueOf(name),
                call.isDistinct(),
                argument,
                size == Types.Size.NARROW)),
        false);
  }
}
