package org.hyperwidth.internal.query.sql;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.BooleanValue;
import net.sf.jsqlparser.expression.CaseExpression;
import net.sf.jsqlparser.expression.CastExpression;
import net.sf.jsqlparser.expression.DateTimeLiteralExpression;
import net.sf.jsqlparser.expression.DoubleValue;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.ExtractExpression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.IntervalExpression;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.expression.NotExpression;
import net.sf.jsqlparser.expression.NullValue;
import net.sf.jsqlparser.expression.SignedExpression;
import net.sf.jsqlparser.expression.StringValue;
import net.sf.jsqlparser.expression.TimeKeyExpression;
import net.sf.jsqlparser.expression.TrimFunction;
import net.sf.jsqlparser.expression.WhenClause;
import net.sf.jsqlparser.expression.operators.conditional.AndExpression;
import net.sf.jsqlparser.expression.operators.conditional.OrExpression;
import net.sf.jsqlparser.expression.operators.relational.Between;
import net.sf.jsqlparser.expression.operators.relational.InExpression;
import net.sf.jsqlparser.expression.operators.relational.IsBooleanExpression;
import net.sf.jsqlparser.expression.operators.relational.IsNullExpression;
import net.sf.jsqlparser.expression.operators.relational.LikeExpression;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.schema.Column;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Operation;
import org.hyperwidth.internal.query.tree.Expr.Operator;
import org.hyperwidth.internal.query.tree.Place;
import org.hyperwidth.internal.query.tree.Type;
import org.hyperwidth.internal.query.tree.Type.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The list of the forms that the tree holds whole, each with its type. A plan can write these and
 * no others.
 */
record Forms(Expressions expressions, Expression node, Place place) {
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");
  private static final Map<String, Operator> COMPARISONS =
      Map.of(
          "=",
          Operator.EQUAL,
          "<>",
          Operator.UNEQUAL,
          "!=",
          Operator.UNEQUAL,
          "<",
          Operator.OTHER,
          "<=",
          Operator.OTHER,
          ">",
          Operator.OTHER,
          ">=",
          Operator.OTHER,
          "IS DISTINCT FROM",
          Operator.OTHER,
          "IS NOT DISTINCT FROM",
          Operator.SAME,
          "<=>",
          Operator.SAME);

  // The parser takes any word after an interval for its unit, although it may be an alias.
  private static final Pattern INTERVAL =
      Pattern.compile("(?i)interval ('[^']*+'( (year|month|day|hour|minute|second))?|\\d++ \\w++)");

  /** Returns null for a form that is not listed. */
  @Nullable Expr bind() {
    Type constant = literalType();
    // DuckDB takes such a word for a column or an alias, if there is one.
    Scope scope = expressions.scope();
    gapIf(
        node instanceof TimeKeyExpression
            && !scope.all.known(scope.name(node.toString()), place).isEmpty());
    if (constant != null) {
      return new Expr.Literal(Masks.restore(node), constant, place);
    } else if (node instanceof ParenthesedExpressionList<?> list) {
      return list.size() == 1
          ? of(
              Operator.BRACKETS,
              List.of("(", ")"),
              List.copyOf(list),
              all -> new Typing.Verdict(all.get(0).type(), false))
          : of(
              Operator.ROW,
              separated("(", ", ", ")", list.size()),
              List.copyOf(list),
              all -> new Typing.Verdict(Type.OTHER, false));
    } else if (node instanceof AndExpression || node instanceof OrExpression) {
      return connective((BinaryExpression) node);
    } else if (node instanceof LikeExpression like) {
      return like.getLikeKeyWord() != LikeExpression.KeyWord.LIKE
              && like.getLikeKeyWord() != LikeExpression.KeyWord.ILIKE
          ? null
          : ifWritten(
              List.of("", (like.isNot() ? " NOT " : " ") + like.getLikeKeyWord() + " ", ""),
              List.of(like.getLeftExpression(), like.getRightExpression()),
              typing()::like);
    } else if (node instanceof BinaryExpression binary) {
      return binary(binary);
    } else if (node instanceof NotExpression not) {
      gapIf(not.isExclamationMark());
      return of(Operator.NOT, List.of("NOT ", ""), List.of(not.getExpression()), typing()::logic);
    } else if (node instanceof InExpression in
        && in.getRightExpression() instanceof ParenthesedExpressionList<?> list
        && !list.isEmpty()) {
      return in(in, list);
    } else if (node instanceof CastExpression cast && cast.getColDataType() != null) {
      return cast(cast);
    } else if (node instanceof CaseExpression choice) {
      return choice(choice);
    } else if (node instanceof Function call && Functions.isScalar(call)) {
      String name = Functions.name(call);
      List<Expression> arguments = List.copyOf(Syntax.list(call.getParameters()));
      return ifWritten(
          separated(name.toUpperCase(Locale.ROOT) + "(", ", ", ")", arguments.size()),
          arguments,
          all -> typing().call(name, all));
    }
    return worded();
  }

