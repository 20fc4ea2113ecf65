package org.hyperwidth.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.CliqueTree;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.pool.Pool;
import org.hyperwidth.internal.pool.Variations;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.upper.WindowRepair;
import org.hyperwidth.internal.verify.Choices;
import org.jspecify.annotations.Nullable;

/** Grows the pool of one part where members get through it, and keeps a master up to date. */
final class PoolGrower {
  // Up to this size all potential maximal cliques are affordable, and from that one on a part is
  // long.
  private static final int COMPLETE_SIZE = 12;
  private static final int LONG_SIZE = 100;
  private static final int LARGEST_TIDY_BAG = 32;

  // How many further bags a window of variations takes in. Wider ones slow the master more than
  // they help.
  private static final int USUAL_REACH = 2;
  private static final int MOST_REACH = 6;

  // A long part tends to fail in the same way all along. So after repairs at this many places, its
  // windows
  // widen everywhere, while the pool has fewer than that many options for each vertex.
  private static final int PLACES_PER_REACH = 2;
  private static final int OPTIONS_PER_VERTEX = 20;

  // With more heavy bags than this, the cut of a ring is to blame.
  private static final int LONG_RUN = 16;

  // A repair looks at this many vertices beyond a bag, and with this much work, before the member
  // is solved afresh.
  private static final int LARGEST_WINDOW = 64;
  private static final long REPAIR_WORK = 20_000;

  private final Hypergraph hypergraph;
  private final CliqueGraph graph;
  private final WidthFamily.PoolMaster master;
  private final Run run;
  private final int usualBag;
  private final @Nullable OneFront tidy;
  private final Pool pool;
  private final Variations variations;
  private final SplittableRandom random;
  private final List<Pool.Entry> stems = new ArrayList<>();
  private final BitSet repaired = new BitSet();
  private int reach;
  private int places;
  private int offered;

  /** Starts from some orders, or from a tidy one alone if the part is long and has one. */
  PoolGrower(
      Hypergraph hypergraph,
      CliqueGraph graph,
      List<int[]> orders,
      int widening,
      WidthFamily.PoolMaster master,
      Run run) {
    this.hypergraph = hypergraph;
    this.graph = graph;
    this.master = master;
    this.run = run;
    random = new SplittableRandom(run.settings.strategy().seed());
    usualBag =
        orders.stream().mapToInt(order -> CliqueTree.largestBag(graph, order)).min().orElseThrow();
    tidy =
        graph.size() < LONG_SIZE || usualBag > LARGEST_TIDY_BAG
            ? null
            : OneFront.of(graph, usualBag, master::cap).orElse(null);
    // Halfway round a ring, the anchor lies in none of its cuts.
    pool = new Pool(graph, tidy == null ? orders.get(0)[0] : tidy.first()[graph.size() / 2]);
    variations = new Variations(pool);
    reach =
        tidy != null ? 0 : graph.size() <= COMPLETE_SIZE ? graph.size() : USUAL_REACH + widening;
    if (tidy == null) {
      orders.forEach(this::add);
    } else {
      addStem(tidy.first());
    }
  }

  void add(int[] order) {
    vary(pool.add(order), 0, reach);
  }

  private void addStem(int[] order) {
    Pool.Entry entry = pool.add(order);
    stems.add(entry);
    vary(entry, 0, reach);
  }

  private void vary(Pool.Entry entry, int since, int further) {
    variations.add(entry, since, further, graph.size() <= COMPLETE_SIZE ? graph.size() : 0);
    for (; offered < pool.options().size(); offered++) {
      Pool.Option option = pool.options().get(offered);
      master.offer(option.block(), option.bag(), option.children());
    }
  }

  Choices choices(Rational upper) {
    return pool.choices(bag -> !upper.isLessThan(master.cap(bag)));
  }

  /**
   * Returns a decomposition in the pool with few bags beyond the limit, and with none if there is
   * one.
   */
  List<VertexSet> nearest(BagEvaluator member, Limit limit) {
    return pool.cheapest(bag -> member.fits(bag, limit) ? 0 : 1 + random.nextDouble());
  }

  /**
   * Tries to bring a decomposition within the limit by local changes, and adds what comes of it.
   */
  boolean repair(List<VertexSet> bags, BagEvaluator member, Limit limit) {
    ToLongFunction<Stream<VertexSet>> heavy =
        some -> some.filter(bag -> !member.fits(bag, limit)).count();
    long before = heavy.applyAsLong(bags.stream());
    Optional<int[]> recut =
        Optional.ofNullable(before > LONG_RUN ? tidy : null)
            .flatMap(ring -> ring.another(cut -> member.evaluate(cut).value()))
            .filter(
                order ->
                    heavy.applyAsLong(
                            Arrays.stream(new CliqueTree(graph, order).bags).map(graph::bag))
                        < before);
    int size = bags.stream().mapToInt(VertexSet::size).max().orElseThrow();
    Optional<int[]> mended =
        mend(recut.orElseGet(() -> JoinTree.order(graph, bags)), size, member, limit);
    mended.ifPresent(recut.isPresent() ? this::addStem : this::addRepair);
    return mended.isPresent();
  }

  private Optional<int[]> mend(int[] order, int size, BagEvaluator member, Limit limit) {
    WidthFunction function =
        new MemberFunction(
            run.settings.question().measure(), within(Math.max(size, usualBag + 1), member));
    WindowRepair repair =
        new WindowRepair(Problem.open(hypergraph, function, run), graph, order, limit, random);
    int extra = 2;
    for (int before = 0; repair.tooWide() > 0; before = repair.tooWide()) {
      if (extra > LARGEST_WINDOW) {

        return Optional.empty();
      }
      repair.pass(size + extra, REPAIR_WORK);
      extra += repair.tooWide() < before ? 0 : extra / 2;
    }
    return Optional.of(repair.order());
  }

  private void addRepair(int[] order) {
    int since = pool.options().size();
    Pool.Entry entry = pool.add(order);
    boolean isNewPlace = newVertices(since).noneMatch(repaired::get);
    vary(entry, since, Math.max(reach, tidy == null ? USUAL_REACH : USUAL_REACH + 1));
    if (isNewPlace && graph.size() >= LONG_SIZE) {
      newVertices(since).forEach(repaired::set);
      if (++places % PLACES_PER_REACH == 0
          && reach < MOST_REACH
          && offered < OPTIONS_PER_VERTEX * graph.size()) {
        reach++;
        stems.forEach(stem -> vary(stem, 0, reach));
      }
    }
    vary(entry, 0, reach);
  }

  /** Returns the vertices that the latest options add to their separators. */
  private IntStream newVertices(int since) {
    return pool.options().subList(since, pool.options().size()).stream()
        .flatMapToInt(
            option ->
                option.bag().stream().filter(v -> !pool.separator(option.block()).contains(v)));
  }

  /** Light vertices would let a search try bags of any size, which serve few other members. */
  private static BagEvaluator within(int size, BagEvaluator member) {
    return new BagEvaluator() {
      @Override
      public BagValue evaluate(VertexSet bag) {
        return member.evaluate(bag);
      }

      @Override
      public BagScreen screen(int[] vertices, Limit limit) {
        BagScreen screen = member.screen(vertices, limit);
        return bag -> Bits.size(bag) <= size && screen.fits(bag);
      }
    };
  }
}
