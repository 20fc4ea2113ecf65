package org.hyperwidth.internal.query.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Expr.Aggregate;
import org.hyperwidth.internal.query.tree.Expr.Column;

/** Writes the steps of a plan, as one statement where the database can take that. */
final class Script {
  private static final String TEMPORARY_PREFIX = "hyperwidth_temp";

  /** The ways to write a plan, the best first. Each later one needs fewer copies of its steps. */
  enum Form {
    WHOLE,
    /**
     * Without the semi-joins from the root down. The last step joins in that order instead, so no
     * row of it comes to nothing.
     */
    ORDERED,
    /** Each step is a temporary table. */
    TEMPORARY
  }

  /** The copies are its items in FROM, with each step that it uses written out. */
  private record Step(String sql, List<String> inputs, long copies) {}

  private final Selection selection;
  private final Variables variables;
  private final Target target;
  final Form form;
  private final boolean isTemporary;
  private final List<Aggregate> aggregates;
  private final Map<String, Step> steps = new LinkedHashMap<>();
  private String prefix;
  private int shadows;

  /** Temporary tables outlive the plan, so their names are less likely to be a user's. */
  Script(Selection selection, Variables variables, Target target, Form form) {
    this.form = form;
    this.selection = selection;
    this.variables = variables;
    this.target = target;
    isTemporary = form == Form.TEMPORARY;
    aggregates = selection.aggregates();
    prefix = isTemporary ? TEMPORARY_PREFIX : "hw_step";
    // A step of the same name would hide a table.
    while (selection.tables().stream()
        .anyMatch(table -> table.table().toLowerCase(Locale.ROOT).matches(prefix + "\\d+"))) {
      prefix += "_";
    }
  }

  Join join(List<Factor> inputs, List<Expr> filters) {
    return new Join(inputs, filters, variables, target);
  }

  Factor shadow(Factor factor, VertexSet kept) {
    kept.stream().forEach(variables::requireExact);
    return factor.shadow("s" + ++shadows, kept);
  }

  private String add(String head, List<String> columns, List<String> clauses, List<Factor> inputs) {
    if (columns.size() > target.mostColumns) {
      throw new Unplannable("a step with more columns than the database allows");
    }
    String name = prefix + (steps.size() + 1);
    String sql =
        head
            + (columns.isEmpty() ? "1 AS one" : String.join(", ", columns))
            + "\n  "
            + String.join("\n  ", clauses);
    steps.put(name, new Step(sql, inputs.stream().map(Factor::step).toList(), copies(inputs)));
    return name;
  }

  private long copies(List<Factor> inputs) {
    return Math.min(
        Target.MOST_COPIES,
        Math.max(
            1,
            inputs.stream()
                .mapToLong(
                    input ->
                        (input.name().equals(input.step()) ? 1 : 2)
                            + requireNonNull(steps.get(input.step())).copies)
                .sum()));
  }

  boolean hasManyCopies(Join last) {
    return copies(last.factors) == Target.MOST_COPIES;
  }

  /** Reads a table under the conditions on it alone. */
  Factor scan(int table) {
    VertexSet scope = variables.hypergraph.edge(table);
    List<String> columns = new ArrayList<>();
    List<String> conditions = new ArrayList<>();
    variables
        .local
        .get(table)
        .forEach(condition -> conditions.add(Formulas.sql(condition, Script::stored)));
    for (int v : scope.toArray()) {
      if (isTemporary && !variables.members(v).get(0).type().collation().isEmpty()) {
        throw new Unplannable(
            "a collation, which the temporary tables of so large a plan would lose");
      }
      List<String> own =
          variables.members(v).stream()
              .filter(column -> column.source() == table)
              .map(Script::stored)
              .toList();
      columns.add(own.get(0) + " AS " + Factor.column(v));
      own.stream()
          .skip(1)
          .forEach(other -> conditions.add(Join.equality(v, own.get(0), other, variables, target)));
    }
    List<String> clauses =
        new ArrayList<>(List.of("FROM " + selection.tables().get(table).sql() + " AS r"));
    clauses.addAll(Join.where(conditions));
    String name = add("SELECT ", columns, clauses, List.of());
    return new Factor(name, name, name, scope, 1, false, List.of());
  }

