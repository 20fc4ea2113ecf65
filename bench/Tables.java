import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.engine.forests.Alignment;
import org.hyperwidth.internal.engine.forests.Backbone;
import org.hyperwidth.internal.engine.forests.Work;
import org.hyperwidth.internal.engine.tables.Programme;
import org.hyperwidth.internal.engine.tables.Purpose;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;

/**
 * The largest table of the programme, for counting and for deciding, on grids of a few rows. The
 * backbone forgets column after column, so its adhesion is the number of rows.
 *
 * <p>{@code java -cp 'DIST/lib/*' bench/Tables.java DIST/plugins}
 */
final class Tables {
  private static final int COLUMNS = 40;
  private static final long WORK = 15_000_000;

  public static void main(String[] arguments) {
    WidthFunction ghw = new PluginHost(List.of(Path.of(arguments[0]))).plainFunction("ghw");
    for (int rows = 1; rows <= 4; rows++) {
      int k = rows < 4 ? 2 : 3;
      Problem problem = Problem.open(grid(rows), ghw, new Run(Settings.defaults()));
      System.out.printf("| %d | %d |", rows, k);
      for (int split = 1; split <= 4; split++) {
        System.out.printf(
            " %s, %s |",
            largest(problem, k, split, Purpose.COUNT), largest(problem, k, split, Purpose.FIND));
      }
      System.out.println();
    }
  }

  private static String largest(Problem problem, int k, int split, Purpose purpose) {
    CliqueGraph graph = problem.primalGraph();
    Decomposition path = Backbone.induced(graph, Ints.inverse(graph.vertices));
    Work work = new Work(problem.run());
    work.allow(WORK);
    Programme programme =
        new Programme(
            problem.bags(graph, Limit.atMost(Rational.of(k))),
            new Backbone(path, graph),
            new Alignment(split, 1),
            purpose,
            work);
    try {
      boolean any =
          purpose == Purpose.COUNT ? programme.count().signum() > 0 : programme.any().isPresent();
      return programme.largestTable() + (any ? "" : " (no forest)");
    } catch (Work.TurnIsOver e) {
      return "over " + programme.largestTable();
    }
  }

  private static Hypergraph grid(int rows) {
    List<VertexSet> edges = new ArrayList<>();
    for (int v = 0; v < rows * COLUMNS; v++) {
      if (v >= rows) {
        edges.add(VertexSet.of(v - rows, v));
      }
      if (v % rows > 0) {
        edges.add(VertexSet.of(v - 1, v));
      }
    }
    return Hypergraph.numbered(rows * COLUMNS, edges);
  }
}
