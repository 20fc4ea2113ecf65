package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.jsqlparser.schema.Column;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Place;
import org.hyperwidth.internal.query.tree.Type;
import org.hyperwidth.internal.query.tree.Type.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which the name of a column finds its value.
 *
 * @param written the name, for messages
 */
record Columns(Scope scope, String written, Place place) {
  // The parser takes these for columns. They are constants unless a table is known to have them.
  private static final Pattern STANDARD_WORDS =
      Pattern.compile(
          "true|false|localtime(stamp)?|current_(date|time|timestamp|user|role|schema|catalog)|session_user");
  private static final Set<String> OTHER_WORDS =
      Set.of("default", "sysdate", "systimestamp", "system_user", "rownum");

  static List<Name> parts(Column column, Scope scope) {
    List<Name> parts =
        column.getTable() == null ? new ArrayList<>() : scope.name(column.getTable());
    parts.add(scope.name(column.getColumnName()));
    return parts;
  }

  /** It may be a string only where it is compared with what is not in double quotes. */
  static Expr find(Column column, Scope scope, boolean mayBeString) {
    List<Name> parts = parts(column, scope);
    Columns columns =
        new Columns(scope, Masks.restore(column.getFullyQualifiedName()), scope.place(column));
    if (scope.parameters.contains(parts.get(0).key())) {
      return new Expr.Opaque(List.of(), Expr.Nature.FIXED, columns.place);
    }
    if (columns.written.startsWith("[") && !scope.flavour.bracketsAreQuotes()) {
      scope.gap(column, "square brackets that may hold a name or a list");
    }
    return parts.size() == 1 ? columns.single(parts.get(0), mayBeString) : columns.qualified(parts);
  }

  private Expr single(Name name, boolean mayBeString) {
    boolean isWord =
        !name.isQuoted()
            && (STANDARD_WORDS.matcher(name.key()).matches()
                || (scope.flavour.guesses() && OTHER_WORDS.contains(name.key())));
    boolean isString = written.startsWith("\"") && scope.flavour.quotesMayBeStrings();
    boolean isLikelyString =
        isString
            && mayBeString
            && !scope.text.quotesNames()
            && (scope.ranges.size() > 1 || scope.all.open().size() > 1 || scope.mayCorrelate);
    Expr found = unqualified(name, !isWord && !isLikelyString && !Templates.isPlaceholder(written));
    boolean isGuess = found == null || found.type().is(Kind.UNKNOWN);
    if (isGuess
        && !isWord
        && (isString
            || Character.isDigit(written.charAt(0))
            || scope.visible(name.key()) != null)) {
      scope.binder.gap(place, written + ", which may be no column");
    }
    if (found instanceof Expr.Column own
        && !name.isQuoted()
        && (isWord || (name.key().equals("user") && (isGuess || own.name().isQuoted())))) {
      scope.binder.gap(place, written + ", which is both a column and a keyword");
    }
    if (found != null) {
      return found;
    } else if (Templates.isPlaceholder(written)) {

      if (written.startsWith("{{") && !Templates.isMacro(written)) {
        scope.binder.source.warn("the variables of the template are read as constants");
      }
      return Templates.isMacro(written)
          ? new Expr.Opaque(List.of(), Expr.Nature.VARYING, place)
          : new Expr.Parameter(place);
    } else if (isWord && name.key().equals("rownum")) {
      return new Expr.Opaque(List.of(), Expr.Nature.VARYING, place);
    } else if (isWord) {
      return new Expr.Literal(
          written, name.key().matches("true|false") ? Type.BOOLEAN : Type.OTHER, place);
    } else if (!isString) {
      return nowhere(name.key());
    }
    if (scope.outwards().stream().anyMatch(own -> !own.all.open().isEmpty())) {
      scope.binder.source.warn(
          "text in double quotes, such as "
              + written
              + ", is read as a string; qualify it if it is a column");
    }
    return new Expr.Literal(written, Type.of(Kind.UNTYPED), place);
  }

  Expr nowhere(String name) {
    return new Expr.Unplaced(name, List.of(), true, "no table has the column " + written, place);
  }

