package org.hyperwidth.internal.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.engine.blocks.BlockSearch;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Looks for an order of a large atom within a limit, in linear time. It moves a window along the
 * graph, finds the feasible blocks in it, and eliminates one. When the front is stuck it starts
 * another at a vertex of low degree. It may fail where an order exists.
 */
public final class Sweep {
  // A vertex with more cliques than this would flood any window.
  private static final int HUB_DEGREE = 200;
  // A sweep gives up after this many stuck fronts, and one more for each so many vertices
  // eliminated.
  private static final int FREE_FAILURES = 8;
  private static final int VERTICES_PER_FAILURE = 16;
  // Room for the neighbours of the last inner vertex, so that a window keeps to its words of bits.
  private static final int RIM = 8;
  // A front that needs a window this many times too large is given up.
  private static final int OVERSIZE = 4;
  // The last vertices of a window lean on its boundary, so waiting for them wastes the work.
  private static final double WANTED_SHARE = 0.75;
  // Short, so that the search ends soon after its block is large enough.
  private static final long SLICE = 32;
  // A part that is thinner still does no harm at this many steps below the limit.
  private static final int LOWER_LIMITS = 4;
  // Up to this size, the blocks engine usually finds a decomposition in the work of some windows.
  private static final int LARGEST_REST = 500;
  private static final int REST_WORK_FACTOR = 25;
  // A window ends when this part of its work has brought no better block.
  private static final int STALL_DIVISOR = 16;
  private static final int[] GONE = new int[0];

  private final Problem problem;
  private final CliqueGraph graph;

  private final int windowSize;
  private final long work;
  // The graph that is left, with the fill so far. A new clique reuses the number of one it absorbs.
  private final int[][] cliques;
  private final int[][] incidence;
  private final boolean[] eliminated;
  private final boolean[] stuck;
  private final int[] vertexStamp;
  private final int[] cliqueStamp;
  private final CliqueGraph.Cutter cutter;
  private final IntList order = new IntList();
  private Limit limit;
  private int stamp;
  private int stuckAt;

  public Sweep(Problem problem, CliqueGraph graph, Limit limit, int windowSize, long work) {
    this.problem = problem;
    this.graph = graph;
    this.limit = limit;
    this.windowSize = windowSize;
    this.work = work;
    cliques = graph.cliques.clone();
    incidence = graph.incidence();
    eliminated = new boolean[graph.size()];
    stuck = new boolean[graph.size()];
    vertexStamp = new int[graph.size()];
    cliqueStamp = new int[cliques.length];
    cutter = graph.new Cutter();
  }

  /** After a failure, returns a vertex where the last front could not go on. */
  public int stuckAt() {
    return stuckAt;
  }

  /** With "oneFront", it gives up as soon as its first few fronts are stuck. */
  public Optional<int[]> run(boolean oneFront) {
    return sweep(oneFront) || (!oneFront && finish())
        ? Optional.of(order.toArray())
        : Optional.empty();
  }

  /**
   * Works up to the limit from 2, one step at a time. So thin parts go first, each between its own
   * ends, and no front is wider than it must be. That suits a graph whose thin parts form a
   * network.
   */
  public Optional<int[]> runThinnestFirst() {
    Limit last = limit;
    for (long bound = Math.max(2, last.largestInteger() - LOWER_LIMITS);
        Rational.of(bound).isLessThan(last.bound());
        bound++) {
      limit = Limit.atMost(Rational.of(bound));
      if (sweep(false)) {
        return Optional.of(order.toArray());
      }
    }
    limit = last;
    return finish() ? Optional.of(order.toArray()) : run(false);
  }

  /** Solves all that is left as one piece, if that is small. */
  private boolean finish() {
    if (graph.size() - order.size() > LARGEST_REST) {
      return false;
    }
    CliqueGraph.Piece rest =
        cutter.cut(Arrays.stream(cliques).filter(clique -> clique.length > 0).toList());
    BlockSearch search = problem.blocks(new BitGraph(rest.graph()), limit);
    boolean found = search.advance(REST_WORK_FACTOR * work) == OrderSearch.Outcome.FOUND;
    if (found) {
      order.addAll(Ints.map(search.order(), rest.origin()));
    }
    return found;
  }

  private boolean sweep(boolean oneFront) {
    Arrays.fill(stuck, false);
    int[] degrees = new int[graph.size()];
    Arrays.setAll(degrees, v -> Arrays.stream(incidence[v]).map(c -> cliques[c].length - 1).sum());
    int[] starts = Ints.sortedByKey(degrees);
    stuckAt = starts[0];
    int begun = order.size();
    int failures = 0;
    for (int before = -1; before < order.size(); ) {
      before = order.size();
      for (int start : starts) {
        if (!eliminated[start] && !stuck[start]) {
          follow(start);
          if (order.size() == graph.size()) {
            return true;
          }
          if (++failures
              > (oneFront ? 1 : FREE_FAILURES + (order.size() - begun) / VERTICES_PER_FAILURE)) {
            return false;
          }
        }
      }
      Arrays.fill(stuck, false);
    }
    return false;
  }

  /** A front may have several ends. The one that has just moved goes on, while the others wait. */
  private void follow(int start) {
    int[] front = {start};
    int[] moving = GONE;
    while (front.length > 0) {
      int[] before = front;
      int[] next =
          moving.length > 0 && moving.length < front.length ? advance(front, moving) : GONE;
      front = next.length > 0 || order.size() == graph.size() ? next : advance(front, front);
      moving = Arrays.stream(front).filter(v -> Arrays.binarySearch(before, v) < 0).toArray();
      stuckAt = front.length > 0 ? front[0] : stuckAt;
    }
  }

