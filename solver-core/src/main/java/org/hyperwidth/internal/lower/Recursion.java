package org.hyperwidth.internal.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Laws;
import org.hyperwidth.api.Limit;
import org.hyperwidth.internal.engine.blocks.BlockSearch;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.OrderSearch;
import org.hyperwidth.internal.graph.Triangulation;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Solution;
import org.hyperwidth.internal.problem.Task;
import org.jspecify.annotations.Nullable;

/**
 * Tamaki's recursion on contractions (arXiv 2307.01318). To decide a graph, it first decides the
 * graph with one edge contracted. If that is too wide, so is this one. If not, its decomposition
 * nearly fits here, and gives the blocks engine a start. So the one full search runs on a small
 * minor.
 */
public final class Recursion implements Task {
  // A level searches this much for each vertex and each contraction tried, and a share of what the
  // last of those took.
  private static final long SEARCH_WORK = 40;
  private static final int CHILD_DIVISOR = 10;
  // Every level holds a copy of the graph, so memory follows vertices times incidences.
  private static final int MOST_SIZE = 1_000;
  private static final long MOST_COPIED = 10_000_000;
  // In tests of a bag: what contracting costs for each member of an edge, and a suggestion for each
  // word of the matrix.
  private static final long CONTRACTING_WORK = 3;
  private static final long SUGGESTING_WORK = 8;

  /**
   * With these two vertices of the atom fused, an order fits. So it does in every further
   * contraction.
   */
  private record Known(int u, int v, int[] ranks, @Nullable Known earlier) {}

  private final Problem problem;
  private final Atom atom;
  private final Goal goal;
  private final Deque<Level> levels = new ArrayDeque<>();
  private @Nullable Limit question;
  private long spent;
  private long granted;

  public Recursion(Problem problem, Atom atom, Goal goal) {
    this.problem = problem;
    this.atom = atom;
    this.goal = goal;
  }

  /** With covers, or where a bag holds half of the atom, most contractions are narrower than it. */
  public static boolean suits(Problem problem, Atom atom) {
    int size = atom.graph.size();
    return problem.has(Laws.Trait.CONTRACTION)
        && problem.function().coverKind() == CoverKind.NONE
        && 2 * atom.best().largestBag() <= size
        && size <= MOST_SIZE
        && (long) size * atom.graph.incidenceCount() <= MOST_COPIED;
  }

  @Override
  public void advance(long work) {
    for (granted += work; spent < granted && !goal.isSettled(atom); ) {
      problem.run().checkpoint();
      Limit limit = goal.question(atom);
      if (!limit.equals(question)) {
        question = limit;
        levels.clear();
        Contraction whole = new Contraction(new Minor(problem, atom.graph, ""));
        levels.push(new Level(whole, limit, whole.ranksOfFound(atom.best().order()), null));
      }
      Level level = levels.element();
      int[] solution = level.solution;
      if (solution == null) {
        level.step();
      } else if (levels.size() > 1) {
        levels.pop();
        levels.element().resume(solution);
      } else {
        atom.offer(Solution.of(problem, atom.graph, Ints.sortedByKey(solution), limit));
      }
    }
  }

  /** One contraction on the way down. */
  private final class Level {
    private final Contraction contraction;
    private final BitGraph graph;
    private final Limit limit;
    private final BagScreen screen;
    private @Nullable BlockSearch search;
    private @Nullable EdgeChoice edges;
    private EdgeChoice.@Nullable Edge contracted;
    private @Nullable Known known;
    private @Nullable Known unused;
    // The latest order that nearly fits.
    private int[] guide;
    private int @Nullable [] solution;
    private long allowance;
    private int children;
    private long spentBefore;

    Level(Contraction contraction, Limit limit, int[] guide, @Nullable Known known) {
      this.contraction = contraction;
      this.limit = limit;
      this.guide = guide;
      this.known = known;
      unused = known;
      graph = contraction.graph;
      screen = contraction.minor.problem().screen(graph, limit);
      spent += CONTRACTING_WORK * contraction.minor.graph().incidenceCount();
      if (!fits(guide) && !edges().best().map(EdgeChoice.Edge::isFree).orElse(false)) {
        suggest(guide);
        allowance = SEARCH_WORK * graph.size;
      }
    }

    private EdgeChoice edges() {
      if (edges == null) {
        edges = new EdgeChoice(graph);
        for (Known at = known; at != null; at = at.earlier) {
          edges.exclude(contraction.classOf(at.u), contraction.classOf(at.v));
        }
      }
      return edges;
    }

    private BlockSearch search() {
      if (search == null) {
        search =
            new BlockSearch(
                graph, screen, contraction.minor.problem().largestBag(limit), problem.run());
      }
      return search;
    }

    /** Takes the order as the solution if it is one. */
    private boolean fits(int[] ranks) {
      int[] order = contraction.order(ranks);
      spent += graph.size;
      if (Triangulation.allBags(graph, order, screen::fits)) {
        solution = contraction.ranks(order);
      }
      return solution != null;
    }

    private void suggest(int[] ranks) {
      spent += SUGGESTING_WORK * graph.size * graph.words;
      search().suggest(Triangulation.minimalBags(graph, contraction.order(ranks)));
    }

    void step() {
      if (allowance > 0) {
        searchOn();
        return;
      }
      contracted = edges().best().orElse(null);
      if (contracted == null) {
        allowance = Long.MAX_VALUE;
      } else {
        spentBefore = spent;
        levels.push(
            new Level(contraction.fused(contracted.u(), contracted.v()), limit, guide, known));
      }
    }

    private void searchOn() {
      BlockSearch own = search();
      long before = own.spent();
      OrderSearch.Outcome outcome = own.advance(Math.max(1, Math.min(allowance, granted - spent)));
      allowance -= own.spent() - before;
      spent += own.spent() - before;
      if (outcome == OrderSearch.Outcome.FOUND) {
        solution = contraction.ranksOfFound(own.order());
      } else if (outcome == OrderSearch.Outcome.REFUTED) {
        Minor minor = contraction.minor;
        goal.refuted(
            minor.problem(),
            minor.graph(),
            limit,
            "blocks engine: a contraction of " + graph.size + " vertices");
      }
    }

    /** Takes the solution of the graph with the last edge contracted. */
    void resume(int[] ranks) {
      EdgeChoice.Edge edge = requireNonNull(contracted);
      edges().exclude(edge.u(), edge.v());
      known =
          new Known(contraction.memberOf(edge.u()), contraction.memberOf(edge.v()), ranks, known);
      guide = ranks;
      if (fits(ranks) || (edge.isFree() && fits(withFirst(edge.u(), ranks)))) {
        return;
      }
      suggest(ranks);
      if (unused != null) {
        suggest(unused.ranks);
        unused = unused.earlier;
      }
      allowance = SEARCH_WORK * graph.size * ++children + (spent - spentBefore) / CHILD_DIVISOR;
    }

    private int[] withFirst(int u, int[] ranks) {
      return contraction.ranks(
          Ints.append(new int[] {u}, Ints.filter(contraction.order(ranks), v -> v != u)));
    }
  }
}
