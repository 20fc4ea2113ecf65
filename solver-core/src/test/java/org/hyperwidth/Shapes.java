package org.hyperwidth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.Ints;

/** Long inputs of small width, as lists of edges over the vertices from 0. */
public final class Shapes {
  private Shapes() {}

  public static Hypergraph of(List<int[]> edges) {
    return Hypergraph.numbered(
        1 + edges.stream().flatMapToInt(Arrays::stream).max().orElse(-1),
        edges.stream().map(VertexSet::of).toList());
  }

  public static Hypergraph shuffled(List<int[]> edges, long seed) {
    Random random = new Random(seed);
    int[] names = Fixtures.shuffled(of(edges).vertexCount(), random);
    return of(
        Arrays.stream(Fixtures.shuffled(edges.size(), random))
            .mapToObj(e -> Ints.map(edges.get(e), names))
            .toList());
  }

  public static List<int[]> cycle(int size) {
    return IntStream.range(0, size).mapToObj(v -> new int[] {v, (v + 1) % size}).toList();
  }

  /** Numbered column by column. */
  public static List<int[]> grid(int rows, int columns, boolean ring) {
    int size = rows * columns;
    List<int[]> edges = new ArrayList<>();
    for (int v = 0; v < size; v++) {
      if (ring || v + rows < size) {
        edges.add(new int[] {v, (v + rows) % size});
      }
      if ((v + 1) % rows > 0) {
        edges.add(new int[] {v, v + 1});
      }
    }
    return edges;
  }

  /** A binary tree of triangles, each sharing one vertex with its parent. Children come first. */
  public static List<int[]> cactus(int triangles) {
    int last = 2 * triangles;
    return IntStream.range(0, triangles)
        .boxed()
        .flatMap(
            t ->
                Stream.of(
                    new int[] {last - t, last - 2 * t - 1},
                    new int[] {last - t, last - 2 * t - 2},
                    new int[] {last - 2 * t - 1, last - 2 * t - 2}))
        .toList();
  }
}
