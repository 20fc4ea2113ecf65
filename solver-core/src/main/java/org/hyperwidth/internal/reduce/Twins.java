package org.hyperwidth.internal.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Merges the vertices that lie in the same cliques. A minimal triangulation has such twins in the
 * same bags, so this is safe for every monotone function, as long as a bag is valued with all of
 * them.
 */
public final class Twins {
  /** The graph with one vertex of each class. */
  public final CliqueGraph graph;

  // By the hypergraph's number of the vertex that stands for a class of several.
  private final Map<Integer, int[]> classes;

  private Twins(CliqueGraph graph, Map<Integer, int[]> classes) {
    this.graph = graph;
    this.classes = classes;
  }

  public static Twins none(CliqueGraph graph) {
    return new Twins(graph, Map.of());
  }

  public static Twins of(CliqueGraph graph) {
    int[] first = firstTwins(graph);
    if (Arrays.equals(first, Ints.range(first.length))) {
      return none(graph);
    }
    Map<Integer, int[]> classes = new HashMap<>();
    for (int[] members : Ints.group(first, first.length)) {
      if (members.length > 1) {
        classes.put(graph.vertices[members[0]], Ints.map(members, graph.vertices));
      }
    }
    List<int[]> cliques = new ArrayList<>();
    for (int[] clique : graph.cliques) {
      cliques.add(Arrays.stream(clique).filter(v -> first[v] == v).toArray());
    }
    return new Twins(graph.new Cutter().cut(cliques).graph(), classes);
  }

  /** Refines a partition by each clique. A part that is emptied gives its number back. */
  private static int[] firstTwins(CliqueGraph graph) {
    int parts = graph.size() + 1;
    int[] partOf = new int[graph.size()];
    int[] size = new int[parts];
    int[] cutBy = Ints.filled(parts, -1);
    int[] inside = new int[parts];
    int[] unused = Ints.range(parts);
    int taken = 1;
    size[0] = graph.size();
    for (int c = 0; c < graph.cliques.length; c++) {
      WorkerThread.checkpoint();
      for (int v : graph.cliques[c]) {
        int part = partOf[v];
        if (cutBy[part] != c) {
          cutBy[part] = c;
          inside[part] = unused[taken++];
        }
        partOf[v] = inside[part];
        size[inside[part]]++;
        if (--size[part] == 0) {
          unused[--taken] = part;
        }
      }
    }
    int[] firstOfPart = new int[parts];
    for (int v = partOf.length - 1; v >= 0; v--) {
      firstOfPart[partOf[v]] = v;
    }
    return Ints.map(partOf, firstOfPart);
  }

  public boolean isEmpty() {
    return classes.isEmpty();
  }

  /** Returns a bag of the hypergraph with the twins of its members. */
  public VertexSet expand(VertexSet bag) {
    IntList all = new IntList();
    for (int i = 0; i < bag.size(); i++) {
      int[] members = classes.get(bag.get(i));
      if (members == null) {
        all.add(bag.get(i));
      } else {
        all.addAll(members);
      }
    }
    return all.size() == bag.size() ? bag : VertexSet.of(all.toArray());
  }
}
