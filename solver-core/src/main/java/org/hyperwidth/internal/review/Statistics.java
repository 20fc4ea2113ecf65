package org.hyperwidth.internal.review;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.reduce.Atoms;
import org.hyperwidth.internal.reduce.Ears;

/**
 * The figures that the literature gives for a hypergraph.
 *
 * @param intersection the most vertices that two edges share
 * @param atoms the cyclic pieces left after the GYO reduction and the cuts at clique separators
 */
public record Statistics(
    int isolated, int degree, int intersection, int components, int atoms, int largestAtom) {
  public static Statistics of(Hypergraph hypergraph) {
    CliqueGraph graph = CliqueGraph.of(hypergraph, true);
    List<CliqueGraph> atoms = Atoms.of(Ears.of(graph).core());
    int[] degrees = IntStream.range(0, hypergraph.vertexCount()).map(hypergraph::degree).toArray();
    return new Statistics(
        (int) Arrays.stream(degrees).filter(degree -> degree == 0).count(),
        Arrays.stream(degrees).max().orElse(0),
        intersection(hypergraph),
        components(graph),
        atoms.size(),
        atoms.stream().mapToInt(CliqueGraph::size).max().orElse(0));
  }

  public boolean acyclic() {
    return atoms == 0;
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
