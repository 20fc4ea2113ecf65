package org.hyperwidth.internal.posed;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;

/** A component of the vertices that are no outputs, and the outputs next to it. */
public record BoundPart(VertexSet vertices, VertexSet outputs) {
  public static List<BoundPart> all(Hypergraph hypergraph, VertexSet free) {
    List<BoundPart> parts = new ArrayList<>();
    boolean[] isReached = new boolean[hypergraph.vertexCount()];
    boolean[] isCrossed = new boolean[hypergraph.edgeCount()];
    for (int start = 0; start < isReached.length; start++) {
      if (!isReached[start] && !free.contains(start)) {
        IntList members = new IntList();
        IntList outputs = new IntList();
        isReached[start] = true;
        members.add(start);
        for (int head = 0; head < members.size(); head++) {
          for (int i = 0; i < hypergraph.degree(members.get(head)); i++) {
            int e = hypergraph.incidentEdge(members.get(head), i);
            for (int v : isCrossed[e] ? new int[0] : hypergraph.edge(e).toArray()) {
              if (free.contains(v)) {
                outputs.add(v);
              } else if (!isReached[v]) {
                isReached[v] = true;
                members.add(v);
              }
            }
            isCrossed[e] = true;
          }
        }
        parts.add(new BoundPart(VertexSet.of(members.toArray()), VertexSet.of(outputs.toArray())));
      }
    }
    return parts;
  }
}
