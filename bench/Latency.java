import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hyperwidth.Engine;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;

/**
 * Median microseconds of a warm library call, on seeded random cyclic queries.
 *
 * <p>{@code java -cp 'DIST/lib/*' bench/Latency.java DIST/plugins}
 */
final class Latency {
  public static void main(String[] arguments) {
    Hyperwidth library = Hyperwidth.load(Path.of(arguments[0]));
    for (String width : List.of("ghw", "fhw")) {
      System.out.printf(
          "10 relations, %s: %d%n", width, median(library, Request.width(width), 8, 10));
    }
    for (int size = 4; size <= 10; size++) {
      Request request = Request.width("fhw");
      System.out.printf(
          "%d vertices: forests %d, blocks %d%n",
          size,
          median(library, request.engine(Engine.FORESTS), size, size + size / 3),
          median(library, request.engine(Engine.BLOCKS), size, size + size / 3));
    }
  }

  private static long median(Hyperwidth library, Request request, int vertices, int edges) {
    long[] times = new long[3000];
    for (int round = 0; round < 6; round++) {
      for (int i = 0; i < times.length; i++) {
        Hypergraph query = cyclic(vertices, edges, new Random(i * 7919L));
        long start = System.nanoTime();
        library.solve(query, request);
        times[i] = (System.nanoTime() - start) / 1000;
      }
    }
    Arrays.sort(times);
    return times[times.length / 2];
  }

  /** A cycle through all variables, and further relations of two or three. */
  private static Hypergraph cyclic(int vertices, int count, Random random) {
    List<VertexSet> edges = new ArrayList<>();
    for (int v = 0; v < vertices; v++) {
      edges.add(VertexSet.of(v, (v + 1) % vertices));
    }
    while (edges.size() < count) {
      edges.add(VertexSet.of(random.ints(2 + random.nextInt(2), 0, vertices).toArray()));
    }
    return Hypergraph.numbered(vertices, edges);
  }
}
