package org.hyperwidth.internal.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.worker.WorkerThread;
import org.jspecify.annotations.Nullable;

/** Makes one hypergraph of some statements, which share no vertex in it. */
public final class Assembly {
  private final Hypergraph.Builder builder = Hypergraph.builder();
  private final Set<String> vertexNames = new HashSet<>();
  private final List<Set<String>> columns = new ArrayList<>();
  private final List<String> tables = new ArrayList<>();
  private final List<ReadQuery.Filter> filters = new ArrayList<>();
  private final List<ReadQuery.Key> keys = new ArrayList<>();
  private final List<ReadQuery.Key> doubtedKeys = new ArrayList<>();
  private final Set<Integer> outputs = new HashSet<>();
  private @Nullable String outputDoubt;

  private Assembly() {}

  public static Hypergraph of(List<Draft> drafts, Supplier<Hypergraph> released) {
    Assembly all = new Assembly();
    List<ReadQuery.Statement> statements = new ArrayList<>();
    for (Draft draft : drafts) {
      all.add(draft);
      if (!draft.edges.isEmpty()) {
        statements.add(
            new ReadQuery.Statement(draft.name, draft.line, () -> of(List.of(draft), released)));
      }
    }
    ReadQuery query =
        new ReadQuery(
            statements.size() > 1 ? statements : List.of(),
            all.columns.stream().map(List::copyOf).toList(),
            all.tables,
            all.filters,
            all.keys,
            all.doubtedKeys,
            VertexSet.of(all.outputs.stream().mapToInt(v -> v).toArray()),
            all.outputDoubt,
            released);
    return all.builder.build().withOrigin(new Hypergraph.Origin("", List.of(), Optional.of(query)));
  }

  // Looking up a representative changes the draft, and any thread may ask for a statement.
  private void add(Draft draft) {
    synchronized (draft.equalities) {
      new Statement(draft).add();
    }
  }

  private final class Statement {
    private final Draft draft;
    private final Set<String> constants;
    private final Map<String, Integer> vertices = new HashMap<>();
    private final Map<Integer, List<VertexSet>> edgesOfBlocks = new HashMap<>();
    private final Map<Integer, List<Integer>> numbersOfBlocks = new HashMap<>();

    Statement(Draft draft) {
      this.draft = draft;
      constants = classes(draft.constants);
      for (int known = -1; known < constants.size(); ) {
        known = constants.size();
        draft.standIns.forEach(
            (inner, outer) -> {
              if (constants.containsAll(classes(outer))) {
                constants.add(draft.representative(inner));
              }
            });
      }
    }

    private Set<String> classes(Collection<String> members) {
      return members.stream()
          .map(draft::representative)
          .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    void add() {
      int[] numbers = draft.edges.stream().mapToInt(this::add).toArray();
      Set<String> converted = classes(draft.converted);
      for (Draft.Key key : draft.keys) {
        Draft.Edge edge = draft.edges.get(key.edge());
        if (edge.columns().containsAll(key.columns())) {
          boolean holds =
              classes(key.columns()).stream().noneMatch(converted::contains)
                  && !mayGoUnmatched(key, edge)
                  && !(key.isNullable()
                      && key.columns().stream().anyMatch(draft.joinedOnNull::contains));
          List<Integer> neighbours = numbersOfBlocks.getOrDefault(edge.block(), List.of());
          (holds ? keys : doubtedKeys)
              .add(
                  new ReadQuery.Key(
                      existing(key.columns()),
                      numbers[key.edge()],
                      VertexSet.of(neighbours.stream().mapToInt(e -> e).toArray())));
        }
      }
      for (Draft.Predicate predicate : draft.predicates) {
        Set<String> own = predicate.columns();
        filters.add(
            new ReadQuery.Filter(
                predicate.omission(), own == null ? null : existing(own), predicate.doubt()));
      }
      existing(draft.outputs).stream().forEach(outputs::add);
      draft.wholeOutputs.forEach(edge -> existing(edge.columns()).stream().forEach(outputs::add));
      outputDoubt = outputDoubt == null ? draft.outputDoubt : outputDoubt;
    }

    /** If an outer join compares more than the key, the rows that it keeps may differ in that. */
    private boolean mayGoUnmatched(Draft.Key key, Draft.Edge edge) {
      Set<String> compared = classes(draft.joinedOptionally.getOrDefault(edge.name(), Set.of()));
      compared.retainAll(classes(edge.columns()));
      Set<String> own = classes(key.columns());
      own.removeAll(constants);
      return compared.containsAll(own) && !classes(key.columns()).containsAll(compared);
    }

    private VertexSet existing(Collection<String> members) {
      return VertexSet.of(
          classes(members).stream()
              .mapToInt(name -> vertices.getOrDefault(name, -1))
              .filter(v -> v >= 0)
              .toArray());
    }

    /** Returns the number of the edge, or -1 if it is left out. */
    private int add(Draft.Edge edge) {
      WorkerThread.checkpoint();
      VertexSet members =
          VertexSet.of(
              edge.columns().stream()
                  .filter(column -> !constants.contains(draft.representative(column)))
                  .mapToInt(this::vertex)
                  .toArray());
      List<VertexSet> others =
          edgesOfBlocks.computeIfAbsent(edge.block(), unused -> new ArrayList<>());
      if (members.isEmpty() && edge.filler() != null) {
        members = VertexSet.of(vertex(edge.filler()));
      }
      VertexSet all = members;
      if (edge.isContext()
          && (all.isEmpty() || others.stream().anyMatch(other -> other.containsAll(all)))) {
        return -1;
      }
      others.add(all);
      numbersOfBlocks.computeIfAbsent(edge.block(), unused -> new ArrayList<>()).add(tables.size());
      builder.edge(edge.name(), all);
      tables.add(edge.table());
      return tables.size() - 1;
    }

    private int vertex(String column) {
      int v = vertices.computeIfAbsent(draft.representative(column), this::newVertex);
      columns.get(v).add(column);
      return v;
    }

    private int newVertex(String wanted) {
      columns.add(new LinkedHashSet<>());
      return builder.vertex(Draft.primed(wanted, vertexNames));
    }
  }
}