  private static String stored(Column column) {
    return "r." + column.name().sql();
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

  /** Keeps the distinct values of some vertices, and neither counts nor aggregates. */
  Factor distinct(Join join, VertexSet kept) {
    kept.stream().forEach(variables::requireExact);
    String name = add("SELECT DISTINCT ", columns(join, kept), join.clauses(), join.factors);
    return new Factor(name, name, name, kept, join.tables(), false, List.of());
  }

  boolean counts() {
    return aggregates.stream().anyMatch(Totals::needsCounts);
  }

  /** Sums out all vertices but the kept ones, and starts some aggregates. */
  Factor group(Join join, VertexSet kept, List<Aggregate> started) {
    List<Aggregate> partials = carried(join);
    partials.addAll(started);
    if (!counts() && partials.isEmpty()) {
      return distinct(join, kept);
    }
    kept.stream().forEach(variables::requireExact);
    Totals totals = new Totals(join, aggregates, target);
    List<String> columns = columns(join, kept);
    if (counts()) {
      columns.add(totals.rowCount() + " AS n");
    }
    partials.forEach(aggregate -> columns.addAll(totals.partials(aggregate)));
    List<String> clauses = join.clauses();
    // Without GROUP BY, no rows would still make one group.
    clauses.add(
        kept.isEmpty()
            ? "HAVING COUNT(*) > 0"
            : "GROUP BY " + kept.stream().mapToObj(join::value).collect(Collectors.joining(", ")));
    String name = add("SELECT ", columns, clauses, join.factors);
    return new Factor(name, name, name, kept, join.tables(), counts(), partials);
  }

  /** Keeps each row of a join. */
  Factor keep(Join join) {
    Totals totals = new Totals(join, aggregates, target);
    List<String> columns = columns(join, join.scope());
    String weight = join.weight();
    if (weight != null) {
      columns.add(weight + " AS n");
    }
    List<Aggregate> partials = carried(join);
    partials.forEach(aggregate -> columns.addAll(totals.carried(aggregate)));
    String name = add("SELECT ", columns, join.clauses(), join.factors);
    return new Factor(name, name, name, join.scope(), join.tables(), weight != null, partials);
  }

  /** Returns the whole script, which ends in the query's own clauses over this join. */
  String finish(Join join) {
    Totals totals = new Totals(join, aggregates, target);
    Function<Expr, String> sql =
        expression -> Formulas.sql(expression, join::value, totals::result);
    List<String> lines = new ArrayList<>();
    lines.add(
        (selection.isDistinct() ? "SELECT DISTINCT " : "SELECT ")
            + selection.items().stream()
                .map(item -> sql.apply(item.value()) + " AS " + item.name().sql())
                .collect(Collectors.joining(", ")));
    lines.addAll(join.clauses(variables.risky, form == Form.ORDERED));
    lines.add(keys("GROUP BY ", selection.groups(), sql));
    lines.add(selection.having() == null ? "" : "HAVING " + sql.apply(selection.having()));
    lines.add(keys("ORDER BY ", selection.orders(), sql));
    lines.add(selection.limit());
    lines.removeIf(String::isEmpty);
    return before(join) + String.join("\n", lines) + ";\n";
  }

  private String before(Join last) {
    Set<String> used =
        last.factors.stream().map(Factor::step).collect(Collectors.toCollection(HashSet::new));
    List<String> names = new ArrayList<>(steps.keySet());
    for (int i = names.size() - 1; i >= 0; i--) {
      used.addAll(
          used.contains(names.get(i)) ? requireNonNull(steps.get(names.get(i))).inputs : List.of());
    }
    String format =
        isTemporary
            ? "DROP TABLE IF EXISTS temp.%1$s;\nCREATE TEMP TABLE %1$s AS\n  %2$s;"
            : "%1$s AS %3$s(\n  %2$s)";
    return steps.entrySet().stream()
        .filter(step -> used.contains(step.getKey()))
        .map(
            step ->
                String.format(
                    format,
                    step.getKey(),
                    step.getValue().sql,
                    target.storage(step.getValue().inputs.isEmpty(), hasManyCopies(last))))
        .collect(Collectors.joining(isTemporary ? "\n" : ",\n", isTemporary ? "" : "WITH ", "\n"));
  }

  private static String keys(String clause, List<Selection.Key> keys, Function<Expr, String> sql) {
    return keys.isEmpty()
        ? ""
        : clause
            + keys.stream()
                .map(
                    key ->
                        (key.item() > 0 ? Integer.toString(key.item()) : sql.apply(key.value()))
                            + key.direction())
                .collect(Collectors.joining(", "));
  }
}