  private Typing typing() {
    return new Typing(expressions.scope().flavour);
  }

  private @Nullable Type literalType() {
    if (node instanceof LongValue number) {
      return typing().whole(number.getBigIntegerValue());
    } else if (node instanceof DoubleValue) {
      return typing().fraction(node.toString());
    } else if (node instanceof StringValue || node instanceof NullValue) {
      return Masks.restore(node).matches("(?is)[xb]'.*") ? Type.OTHER : Type.of(Kind.UNTYPED);
    } else if (node instanceof BooleanValue) {
      return Type.BOOLEAN;
    }
    boolean isTime = node instanceof DateTimeLiteralExpression || node instanceof TimeKeyExpression;
    boolean isInterval =
        node instanceof IntervalExpression && INTERVAL.matcher(Masks.restore(node)).matches();
    return isTime ? Type.of(Kind.TEMPORAL) : isInterval ? Type.OTHER : null;
  }

  /** A long chain of these would be a deep tree. */
  private Expr connective(BinaryExpression top) {
    Deque<Expression> operands = new ArrayDeque<>();
    Expression left = top;
    while (left instanceof BinaryExpression link && link.getClass() == top.getClass()) {
      gapIf(link.getStringExpression().equals("&&"));
      operands.push(link.getRightExpression());
      left = link.getLeftExpression();
    }
    operands.push(left);
    Operator operator = top instanceof AndExpression ? Operator.AND : Operator.OR;
    return of(
        operator,
        separated("", " " + operator + " ", "", operands.size()),
        List.copyOf(operands),
        typing()::logic);
  }

  private @Nullable Expr binary(BinaryExpression binary) {
    String sign = binary.getStringExpression().strip();
    List<String> words = List.of("", " " + sign + " ", "");
    List<Expression> sides = List.of(binary.getLeftExpression(), binary.getRightExpression());
    Operator comparison = COMPARISONS.get(sign);
    if (comparison != null) {
      gapIf(sign.equals("<=>"));
      return of(comparison, words, sides, typing()::comparison);
    } else if (ARITHMETIC.contains(sign)) {
      return of(Operator.OTHER, words, sides, all -> typing().arithmetic(sign, all));
    }
    return sign.equals("||") ? of(Operator.OTHER, words, sides, typing()::concatenation) : null;
  }

  private Expr in(InExpression in, List<? extends Expression> list) {
    List<Expression> operands =
        Stream.concat(Stream.of(in.getLeftExpression()), list.stream()).toList();
    List<String> words =
        new ArrayList<>(separated(in.isNot() ? " NOT IN (" : " IN (", ", ", ")", list.size()));
    words.add(0, "");
    gapIf(in.isGlobal());
    return of(in.isNot() ? Operator.OTHER : Operator.IN, words, operands, typing()::comparison);
  }

  private Expr cast(CastExpression cast) {
    String type = cast.getColDataType().toString();
    List<String> words =
        cast.isImplicitCast()
            ? List.of(type + " ", "")
            : cast.keyword == null
                ? List.of("", "::" + type)
                : List.of(cast.keyword + "(", " AS " + type + ")");
    List<Expression> operand = List.of(cast.getLeftExpression());
    gapIf(!isWritten(words, operand) || type.matches("(?i).* (un)?signed"));
    return of(
        Operator.CAST,
        words,
        operand,
        all -> typing().cast(all.get(0).type(), Masks.restore(type)));
  }

