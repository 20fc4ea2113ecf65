package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.sf.jsqlparser.statement.select.SelectItem;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Query;
import org.jspecify.annotations.Nullable;

/** The names that one SELECT can see. */
final class Scope {
  final Block block;
  final @Nullable Scope outer;

  /** The statement or view that it is written in. */
  final Tokens text;

  /** Starts the names of its edges. */
  final String prefix;

  final Map<String, Derivation> commonTables;
  final Map<String, Range> ranges = new LinkedHashMap<>();

  /** What a star stands for. */
  Range all = Range.EMPTY;

  /** While an ON clause is read, the columns of its two sides. They hide all others. */
  Range joined = Range.EMPTY;

  /** The items of the select list that have an alias, less those that are being looked up. */
  final List<SelectItem<?>> aliases = new ArrayList<>();

  /** Whether an alias goes before a guess, as it does after WHERE. */
  boolean prefersAliases;

  /** Whether it stands where SQL allows it to use the columns of the enclosing query. */
  boolean mayCorrelate;

  Scope(
      Block block,
      @Nullable Scope outer,
      Tokens text,
      String prefix,
      Map<String, Derivation> commonTables) {
    this.block = block;
    this.outer = outer;
    this.text = text;
    this.prefix = prefix;
    this.commonTables = new LinkedHashMap<>(commonTables);
  }

  /** Returns the scope of a SELECT that is written inside this one. */
  Scope inner(Block own, String ownPrefix) {
    Scope inner = new Scope(own, this, text, ownPrefix, commonTables);
    inner.mayCorrelate = mayCorrelate;
    return inner;
  }

  @Nullable Range range(String qualifier) {
    Range exact = ranges.get(qualifier);
    if (exact != null) {
      return exact;
    }
    List<Range> endingAlike =
        ranges.entrySet().stream()
            .filter(
                entry ->
                    entry.getKey().endsWith("." + qualifier)
                        || qualifier.endsWith("." + entry.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    return endingAlike.size() == 1
        ? endingAlike.get(0)
        : endingAlike.stream().reduce(Range::beside).orElse(null);
  }

  private int line(Object node) {
    return text.line() + Syntax.line(node) - 1;
  }

  InputException error(Object node, String cause) {
    return new InputException(text.file(), line(node), cause);
  }

  Query.Omission omission(Object node, String reason) {
    return new Query.Omission(text.file(), line(node), Masks.restore(node), reason);
  }
}
