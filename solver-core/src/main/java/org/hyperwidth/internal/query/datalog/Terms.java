package org.hyperwidth.internal.query.datalog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells variables from constants, and takes terms apart. */
record Terms(Marks marks, boolean isSouffle) {
  /** What a variable starts with. An underscore always makes one. */
  enum Marks {
    ANYTHING,
    CAPITAL,
    QUESTION_MARK
  }

  private static final Set<String> OPERATORS =
      Set.of("band", "bor", "bxor", "bnot", "bshl", "bshr", "bshru", "land", "lor", "lxor", "lnot");
  private static final Set<String> AGGREGATES = Set.of("count", "sum", "min", "max", "mean");

  /** An aggregate: the value that it adds up, and the body over whose matches it does so. */
  record Aggregate(Symbols value, Symbols body) {}

  /** The variables outside all aggregates, and the outermost aggregates. */
  record Content(Set<String> variables, List<Aggregate> aggregates) {}

  static Marks marks(Symbol word) {
    return word.text().charAt(0) == '?'
        ? Marks.QUESTION_MARK
        : Character.isUpperCase(word.text().codePointAt(0)) ? Marks.CAPITAL : Marks.ANYTHING;
  }

  boolean isVariable(Symbol symbol) {
    return symbol.kind() == Symbol.Kind.NAME
        && !(isSouffle && symbol.text().matches("nil|\\$.*|__(FILE|LINE|INCL)__"))
        && (marks(symbol).compareTo(marks) >= 0 || symbol.text().charAt(0) == '_');
  }

  /** Drops brackets and changes of type. */
  static Symbols bare(Symbols term) {
    if (term.isGroupFrom(0, "(")) {
      return bare(term.inside(0));
    }
    return term.get(0).is("as") && term.isGroupFrom(1, "(") && term.inside(1).size() > 0
        ? bare(term.inside(1).arguments().get(0))
        : term;
  }

  /** Returns the variable that a term is, or null. */
  @Nullable String variable(Symbols term) {
    Symbols bare = bare(term);
    return bare.size() == 1 && isVariable(bare.get(0)) ? bare.get(0).text() : null;
  }

  /** Returns the fields of a record or of a constructor's value, or null for any other term. */
  static @Nullable List<Symbols> fields(Symbols term) {
    Symbols bare = bare(term);
    if (bare.isGroupFrom(0, "[")) {
      return bare.inside(0).arguments();
    }
    return bare.get(0).text().startsWith("$") && bare.isGroupFrom(1, "(")
        ? bare.inside(1).arguments()
        : null;
  }

  Content content(Symbols term) {
    Content content = new Content(new LinkedHashSet<>(), new ArrayList<>());
    for (int at = 0; at < term.size(); at++) {
      Symbol symbol = term.get(at);
      boolean mayAggregate =
          symbol.kind() == Symbol.Kind.NAME
              && (AGGREGATES.contains(symbol.text()) || term.get(at - 1).is("@"));
      int colon =
          mayAggregate
              ? term.find(at, next -> next.is(":") || next.closes() || next.is(","))
              : term.size();
      if (term.get(colon).is(":")) {
        // The user's own aggregate has a start value and a comma before its body.
        int brace = term.get(at - 1).is("@") ? term.find(colon, next -> next.is("{")) : colon + 1;
        boolean isBraced = term.get(brace).is("{");
        int end = term.closer(isBraced ? brace : colon + 2);
        content.variables.addAll(
            isBraced ? content(term.between(colon + 1, brace)).variables : Set.of());
        content.aggregates.add(
            new Aggregate(
                term.between(at + 1, colon),
                isBraced ? term.inside(brace) : term.between(colon + 1, end + 1)));
        at = end;
      } else if (symbol.is("as") && term.get(at + 1).is("(") && term.inside(at + 1).size() > 0) {
        Content inner = content(term.inside(at + 1).arguments().get(0));
        content.variables.addAll(inner.variables);
        content.aggregates.addAll(inner.aggregates);
        at = term.closer(at + 1);
      } else if (isVariable(symbol)
          && !symbol.is("_")
          && !term.get(at + 1).is("(")
          && !(at == 0 && symbol.is("not"))
          && !(term.size() > 1 && OPERATORS.contains(symbol.text()))) {
        content.variables.add(symbol.text());
      }
    }
    return content;
  }
}