  private @Nullable Expr choice(CaseExpression choice) {
    List<String> words = new ArrayList<>();
    List<Expression> operands = new ArrayList<>();
    BiConsumer<String, @Nullable Expression> part =
        (word, operand) -> {
          if (operand != null) {
            words.add((words.isEmpty() ? "CASE" : "") + word);
            operands.add(operand);
          }
        };
    part.accept(" ", choice.getSwitchExpression());
    for (WhenClause when : choice.getWhenClauses()) {
      part.accept(" WHEN ", when.getWhenExpression());
      part.accept(" THEN ", when.getThenExpression());
    }
    part.accept(" ELSE ", choice.getElseExpression());
    words.add(" END");
    return of(Operator.OTHER, words, operands, all -> typing().choice(words, all));
  }

  private @Nullable Expr worded() {
    if (node instanceof SignedExpression signed && signed.getSign() != '~') {
      // Two minus signs together would start a comment.
      String sign =
          signed.getSign() + (signed.getExpression() instanceof SignedExpression ? " " : "");
      return of(
          Operator.OTHER,
          List.of(sign, ""),
          List.of(signed.getExpression()),
          all -> typing().arithmetic("-", all));
    } else if (node instanceof Between range) {
      return ifWritten(
          List.of("", range.isNot() ? " NOT BETWEEN " : " BETWEEN ", " AND ", ""),
          List.of(
              range.getLeftExpression(),
              range.getBetweenExpressionStart(),
              range.getBetweenExpressionEnd()),
          typing()::comparison);
    } else if (node instanceof IsNullExpression test) {
      return ifWritten(
          List.of("", test.isNot() ? " IS NOT NULL" : " IS NULL"),
          List.of(test.getLeftExpression()),
          all -> new Typing.Verdict(Type.BOOLEAN, false));
    } else if (node instanceof IsBooleanExpression test) {
      return ifWritten(
          List.of("", (test.isNot() ? " IS NOT " : " IS ") + (test.isTrue() ? "TRUE" : "FALSE")),
          List.of(test.getLeftExpression()),
          typing()::logic);
    } else if (node instanceof TrimFunction trim && trim.getExpression() != null) {
      return ifWritten(
          List.of("TRIM(", ")"), List.of(trim.getExpression()), all -> typing().call("trim", all));
    }
    return node instanceof ExtractExpression field
        ? ifWritten(
            List.of("EXTRACT(" + field.getName() + " FROM ", ")"),
            List.of(field.getExpression()),
            all -> Typing.RISKY)
        : null;
  }

  private static List<String> separated(String start, String separator, String end, int count) {
    return count == 0
        ? List.of(start + end)
        : IntStream.rangeClosed(0, count)
            .mapToObj(i -> i == 0 ? start : i == count ? end : separator)
            .toList();
  }

  private void gapIf(boolean isLost) {
    if (isLost) {
      expressions.scope().gap(node, "a form that the databases read in different ways");
    }
  }

  /** A node may have clauses that the list does not know. Then it prints otherwise. */
  private boolean isWritten(List<String> words, List<Expression> operands) {
    StringBuilder text = new StringBuilder(words.get(0));
    IntStream.range(0, operands.size())
        .forEach(i -> text.append(operands.get(i)).append(words.get(i + 1)));
    return text.toString().replace(" ", "").equalsIgnoreCase(node.toString().replace(" ", ""));
  }

  private @Nullable Expr ifWritten(
      List<String> words, List<Expression> operands, Typing.Rule rule) {
    return isWritten(words, operands) ? of(Operator.OTHER, words, operands, rule) : null;
  }

  private Expr of(
      Operator operator, List<String> words, List<Expression> operands, Typing.Rule rule) {
    List<Expr> bound = new ArrayList<>();
    for (Expression operand : operands) {
      boolean followsAName =
          !bound.isEmpty()
              && !(operands.get(0) instanceof Column first
                  && Masks.restore(first).startsWith("\""));
      bound.add(expressions.bind(operand, followsAName));
    }
    Typing.Verdict verdict = rule.apply(bound);
    if (verdict.hasDoubtfulString()) {
      expressions.scope().gap(node, "a string that may not fit the type beside it");
    }
    return new Operation(
        operator,
        words.stream().map(Masks::restore).toList(),
        List.copyOf(bound),
        verdict.type(),
        verdict.mayFail(),
        place);
  }
}
