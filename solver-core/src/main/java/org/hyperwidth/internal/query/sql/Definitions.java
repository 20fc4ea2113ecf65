package org.hyperwidth.internal.query.sql;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Table;
import org.jspecify.annotations.Nullable;

/**
 * Applies CREATE, ALTER, DROP and the choice of a schema to a catalogue. It looks only for names,
 * types and keys, so no other clause of any dialect can make it fail.
 */
final class Definitions {
  private static final String KINDS =
      "table|view|index|schema|collation|type|publication|policy|domain|sequence|statistics|on|as|for";
  // The systems that have these words take a key as a hint, or sort by it.
  private static final Pattern WITHOUT_TRUE_KEYS =
      Pattern.compile(
          ".*mergetree|diststyle|distkey|sortkey|foreign|external|transient|delta|mrg_myisam");
  private static final Pattern RESHAPES =
      Pattern.compile(
          "\\b(drop|(sp_)?rename|swap|disable|inherit|alter\\s+column|add\\s+(?!constraint|value|foreign|primary)\\w+|or\\s+replace)\\b");
  private static final List<String> TRAILERS =
      List.of(
          "with data",
          "with no data",
          "with check option",
          "with local check option",
          "with cascaded check option",
          "with read only",
          "with no schema binding");

  /** A view or a table that a query defines. It is stored under the last name, if there is one. */
  record Derived(List<Name> name, List<Name> columns, Tokens query, List<Name> stored) {}

  private final Tokens statement;
  private final Catalog catalog;
  private final int kind;
  private final int start;
  private final List<Name> name;
  private final Tokens rest;

  private Definitions(Tokens statement, Catalog catalog) {
    this.statement = statement;
    this.catalog = catalog;
    kind = statement.find(1, at -> statement.isAny(at, KINDS));
    int at = statement.after(statement.after(kind + 1, "concurrently"), "if", "not", "exists");
    start = statement.after(statement.after(at, "if", "exists"), "only");
    name = statement.qualifiedName(start);
    rest = statement.from(start + 2 * name.size() - 1);
  }

  static boolean isOne(Tokens statement) {
    return statement.isAny(0, "create|alter|drop|use|rollback|do|exec|execute")
        || setting(statement) > 0;
  }

  static boolean removesATable(Tokens statement) {
    return statement.has(0, "drop") && !statement.between(0, 3).contains("index");
  }

  private static int setting(Tokens statement) {
    int at = statement.isAny(1, "session|local|global") ? 2 : 1;
    return statement.isAny(0, "set|reset|pragma")
            && statement.isAny(at, "search_path|schema|default_collation")
        ? at
        : -1;
  }

  /** Follows a SELECT that sets the search path, as in a dump of PostgreSQL. */
  static void applySetting(Tokens statement, Catalog catalog) {
    int call = statement.find("set_config", "(");
    if (call > 0 && statement.name(call + 2).key().equals("search_path")) {
      catalog.use(
          List.of(
              catalog.flavour.name(
                  statement
                      .name(call + 4)
                      .text()
                      .replace("\"$user\",", "")
                      .split(",", -1)[0]
                      .strip())));
    }
  }

  /** Returns the query in the definition, if there is one. */
  static @Nullable Derived apply(Tokens statement, Catalog catalog) {
    int setting = setting(statement);
    if (statement.has(setting, "default_collation")) {
      catalog.defaultToAnotherCollation();
    } else if (statement.has(0, "rollback")) {
      catalog.distrust();
    } else if (statement.isAny(0, "do|exec|execute") || statement.find("swap", "with") > 0) {
      doubtWhatItNames(statement, catalog);
    } else if (setting > 0 || statement.has(0, "use")) {
      int first =
          statement.find(
              Math.max(0, setting) + 1,
              at ->
                  !statement.has(at, "=")
                      && !statement.has(at, ",")
                      && !statement.isAny(at, "to|schema|database")
                      && !statement.name(at).text().equals("$user"));
      catalog.use(
          first < 0 || statement.has(first, "default")
              ? List.of()
              : statement.qualifiedName(first));
    } else {
      return new Definitions(statement, catalog).apply();
    }
    return null;
  }

  /** Code is not followed. If it may change tables, nothing is sure of those that it names. */
  private static void doubtWhatItNames(Tokens code, Catalog catalog) {
    String text = code.toString().toLowerCase(Locale.ROOT);
    if (RESHAPES.matcher(text).find()) {
      catalog.doubt(Set.copyOf(List.of(text.split("[^\\p{L}\\d_$]+"))));
    }
  }

  private boolean isMarked(String words) {
    return IntStream.range(0, kind).anyMatch(at -> statement.isAny(at, words));
  }

  private @Nullable Derived apply() {
    boolean isRelation = statement.isAny(kind, "table|view");
    if (statement.has(0, "drop")) {
      statement.from(start).splitAtCommas().forEach(this::drop);
    } else if (statement.has(kind, "index")) {
      index();
    } else if (statement.isAny(kind, "collation|type|domain")) {
      catalog.defineOwn(name);
    } else if (isRelation
        && (statement.has(0, "create") || (statement.has(kind, "view") && queryStart() >= 0))) {
      return create();
    } else if (isRelation) {
      alter();
    } else if (statement.has(kind, "schema") && rest.has(0, "rename")) {
      catalog.distrust();
    }
    return null;
  }

