package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hyperwidth.Dialect;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.query.Formula;
import org.hyperwidth.internal.query.Formula.Aggregate;
import org.hyperwidth.internal.query.Selection;

/** Writes the steps of a plan, as one statement where the database can take that. */
final class Script {
  // SQLite, and DuckDB before 1.4, copy a step wherever it is used, and the copies multiply.
  private static final long MOST_COPIES = 500;
  // SQLite also limits how deep the copies nest.
  private static final long MOST_COPIES_IN_SQLITE = 20;

  private final Selection selection;
  private final Variables variables;
  private final Dialect dialect;
  private final List<Aggregate> aggregates;
  private final Map<String, String> steps = new LinkedHashMap<>();
  private final Map<String, Long> copies = new HashMap<>();
  private String prefix = "hw_step";
  private int shadows;

  Script(Selection selection, Variables variables, Dialect dialect) {
    this.selection = selection;
    this.variables = variables;
    this.dialect = dialect;
    aggregates = selection.aggregates();
    // A step of the same name would hide a table.
    while (selection.tables().stream()
        .anyMatch(table -> table.name().toLowerCase(Locale.ROOT).matches(prefix + "\\d+"))) {
      prefix += "_";
    }
  }

  Join join(List<Factor> inputs, List<Formula> filters) {
    return new Join(inputs, filters, variables, dialect);
  }

  Factor shadow(Factor factor, VertexSet kept) {
    return factor.shadow("s" + ++shadows, kept);
  }

  private Factor add(
      String head,
      List<String> columns,
      List<String> clauses,
      VertexSet scope,
      boolean isCounted,
      List<Aggregate> partials) {
    String name = prefix + (steps.size() + 1);
    steps.put(
        name,
        head
            + (columns.isEmpty() ? "1 AS one" : String.join(", ", columns))
            + "\n  "
            + String.join("\n  ", clauses));
    copies.put(name, copies(clauses));
    return new Factor(name, name, scope, isCounted, partials);
  }

  private long copies(List<String> clauses) {
    Matcher uses = Pattern.compile("(?:FROM|JOIN) (\\w+)").matcher(String.join("\n", clauses));
    return Math.min(
        MOST_COPIES,
        1 + uses.results().mapToLong(use -> copies.getOrDefault(use.group(1), 0L)).sum());
  }

  /** Reads a table under the conditions on it alone. */
  Factor scan(int table) {
    VertexSet scope = variables.hypergraph.edge(table);
    List<String> columns = new ArrayList<>();
    List<String> conditions = new ArrayList<>();
    variables.local.get(table).forEach(condition -> conditions.add(condition.sql(Script::stored)));
    for (int v : scope.toArray()) {
      List<String> own =
          variables.members(v).stream()
              .filter(column -> column.table() == table)
              .map(Script::stored)
              .toList();
      columns.add(own.get(0) + " AS " + Factor.column(v));
      own.stream().skip(1).forEach(other -> conditions.add(own.get(0) + " = " + other));
    }
    List<String> clauses =
        new ArrayList<>(List.of("FROM " + selection.tables().get(table).sql() + " AS r"));
    clauses.addAll(Join.where(conditions));
    return add("SELECT ", columns, clauses, scope, false, List.of());
  }

  private static String stored(Formula.Column column) {
    return "r." + column.sql();
  }

  private static List<String> columns(Join join, VertexSet kept) {
    return kept.stream()
        .mapToObj(v -> join.value(v) + " AS " + Factor.column(v))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<Aggregate> carried(Join join) {
    return join.factors.stream()
        .flatMap(factor -> factor.partials().stream())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Sums out all vertices but the kept ones, and starts some aggregates. */
  Factor group(Join join, VertexSet kept, List<Aggregate> started) {
    Totals totals = new Totals(join, aggregates, dialect);
    boolean counts = aggregates.stream().anyMatch(Totals::needsCounts);
    List<Aggregate> partials = carried(join);
    partials.addAll(started);
    List<String> columns = columns(join, kept);
    List<String> clauses = join.clauses();
    if (!counts && partials.isEmpty()) {
      return add("SELECT DISTINCT ", columns, clauses, kept, false, partials);
    }
    if (counts) {
      columns.add(totals.rowCount() + " AS n");
    }
    partials.forEach(aggregate -> columns.addAll(totals.partials(aggregate)));
    // Without GROUP BY, no rows would still make one group.
    clauses.add(
        kept.isEmpty()
            ? "HAVING COUNT(*) > 0"
            : "GROUP BY " + kept.stream().mapToObj(join::value).collect(Collectors.joining(", ")));
    return add("SELECT ", columns, clauses, kept, counts, partials);
  }

  /** Keeps each row of a join. */
  Factor keep(Join join) {
    Totals totals = new Totals(join, aggregates, dialect);
    List<String> columns = columns(join, join.scope());
    String weight = join.weight(null);
    if (weight != null) {
      columns.add(weight + " AS n");
    }
    List<Aggregate> partials = carried(join);
    partials.forEach(aggregate -> columns.addAll(totals.carried(aggregate)));
    return add("SELECT ", columns, join.clauses(), join.scope(), weight != null, partials);
  }

  /** Returns the whole script, which ends in the query's own clauses over this join. */
  String finish(Join join) {
    Totals totals = new Totals(join, aggregates, dialect);
    List<String> lines = new ArrayList<>();
    lines.add(
        (selection.isDistinct() ? "SELECT DISTINCT " : "SELECT ")
            + selection.items().stream()
                .map(item -> item.value().sql(join::value, totals::result) + " AS " + item.alias())
                .collect(Collectors.joining(", ")));
    lines.addAll(join.clauses());
    lines.add(keys("GROUP BY ", selection.groups(), join, totals));
    selection
        .having()
        .forEach(having -> lines.add("HAVING " + having.sql(join::value, totals::result)));
    lines.add(keys("ORDER BY ", selection.orders(), join, totals));
    lines.add(selection.limit());
    lines.removeIf(String::isEmpty);
    String select = String.join("\n", lines) + ";\n";
    if (dialect == Dialect.POSTGRES
        || copies(join.clauses())
            < (dialect == Dialect.SQLITE ? MOST_COPIES_IN_SQLITE : MOST_COPIES)) {
      return eachStep("%s AS (\n  %s)", "WITH ", ",\n") + select;
    }
    String drops = eachStep("DROP TABLE IF EXISTS temp.%s;", "", "\n");
    return drops + eachStep("CREATE TEMP TABLE %s AS\n  %s;", "", "\n") + select + drops;
  }

  private String eachStep(String format, String start, String separator) {
    return steps.entrySet().stream()
        .map(step -> String.format(format, step.getKey(), step.getValue()))
        .collect(Collectors.joining(separator, start, "\n"));
  }

  private static String keys(String clause, List<Selection.Key> keys, Join join, Totals totals) {
    return keys.isEmpty()
        ? ""
        : clause
            + keys.stream()
                .map(
                    key ->
                        (key.item() > 0
                                ? Integer.toString(key.item())
                                : key.value().sql(join::value, totals::result))
                            + key.direction())
                .collect(Collectors.joining(", "));
  }
}