  Expr qualified(List<Name> parts) {
    for (int length = parts.size() - 1; length > 0; length--) {
      Range range = scope.visible(Name.key(parts.subList(0, length)));
      if (range != null) {
        Expr found = in(range, parts.get(length), true, false);
        if (found == null && range.table() != null) {
          scope.binder.gap(place, "the column " + written + ", which the schema lacks");
          found = range.table().assume(parts.get(length), false, place).value();
        }
        return member(
            found == null ? nowhere(Name.key(parts)) : found,
            parts.subList(length + 1, parts.size()));
      }
    }
    Expr structure = unqualified(parts.get(0), false);
    if (structure == null) {
      String cause = "no table is named " + parts.get(parts.size() - 2).text() + " in " + written;
      if (scope.outwards().stream().allMatch(own -> own.all.open().isEmpty())) {
        throw place.error(cause);
      }
      scope.binder.source.warn(
          "no table is named " + parts.get(0).text() + ", so it is read as a column with members");
      boolean isAlone = scope.outwards().stream().mapToInt(own -> own.ranges.size()).sum() == 1;
      structure = isAlone ? unqualified(parts.get(0), true) : null;
      if (structure == null) {
        return new Expr.Unplaced(parts.get(0).key(), List.of(), false, cause, place);
      }
    }
    return member(structure, parts.subList(1, parts.size()));
  }

  private Expr member(Expr whole, List<Name> path) {
    return path.isEmpty() ? whole : new Expr.Member(whole, Name.key(path), place);
  }

  private @Nullable Expr unqualified(Name name, boolean mayGuess) {
    for (Scope own : scope.outwards()) {
      Expr found = in(own.joined, name, false);
      found = found == null ? in(own.all, name, false) : found;
      SelectList.Entry alias = alias(name, own);
      boolean isOpen = !own.all.mayHave(name).isEmpty();
      if (alias != null
          && !alias.isColumn(name)
          && (found == null ? isOpen : own.clause == Scope.Clause.AFTER_GROUPING)) {
        scope.binder.gap(place, written + ", which may be a column or the alias of something else");
      }
      if (found == null && name.among(own.aliases, SelectList.Entry::name).size() > 1) {
        scope.binder.gap(place, written + ", which is the alias of several things");
      }
      if (found == null && alias != null && (own.clause != Scope.Clause.ROWS || !isOpen)) {
        found = alias.bind();
      }
      found = found == null && mayGuess ? in(own.all, name, true) : found;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static SelectList.@Nullable Entry alias(Name name, Scope own) {
    if (!own.flavour.seesAliasesInExpressions() && own.clause != Scope.Clause.GROUP_KEY) {
      return null;
    }
    return name.among(own.aliases, SelectList.Entry::name).stream()
        .filter(entry -> !entry.isBeingBound)
        .findFirst()
        .orElse(null);
  }

  @Nullable Expr in(Range range, Name name, boolean mayGuess) {
    return in(range, name, mayGuess, scope.mayCorrelate);
  }

  private @Nullable Expr in(Range range, Name name, boolean mayGuess, boolean isDoubtful) {
    List<Range.Field> known = range.known(name, place);
    List<Range.Opening> open = mayGuess ? range.mayHave(name) : List.of();
    if (known.size() == 1) {
      return known.get(0).value() instanceof Expr.Column own
          ? new Expr.Column(own.source(), own.index(), own.name(), own.type(), false, place)
          : known.get(0).value();
    } else if (known.isEmpty() && open.size() < 2) {
      return open.isEmpty() ? null : open.get(0).assume(name, isDoubtful, place).value();
    }
    Stream<String> rivals =
        known.isEmpty()
            ? open.stream().map(Range.Opening::label)
            : known.stream().map(Range.Field::owner);
    return new Expr.Unplaced(
        written.toLowerCase(Locale.ROOT),
        known.stream().map(Range.Field::value).toList(),
        false,
        "the column "
            + written
            + " is ambiguous between "
            + rivals.collect(Collectors.joining(", "))
            + "; qualify it, or give CREATE TABLE statements or --schema",
        place);
  }
}