  private void drop(Tokens item) {
    List<Name> dropped = item.qualifiedName(0);
    if (statement.has(kind, "index")) {
      catalog.changeKeys(
          (table, old) -> Keys.withoutIndex(old, table, dropped.get(dropped.size() - 1).key()));
    } else if (statement.has(kind, "schema")) {
      catalog.dropSchema(dropped.get(0));
    } else if (statement.isAny(kind, "table|view")) {
      catalog.drop(dropped);
    } else if (statement.contains("cascade")
        && statement.isAny(1, "type|domain|collation|extension|function")) {
      catalog.distrust();
    }
  }

  private void index() {
    Tokens index = statement.from(kind);
    String own = statement.has(start, "on") ? "" : name.get(name.size() - 1).key();
    int on = index.find("on");
    int list = index.find("(");
    if (statement.has(0, "create")
        && isMarked("unique")
        && on >= 0
        && list > on
        && index.find("where") < 0
        && Keys.isEnforced(index)) {
      catalog.change(
          index.qualifiedName(index.after(on + 1, "only")),
          table -> Keys.with(table, own, index.inside(list), false));
    } else if (rest.has(0, "rename", "to")) {
      catalog.changeKeys((table, old) -> Keys.renamed(old, own, rest.name(2).key()));
    } else if (!Keys.isEnforced(rest)) {
      catalog.changeKeys(
          (table, old) ->
              own.equals("all") && index.contains(table)
                  ? old.withKeys(List.of())
                  : Keys.withoutIndex(old, table, own));
    }
  }

  /** MySQL may leave out AS. */
  private int queryStart() {
    return rest.find(
        0, at -> rest.has(at, "select") || (rest.has(at - 1, "as") && Queries.startsAt(rest, at)));
  }

  private @Nullable Derived create() {
    List<Name> target = isMarked("temp|temporary") ? Catalog.temporary(name) : name;
    boolean isIdle = statement.has(kind + 1, "if", "not", "exists") && catalog.has(target);
    boolean isStored = statement.has(kind, "table") || isMarked("materialized");
    int list = rest.after(0, "on", "cluster") > 0 ? 3 : rest.has(0, "uuid") ? 2 : 0;
    List<Tokens> elements = rest.has(list, "(") ? rest.inside(list).splitAtCommas() : List.of();
    int first = queryStart();
    if (first < 0) {
      if (!isIdle) {
        Table table = isStored ? table(target, elements) : null;
        catalog.define(target, table == null ? new Catalog.Unlisted() : new Catalog.Stored(table));
      }
      return null;
    }
    List<Name> columns = elements.stream().map(element -> element.name(0)).toList();
    Tokens query = withoutTrailer(rest.from(first));
    if (!isIdle) {
      catalog.define(
          target, isStored ? new Catalog.Unlisted() : catalog.view(target, columns, query));
    }
    return new Derived(
        name,
        columns,
        query,
        isStored && catalog.find(target).entry() instanceof Catalog.Unlisted ? target : List.of());
  }

  private static Tokens withoutTrailer(Tokens query) {
    for (String trailer : TRAILERS) {
      String[] words = trailer.split(" ");
      if (query.has(query.size() - words.length, words)) {
        return query.between(0, query.size() - words.length);
      }
    }
    return query;
  }

  /** Returns null if the columns come from somewhere unknown. */
  private @Nullable Table table(List<Name> target, List<Tokens> elements) {
    TableParts parts = new TableParts(catalog);
    Table table = Table.EMPTY;
    int inherits = rest.find("inherits", "(");
    List<Tokens> parents =
        inherits >= 0
            ? rest.inside(inherits + 1).splitAtCommas()
            : rest.has(0, "partition", "of")
                ? List.of(rest.from(2))
                : rest.isAny(0, "like|as") ? List.of(rest.from(1)) : List.of();
    for (Tokens parent : parents) {
      if (!(catalog.find(parent.qualifiedName(0)).entry() instanceof Catalog.Stored known)) {
        return null;
      }
      table = parts.withColumns(table, known.table().columns());
      if (inherits >= 0) {
        catalog.inherit(parent.qualifiedName(0), target);
      }
    }
    for (Tokens element : elements) {
      if (!element.has(0, "like")) {
        table = parts.with(table, element);
      } else if (catalog.find(element.qualifiedName(1)).entry() instanceof Catalog.Stored known) {
        table = parts.withColumns(table, known.table().columns());
      } else {
        return null;
      }
    }
    boolean hasNoKeys =
        statement.find(
                    0,
                    at ->
                        at != start
                            && WITHOUT_TRUE_KEYS.matcher(statement.get(at).word()).matches())
                >= 0
            || elements.stream()
                .anyMatch(
                    element ->
                        element.find(
                                2,
                                at ->
                                    element.isAny(at, "encode|distkey|sortkey")
                                        && !element.has(at + 1, "("))
                            > 0);
    return table.columns().isEmpty() ? null : hasNoKeys ? table.withKeys(List.of()) : table;
  }

  private void alter() {
    if (rest.has(0, "rename", "to")) {
      catalog.rename(name, rest.qualifiedName(2));
    } else if (rest.has(0, "set", "schema")) {
      catalog.rename(name, List.of(rest.name(2), name.get(name.size() - 1)));
    } else if (rest.has(0, "rename") && !(catalog.find(name).entry() instanceof Catalog.Stored)) {
      catalog.define(name, new Catalog.Unlisted());
    } else {
      for (Tokens action : rest.from(rest.after(0, "with", "check")).splitAtCommas()) {
        if (action.has(0, "inherit")) {
          catalog.inherit(action.qualifiedName(1), name);
        } else if (action.has(1, "row", "level")) {
          catalog.guard(name);
        } else {
          catalog.change(name, table -> new TableParts(catalog).altered(table, action));
        }
      }
    }
  }
}