  /** Eliminates a block near some vertices of the front, and returns the new front, or nothing. */
  private int[] advance(int[] front, int[] near) {
    WorkerThread.checkpoint();
    boolean whole = near.length == front.length;
    stamp++;
    IntList reached = new IntList();
    List<int[]> windowCliques = new ArrayList<>();
    for (int v : near) {
      vertexStamp[v] = stamp;
      reached.add(v);
    }
    IntList inner = new IntList();
    for (int head = 0;
        head < reached.size() && (reached.size() < windowSize - RIM || head < near.length);
        head++) {
      int v = reached.get(head);
      if (!isHub(v) && (head < near.length || Arrays.binarySearch(front, v) < 0)) {
        inner.add(v);
        expand(v, reached, windowCliques);
      }
    }
    if (inner.isEmpty() || reached.size() > OVERSIZE * windowSize) {
      return whole ? giveUp(inner) : GONE;
    }
    CliqueGraph.Piece window = cutter.cut(windowCliques);
    BitGraph bits = new BitGraph(window.graph());
    VertexSet innerSet = VertexSet.of(inner.toArray());
    long[] boundary = bits.none();
    long[] oldFront = bits.none();
    for (int v = 0; v < bits.size; v++) {
      int vertex = window.origin()[bits.origin[v]];
      if (!innerSet.contains(vertex)) {
        Bits.add(boundary, v);
      }
      if (Arrays.binarySearch(front, vertex) >= 0) {
        Bits.add(oldFront, v);
      }
    }
    BagScreen screen = problem.screen(bits, limit);
    BlockChoice choice = new BlockChoice(screen, oldFront, bits.size);
    BlockSearch search =
        new BlockSearch(bits, screen, BlockSearch.ANY_SIZE, boundary, choice, problem.run());
    boolean isLast = inner.size() == reached.size();
    int wanted = isLast ? Integer.MAX_VALUE : (int) (WANTED_SHARE * inner.size());
    OrderSearch.Outcome outcome;
    long improvedAt = 0;
    do {
      int quality = choice.quality();
      outcome = search.advance(SLICE);
      improvedAt = choice.quality() > quality ? search.spent() : improvedAt;
    } while (outcome == OrderSearch.Outcome.UNFINISHED
        && choice.tightSize() < wanted
        && search.spent() < (isLast ? work : Math.min(work, improvedAt + work / STALL_DIVISOR)));
    if (outcome == OrderSearch.Outcome.FOUND) {
      return eliminate(Ints.map(search.order(), window.origin()));
    }
    long[] block = choice.block(whole);
    return block != null
        ? eliminate(Ints.map(search.orderOf(block), window.origin()))
        : whole ? giveUp(inner) : GONE;
  }

  /** A hub stays on the boundary until few of its cliques can be left. */
  private boolean isHub(int v) {
    if (incidence[v].length > HUB_DEGREE && graph.size() - order.size() < windowSize) {
      incidence[v] = liveCliques(v);
    }
    return incidence[v].length > HUB_DEGREE && graph.size() - order.size() >= windowSize;
  }

  private int[] liveCliques(int v) {
    return Arrays.stream(incidence[v])
        .filter(c -> Arrays.binarySearch(cliques[c], v) >= 0)
        .toArray();
  }

  private void expand(int v, IntList reached, List<int[]> windowCliques) {
    for (int c : incidence[v]) {
      if (cliqueStamp[c] != stamp && Arrays.binarySearch(cliques[c], v) >= 0) {
        cliqueStamp[c] = stamp;
        windowCliques.add(cliques[c]);
        for (int u : cliques[c]) {
          if (vertexStamp[u] != stamp) {
            vertexStamp[u] = stamp;
            reached.add(u);
          }
        }
      }
    }
  }

  private int[] giveUp(IntList inner) {
    for (int v : inner.toArray()) {
      stuck[v] = true;
    }
    return GONE;
  }

  /** Replaces a connected set by a clique on its neighbours, and returns those. */
  private int[] eliminate(int[] block) {
    order.addAll(block);
    for (int v : block) {
      eliminated[v] = true;
    }
    IntList around = new IntList();
    int merged = -1;
    for (int v : block) {
      for (int c : incidence[v]) {
        if (Arrays.binarySearch(cliques[c], v) >= 0) {
          around.addAll(cliques[c]);
          cliques[c] = GONE;
          merged = c;
        }
      }
    }
    int[] front = VertexSet.of(around.toArray()).filter(v -> !eliminated[v]).toArray();
    cliques[merged] = front;
    for (int v : front) {
      attach(v, merged);
    }
    return front;
  }

  /** Each vertex of the front has lost a clique, so its list has a free place. */
  private void attach(int v, int clique) {
    int[] list = incidence[v];
    // A hub's list is probed from a moving place, to avoid scanning it all.
    for (int i = list.length > HUB_DEGREE ? Math.floorMod(stamp * 0x9E3779B9, list.length) : 0;
        ;
        i = (i + 1) % list.length) {
      if (list[i] == clique || Arrays.binarySearch(cliques[list[i]], v) < 0) {
        list[i] = clique;
        return;
      }
    }
  }
}
