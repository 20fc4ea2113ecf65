package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.jsqlparser.schema.Table;
import org.hyperwidth.internal.query.tree.Flavour;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Place;
import org.jspecify.annotations.Nullable;

/** The names that one SELECT can see while it is bound. */
final class Scope {
  /** The clauses, as far as they differ in whether a name is an alias or a column. */
  enum Clause {
    /** FROM, WHERE and the select list. */
    ROWS,
    GROUP_KEY,
    AFTER_GROUPING,
    /** The argument of an aggregate that stands after the grouping. */
    AGGREGATE
  }

  /** A statement, or the query of a view. */
  record Text(Tokens tokens, Catalog.@Nullable View view, boolean quotesNames) {}

  final Binder binder;
  final Flavour flavour;
  final @Nullable Scope outer;
  final Text text;
  final Map<String, Derivation> commonTables = new HashMap<>();
  final Map<String, Range> ranges = new LinkedHashMap<>();

  /** The names among those that are aliases. */
  final Set<String> aliased = new HashSet<>();

  /** What a star stands for. */
  Range all = Range.EMPTY;

  /** While an ON clause is read, the columns of its two sides. They hide all others. */
  Range joined = Range.EMPTY;

  /** The items of the select list that have an alias. */
  final List<SelectList.Entry> aliases = new ArrayList<>();

  /** The parameters of the lambdas that are being read. */
  final List<String> parameters = new ArrayList<>();

  Clause clause = Clause.ROWS;

  /** Whether it stands where SQL allows it to use the columns of the enclosing query. */
  boolean mayCorrelate;

  /** Whether an enclosing query knows its columns by the names in its select list. */
  boolean namesColumns;

  Scope(Binder binder, @Nullable Scope outer, Text text) {
    this.binder = binder;
    this.outer = outer;
    this.text = text;
    flavour = binder.flavour;
  }

  /** Returns the scope of a SELECT that is written inside this one. */
  Scope inner() {
    return within(this);
  }

  /** Returns one that sees the same CTEs, but none of the tables of this SELECT. */
  Scope beside() {
    return within(outer);
  }

  private Scope within(@Nullable Scope enclosing) {
    Scope scope = new Scope(binder, enclosing, text);
    scope.commonTables.putAll(commonTables);
    scope.mayCorrelate = mayCorrelate;
    return scope;
  }

  /** Returns this scope and those around it, the nearest first. */
  List<Scope> outwards() {
    return Stream.iterate(this, Objects::nonNull, scope -> scope.outer).toList();
  }

  @Nullable Range range(String qualifier) {
    Range exact = ranges.get(qualifier);
    if (exact != null) {
      return exact;
    }
    return ranges.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().endsWith("." + qualifier)
                    || qualifier.endsWith("." + entry.getKey()))
        .map(Map.Entry::getValue)
        .reduce(Range::beside)
        .orElse(null);
  }

  /** Returns the nearest item in FROM that goes by a name. */
  @Nullable Range visible(String qualifier) {
    return outwards().stream()
        .map(scope -> scope.range(qualifier))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Takes a name as the parser saw it. */
  Name name(String written) {
    return flavour.name(Masks.restore(written));
  }

  List<Name> name(Table table) {
    List<Name> parts = new ArrayList<>();
    for (String part : table.getNameParts()) {
      if (part != null && !part.isEmpty()) {
        parts.add(0, name(part));
      }
    }
    return parts;
  }

  Place place(Object node) {
    return new Parsed(text.tokens.file(), text.tokens.line(), node);
  }

  private record Parsed(String file, int start, Object node) implements Place {
    @Override
    public int line() {
      return Syntax.line(node, start);
    }

    @Override
    public String text() {
      return Masks.restore(node);
    }
  }

  /** Notes that the tree will say less than this node does. */
  void gap(Object node, String cause) {
    binder.gap(place(node), cause);
  }

  Expressions expressions() {
    return new Expressions(this);
  }
}
