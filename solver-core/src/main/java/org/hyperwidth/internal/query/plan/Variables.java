package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperwidth.Dialect;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Query;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.query.Assembly;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.Formula;
import org.hyperwidth.internal.query.Formula.Aggregate;
import org.hyperwidth.internal.query.Formula.Column;
import org.hyperwidth.internal.query.Selection;

/**
 * The hypergraph of a plan. Equated columns are one vertex only if either can stand in for the
 * other. Any other predicate on several tables is a filter, which is evaluated as it is written.
 */
final class Variables {
  private static final Set<String> INTEGERS = Set.of("smallint", "integer", "bigint");
  // Under any other collation, grouping could merge values that the query tells apart.
  private static final String EXACT_COLLATION =
      ".* collate (pg_catalog\\.)?(binary|c|posix|default|ucs_basic|[a-z]{2}([_-].*)?)";

  final Hypergraph hypergraph;

  /** For each table, the conditions on it alone. */
  final List<List<Formula>> local = new ArrayList<>();

  final List<Formula> filters = new ArrayList<>();

  /** The aggregates that can be taken on the way up. The others wait for the whole join. */
  final List<Aggregate> early = new ArrayList<>();

  private final Selection selection;
  private final Dialect dialect;
  private final String file;
  private final Draft draft = new Draft("", 1);
  private final List<Draft.Edge> edges = new ArrayList<>();
  private final Map<Column, String> names = new LinkedHashMap<>();
  private final Map<Column, Integer> vertices = new HashMap<>();
  private final List<List<Column>> members = new ArrayList<>();

  Variables(Selection selection, Dialect dialect, String file) {
    this.selection = selection;
    this.dialect = dialect;
    this.file = file;
    for (Selection.Table table : selection.tables()) {
      edges.add(draft.edge(table.edge(), table.name(), 0, null));
      local.add(new ArrayList<>());
    }
    selection.equations().forEach(this::equate);
    selection.conditions().forEach(this::require);
    for (Aggregate aggregate : selection.aggregates()) {
      Formula argument = aggregate.argument();
      // An argument that may fail must not see a row that the join drops.
      if (aggregate.isDistinct() || (argument != null && argument.mayFail())) {
        names(aggregate.columns()).forEach(draft::output);
      } else if (!aggregate.columns().isEmpty()) {
        early.add(aggregate);
        keepTogether(aggregate.columns());
      }
    }
    selection.results().forEach(result -> names(result.columns()).forEach(draft::output));
    if (selection.keepsRows()) {
      edges.forEach(draft::outputAll);
    }
    hypergraph = Assembly.of(List.of(draft), () -> Hypergraph.numbered(0, List.of()));
    Map<String, Column> byName = new HashMap<>();
    names.forEach((column, name) -> byName.put(name, column));
    Query query = hypergraph.origin().query().orElseThrow();
    for (int v = 0; v < hypergraph.vertexCount(); v++) {
      members.add(query.columns(v).stream().map(byName::get).toList());
      for (Column column : members.get(v)) {
        vertices.put(column, v);
      }
    }
  }

  private void equate(Selection.Equation equation) {
    Column left = equation.left();
    Column right = equation.right();
    boolean areAlike =
        left.type().equals(right.type())
            || (INTEGERS.contains(left.type()) && INTEGERS.contains(right.type()));
    if (areAlike && left.table() != right.table()) {
      draft.join(name(left), name(right));
    } else {
      require(new Formula(List.of(left, new Formula.Text(" = "), right), false));
    }
  }

  private void require(Formula condition) {
    List<Integer> tables = condition.columns().stream().map(Column::table).distinct().toList();
    if (tables.size() <= 1) {
      local.get(tables.isEmpty() ? 0 : tables.get(0)).add(condition);
    } else {
      filters.add(condition);
      keepTogether(condition.columns());
    }
  }

  private void keepTogether(Set<Column> columns) {
    draft.omit(new Query.Omission(file, 1, "", ""), names(columns), null);
  }

  private Set<String> names(Set<Column> columns) {
    return columns.stream().map(this::name).collect(Collectors.toSet());
  }

  private String name(Column column) {
    String type = column.type();
    boolean isLoose =
        type.endsWith("citext") || (type.contains(" collate ") && !type.matches(EXACT_COLLATION));
    if (isLoose
        || (dialect == Dialect.POSTGRES
            && !selection.keepsRows()
            && type.matches("json|xml|point"))) {
      throw new InputException(
          file
              + ": cannot plan the column "
              + column.sql()
              + ", since a plan groups by it, and its type is "
              + type.strip());
    }
    Draft.Edge edge = edges.get(column.table());
    String name =
        names.computeIfAbsent(
            column, unused -> draft.unique(edge.name() + "." + column.sql().replace("\"", "")));
    edge.columns().add(name);
    return name;
  }

  int vertex(Column column) {
    return vertices.getOrDefault(column, -1);
  }

  VertexSet vertices(Collection<Column> columns) {
    return VertexSet.of(columns.stream().mapToInt(this::vertex).toArray());
  }

  List<Column> members(int vertex) {
    return members.get(vertex);
  }

  /** A row in which a joined column is null is in no result. */
  boolean mayBeNull(int vertex) {
    return members.get(vertex).size() == 1 && members.get(vertex).get(0).isNullable();
  }

  /** Gives the value of a vertex the type of one of its columns. */
  String as(Column column, String value) {
    boolean isMixed =
        members(vertex(column)).stream().anyMatch(other -> !other.type().equals(column.type()));
    return isMixed && dialect != Dialect.SQLITE
        ? "CAST(" + value + " AS " + column.type() + ")"
        : value;
  }
}
