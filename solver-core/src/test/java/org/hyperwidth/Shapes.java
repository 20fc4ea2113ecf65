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

  /** A random binary tree, and a cycle through its leaves. */
  public static List<int[]> halin(int leaves, long seed) {
    Random random = new Random(seed);
    List<Integer> ring = new ArrayList<>(List.of(1, 2, 3));
    List<int[]> edges =
        new ArrayList<>(List.of(new int[] {0, 1}, new int[] {0, 2}, new int[] {0, 3}));
    for (int next = 4; ring.size() < leaves; next += 2) {
      int at = random.nextInt(ring.size());
      int split = ring.set(at, next);
      ring.add(at + 1, next + 1);
      edges.add(new int[] {split, next});
      edges.add(new int[] {split, next + 1});
    }
    IntStream.range(0, leaves)
        .forEach(i -> edges.add(new int[] {ring.get(i), ring.get((i + 1) % leaves)}));
    return edges;
  }

  /** Each smallest triangle is an edge. */
  public static List<int[]> sierpinski(int levels) {
    List<int[]> triangles = List.of(new int[] {0, 1, 2});
    for (int level = 0, next = 3; level < levels; level++) {
      List<int[]> finer = new ArrayList<>();
      for (int[] t : triangles) {
        finer.addAll(
            List.of(
                new int[] {t[0], next, next + 2},
                new int[] {next, t[1], next + 1},
                new int[] {next + 2, next + 1, t[2]}));
        next += 3;
      }
      triangles = finer;
    }
    return triangles;
  }

  /** K4 with a hexagon for each corner and a ladder for each edge. */
  public static List<int[]> thickK4(int rungs) {
    List<int[]> edges = new ArrayList<>();
    IntStream.range(0, 24).forEach(v -> edges.add(new int[] {v, v / 6 * 6 + (v + 1) % 6}));
    int[] free = {0, 6, 12, 18};
    for (int g = 0, next = 24; g < 4; g++) {
      for (int h = g + 1; h < 4; h++) {
        int rung = free[g];
        for (int i = 0; i < rungs; i++, rung = next, next += 2) {
          edges.addAll(
              List.of(
                  new int[] {rung, next},
                  new int[] {rung + 1, next + 1},
                  new int[] {next, next + 1}));
        }
        edges.addAll(List.of(new int[] {rung, free[h] + 1}, new int[] {rung + 1, free[h]}));
        free[g] += 2;
        free[h] += 2;
      }
    }
    return edges;
  }
}
