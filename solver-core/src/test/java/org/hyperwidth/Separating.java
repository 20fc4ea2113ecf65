package org.hyperwidth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.Ints;

/** Hypergraphs on which hw is above ghw, or nearly so. Random ones almost never are. */
public final class Separating {
  /** Adler's example: a ring of eight, and two hubs. */
  public static final List<int[]> ADLER =
      List.of(
          new int[] {0, 1, 8},
          new int[] {1, 2, 9},
          new int[] {2, 3},
          new int[] {3, 4, 8},
          new int[] {4, 5, 9},
          new int[] {5, 6, 8},
          new int[] {6, 7, 9},
          new int[] {7, 0});

  private Separating() {}

  /** Adler's example after a few random changes, on at most 13 vertices. */
  public static Hypergraph mutant(long seed) {
    Random random = new Random(seed * 31 + 5);
    List<int[]> edges = new ArrayList<>(ADLER);
    for (int changes = 1 + random.nextInt(3), fresh = 10; changes > 0; changes--) {
      int at = random.nextInt(edges.size());
      int[] edge = edges.get(at);
      int[] less = Arrays.stream(edge).filter(v -> random.nextInt(3) > 0).toArray();
      switch (random.nextInt(7)) {
        case 0 -> edges.add(less);
        case 1 -> edges.set(at, less);
        case 2 -> edges.set(at, Ints.append(edge, random.nextInt(fresh)));
        case 3 -> edges.set(at, Ints.append(edge, fresh++));
        case 4 -> edges.add(Ints.append(less, fresh++));
        case 5 -> {
          int twin = fresh++;
          int of = random.nextInt(10);
          edges.replaceAll(e -> VertexSet.of(e).contains(of) ? Ints.append(e, twin) : e);
        }
        default -> {
          edges.add(new int[] {random.nextInt(fresh), fresh});
          edges.add(new int[] {random.nextInt(fresh), fresh++});
        }
      }
    }
    return Shapes.shuffled(edges, seed);
  }

  /** A ring whose edges hold hubs at random, with a chord or two. */
  public static Hypergraph ringWithHubs(long seed, int size, int hubs) {
    Random random = new Random(seed * 17 + 3);
    List<int[]> edges = new ArrayList<>();
    for (int[] edge : Shapes.cycle(size)) {
      edges.add(
          random.nextInt(5) == 0
              ? edge
              : Ints.append(edge, size + (edge[0] + random.nextInt(6) / 5) % hubs));
    }
    for (int chords = random.nextInt(5) - 2; chords > 0; chords--) {
      edges.add(random.ints(2, 0, size).toArray());
    }
    return Shapes.shuffled(edges, seed);
  }

  /** Joins Adler's example to another hypergraph, at its first vertices. */
  public static List<int[]> gluedTo(List<int[]> other, int sharedVertices) {
    int offset = Shapes.of(other).vertexCount() - sharedVertices;
    List<int[]> edges = new ArrayList<>(other);
    ADLER.forEach(
        edge ->
            edges.add(Arrays.stream(edge).map(v -> v < sharedVertices ? v : v + offset).toArray()));
    return edges;
  }
}
