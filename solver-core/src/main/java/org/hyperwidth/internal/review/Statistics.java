package org.hyperwidth.internal.review;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperwidth.Description;
import org.hyperwidth.Result;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.reduce.Ears;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Question;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.Pipeline;

/** Works out the description of a hypergraph. */
public final class Statistics {
  // What the first decomposition costs, so that a large input gets bounds worth showing.
  private static final long NANOS_PER_VERTEX = 5_000;

  private Statistics() {}

  public static Description describe(
      PluginHost host, Hypergraph hypergraph, Duration timeForEachWidth) {
    CliqueGraph graph = CliqueGraph.of(hypergraph, true);
    List<CliqueGraph> atoms = Atoms.of(Ears.of(graph).core());
    int[] degrees = IntStream.range(0, hypergraph.vertexCount()).map(hypergraph::degree).toArray();
    Patience patience =
        Patience.ENDLESS.withTimeout(
            timeForEachWidth.plusNanos(NANOS_PER_VERTEX * hypergraph.vertexCount()));
    List<Description.Bounds> widths = new ArrayList<>();
    for (String measure : UsualWidths.ALL.stream().filter(host::has).toList()) {
      Result result =
          Pipeline.solve(
              host,
              hypergraph,
              Settings.defaults().with(Question.USUAL.withMeasure(measure)).with(patience));
      widths.add(new Description.Bounds(measure, result.lower(), result.upper()));
    }
    return new Description(
        (int) Arrays.stream(degrees).filter(degree -> degree == 0).count(),
        Arrays.stream(degrees).max().orElse(0),
        intersection(hypergraph),
        components(graph),
        atoms.size(),
        atoms.stream().mapToInt(CliqueGraph::size).max().orElse(0),
        widths);
  }

  /** The numbering is breadth-first, so a component starts where no earlier clique reaches. */
  private static int components(CliqueGraph graph) {
    int count = 0;
    int reach = -1;
    for (int[] clique : graph.cliques) {
      count += clique[0] > reach ? 1 : 0;
      reach = Math.max(reach, clique[clique.length - 1]);
    }
    return count;
  }

  /** An edge that beats the record shares one of all but the "record" busiest vertices. */
  private static int intersection(Hypergraph hypergraph) {
    int record = 0;
    int[] lastSeen = Ints.filled(hypergraph.edgeCount(), -1);
    for (int e = 0; e < hypergraph.edgeCount(); e++) {
      int[] members = hypergraph.edge(e).toArray();
      int[] rarestFirst =
          Ints.map(
              Ints.sortedByKey(Arrays.stream(members).map(hypergraph::degree).toArray()), members);
      for (int i = 0; i < members.length - record; i++) {
        for (int j = 0; j < hypergraph.degree(rarestFirst[i]) && i < members.length - record; j++) {
          int other = hypergraph.incidentEdge(rarestFirst[i], j);
          if (other != e && lastSeen[other] != e) {
            lastSeen[other] = e;
            record =
                Math.max(record, hypergraph.edge(e).intersection(hypergraph.edge(other)).size());
          }
        }
      }
    }
    return record;
  }
}
