package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.CaseExpression;
import net.sf.jsqlparser.expression.CastExpression;
import net.sf.jsqlparser.expression.DoubleValue;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.expression.NullValue;
import net.sf.jsqlparser.expression.SignedExpression;
import net.sf.jsqlparser.schema.Column;
import org.hyperwidth.internal.query.sql.Value.Attribute;
import org.hyperwidth.internal.query.sql.Value.Computed;

/** As much about types as a plan needs: which are the same, and which sums are whole numbers. */
record Types(Expressions expressions) {
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");
  private static final Set<String> KEEP_THE_TYPE =
      Set.of("abs", "coalesce", "nullif", "greatest", "least");

  /** Arithmetic on two of these gives the later one. */
  enum Size {
    /** An integer of at most 32 bits. */
    NARROW,
    UNKNOWN,
    WIDE
  }

  static String normal(String type) {
    return type.replaceFirst("^(int|integer|int4|serial4?|mediumint)(\\(\\d+\\))?$", "integer")
        .replaceFirst("^(bigint|int8|bigserial|serial8)(\\(\\d+\\))?$", "bigint")
        .replaceFirst("^(smallint|int2|smallserial|serial2)(\\(\\d+\\))?$", "smallint")
        .replaceFirst("^(varchar|character varying)(\\(\\d+\\))?$", "text")
        .replaceFirst("^decimal", "numeric");
  }

  private static Size size(String type) {
    String normal = normal(type);
    return normal.matches("integer|smallint")
        ? Size.NARROW
        : normal.matches("(bigint|numeric|real|double|float|money|interval).*")
            ? Size.WIDE
            : Size.UNKNOWN;
  }

  Size size(Expression given, Scope scope) {
    Expression expression = Syntax.unwrap(given);
    List<Expression> operands = new ArrayList<>();
    if (expression instanceof Column column) {
      Value value = Columns.find(column, scope, expressions).value();
      Catalog.Column declared =
          value instanceof Attribute attribute ? attribute.relation().column(attribute) : null;
      return value instanceof Computed computed
          ? size(computed.expression(), computed.scope())
          : size(declared == null ? "" : declared.type());
    } else if (expression instanceof CastExpression cast) {
      return size(
          String.valueOf(cast.getColDataType()).toLowerCase(Locale.ROOT).replace(" (", "("));
    } else if (expression instanceof LongValue number) {
      return number.getBigIntegerValue().bitLength() < Integer.SIZE ? Size.NARROW : Size.WIDE;
    } else if (expression instanceof DoubleValue) {
      return Size.WIDE;
    } else if (expression instanceof SignedExpression signed) {
      operands.add(signed.getExpression());
    } else if (expression instanceof BinaryExpression binary
        && ARITHMETIC.contains(binary.getStringExpression())) {
      operands.addAll(List.of(binary.getLeftExpression(), binary.getRightExpression()));
    } else if (expression instanceof CaseExpression choice) {
      choice.getWhenClauses().forEach(when -> operands.add(when.getThenExpression()));
      operands.add(
          choice.getElseExpression() == null ? new NullValue() : choice.getElseExpression());
    } else if (expression instanceof Function function
        && KEEP_THE_TYPE.contains(Functions.name(function))
        && function.getParameters() != null) {
      operands.addAll(function.getParameters());
    } else {
      return expression instanceof NullValue ? Size.NARROW : Size.UNKNOWN;
    }
    return operands.stream()
        .map(operand -> size(operand, scope))
        .max(Size::compareTo)
        .orElse(Size.UNKNOWN);
  }
}
