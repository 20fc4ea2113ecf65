package org.hyperwidth.internal.query.released;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.jsqlparser.parser.ASTNodeAccess;
import net.sf.jsqlparser.schema.Column;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.Equalities;
import org.jspecify.annotations.Nullable;

/** The table occurrences of one SELECT, and the rules by which a column name finds its own. */
final class SqlScope {
  /** A table in a FROM clause. Its columns are null where no schema lists them. */
  record Occurrence(
      String alias, String edge, @Nullable List<String> columns, Set<String> mentioned) {
    /** Notes that the query uses a column, and returns its vertex. */
    String vertex(String column) {
      mentioned.add(column);
      return edge + "." + column;
    }
  }

  final List<Occurrence> occurrences = new ArrayList<>();
  final @Nullable SqlScope outer;

  private final Source source;
  private final Equalities equalities;

  SqlScope(Source source, Equalities equalities, @Nullable SqlScope outer) {
    this.source = source;
    this.equalities = equalities;
    this.outer = outer;
  }

  /** Identifiers compare without their quotes and without regard to case. */
  static String key(String identifier) {
    return identifier.replaceAll("[\"`\\[\\]]", "").toLowerCase(Locale.ROOT);
  }

  static List<String> keys(List<?> identifiers) {
    return identifiers.stream().map(identifier -> key(identifier.toString())).toList();
  }

  static void define(
      Map<String, List<String>> tables, String name, @Nullable List<String> columns) {
    if (columns == null) {
      tables.remove(key(name));
    } else {
      tables.put(key(name), columns);
    }
  }

  static String shorten(Object node) {
    String text = node.toString().replaceAll("\\s+", " ");
    return text.length() > 70 ? text.substring(0, 70) + "..." : text;
  }

  InputException error(Object node, String cause) {
    boolean placed = node instanceof ASTNodeAccess access && access.getASTNode() != null;
    return new InputException(
        source.name,
        placed ? ((ASTNodeAccess) node).getASTNode().jjtGetFirstToken().beginLine : 1,
        cause);
  }

  /** Returns the occurrences of this SELECT that a column may belong to. */
  List<Occurrence> candidates(Column column) {
    if (column.getTable() == null || column.getTable().getName() == null) {
      return candidates(key(column.getColumnName()), occurrences);
    }
    List<Occurrence> named = withAlias(key(column.getTable().getFullyQualifiedName()));
    if (named.isEmpty()) {
      named = withAlias(key(column.getTable().getName()));
    }
    if (named.isEmpty() && (outer == null || !outer.knows(column))) {
      throw error(column, "no table is named " + column.getTable().getName() + " in " + column);
    }
    return named;
  }

  private boolean knows(Column column) {
    return !withAlias(key(column.getTable().getName())).isEmpty()
        || (outer != null && outer.knows(column));
  }

  List<Occurrence> withAlias(String alias) {
    return occurrences.stream()
        .filter(o -> o.alias.equals(alias) || o.alias.endsWith("." + alias))
        .toList();
  }

  /** Tables known to have the column come first. Those that a join has equated count once. */
  List<Occurrence> candidates(String column, List<Occurrence> among) {
    Map<String, Occurrence> having = new LinkedHashMap<>();
    for (Occurrence o : among) {
      if (o.mentioned.contains(column) || (o.columns != null && o.columns.contains(column))) {
        having.putIfAbsent(equalities.representative(o.edge + "." + column), o);
      }
    }
    return having.isEmpty()
        ? among.stream().filter(o -> o.columns == null).toList()
        : List.copyOf(having.values());
  }

  /** Returns the only candidate, or refuses. */
  Occurrence only(List<Occurrence> candidates, Column column) {
    if (candidates.isEmpty()) {
      throw error(column, "no table has the column " + column);
    }
    if (candidates.size() > 1) {
      throw error(
          column,
          "the column "
              + column
              + " is ambiguous between "
              + candidates.stream().map(Occurrence::alias).collect(Collectors.joining(", "))
              + "; qualify it, or give CREATE TABLE statements or --schema");
    }
    return candidates.get(0);
  }
}
