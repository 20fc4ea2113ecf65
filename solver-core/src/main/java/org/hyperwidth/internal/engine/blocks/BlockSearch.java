package org.hyperwidth.internal.engine.blocks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.api.Context;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.graph.OrderSearch;

/**
 * Tamaki's positive-instance-driven dynamic programme (arXiv 1704.05286), for any monotone function
 * on a connected graph.
 *
 * <p>A block is a connected set C whose neighbourhood is a minimal separator. It is feasible if it
 * can be eliminated with bags that fit. Feasible blocks are built from smaller ones, the largest
 * first, until some bag leaves only feasible components. Call C small if |C| + |N[C]| ≤ |V|. Every
 * minimal triangulation has a bag whose components are all small, so a refutation needs the small
 * blocks only. Large ones get a share of the work because they reach a solution sooner. Any number
 * of threads may {@link #shared share} one search.
 */
public final class BlockSearch implements OrderSearch {
  /** In place of the size of the largest bag, where that says little about which bags fit. */
  public static final int ANY_SIZE = Integer.MAX_VALUE;

  /** Sees each feasible block once, and says how soon to extend it. The arrays are reused. */
  public interface Ranking {
    /** Returns a small number that is not negative. The highest goes first. */
    int rank(long[] block, long[] separator);
  }

  private final BitGraph graph;
  private final BagScreen screen;
  private final long[] boundary;
  private final Findings findings;
  private final Effort effort;
  private final BlockTable table;
  private final Siblings siblings;
  private final BagBuilder builder;
  private final Components components;

  private final long[] nothing;
  private final long[] block;

  private long spentOnLarge;

  /** Searches a whole graph. No bag that fits may have more vertices than the largest. */
  public BlockSearch(BitGraph graph, BagScreen screen, int largestBag, Context context) {
    this(
        graph,
        screen,
        largestBag,
        graph.none(),
        (members, separator) -> Bits.size(members),
        context);
  }

  /**
   * Searches a window whose boundary is tied to the rest of a larger graph. The boundary is never
   * eliminated, so the useful results are the blocks that the ranking sees.
   */
  public BlockSearch(
      BitGraph graph,
      BagScreen screen,
      int largestBag,
      long[] boundary,
      Ranking ranking,
      Context context) {
    this(
        graph,
        screen,
        boundary,
        new Findings(
            graph,
            ranking,
            largestBag < graph.size
                ? new PartnerTrie(graph, largestBag)
                : new PartnerTable(graph, false)),
        context);
  }

  private BlockSearch(
      BitGraph graph, BagScreen screen, long[] boundary, Findings findings, Context context) {
    this.findings = findings;
    this.graph = graph;
    this.screen = screen;
    this.boundary = boundary;
    effort = new Effort(screen, context);
    table = new BlockTable(graph.words);
    siblings = new Siblings(graph, findings, table, screen, effort);
    builder =
        new BagBuilder(
            graph, table, screen, effort, (bag, below, pivot) -> consider(bag, below, pivot, true));
    components = new Components(graph, boundary);

    nothing = graph.none();
    block = graph.none();
  }

  /** Returns the same search for another thread, which brings its own screen for the same limit. */
  public BlockSearch shared(BagScreen ownScreen, Context context) {
    return new BlockSearch(graph, ownScreen, boundary, findings, context);
  }

  /** Starts from the blocks of a search under a wider limit that still hold under this one. */
  public void inherit(BlockSearch wider) {
    BlockTable old = new BlockTable(graph.words);
    wider.findings.refresh(old);
    for (int id = 0; id < old.size(); id++) {
      effort.spend(1);
      long[] members = old.block(id);
      long[] bag = old.bag(id);
      boolean holds = true;
      for (long[] child : children(members, bag)) {
        holds = holds && table.find(child) >= 0;
      }
      if (holds && screen.fits(bag)) {
        add(members, old.separator(id), bag, old.facesLarge(id));
      }
    }
  }

  /**
   * Adds the feasible blocks that some bags yield, best those of a minimal triangulation that
   * nearly fits. The search stays exact whatever they are. It must have no boundary.
   */
  public void suggest(List<long[]> bags) {
    findings.refresh(table);
    List<Suggestion> fitting = new ArrayList<>();
    List<Suggestion.Side> sides = new ArrayList<>();
    for (long[] bag : bags) {
      effort.spend(1);
      if (screen.fits(bag)) {
        Suggestion suggestion = new Suggestion(graph, bag);
        fitting.add(suggestion);
        sides.addAll(suggestion.sides());
      }
    }
    sides.sort(Comparator.comparingInt(Suggestion.Side::size));
    for (Suggestion.Side side : sides) {
      Suggestion top = side.top();
      if (table.find(side.members()) < 0
          && top.isFeasibleBelow(side.members(), table)
          && top.isBlock(side)) {
        add(side.members(), side.separator(), top.bag, top.facesLarge(side, components));
      }
    }
    long[] all = graph.all();
    for (Suggestion suggestion : fitting) {
      if (findings.root == null && suggestion.isFeasibleBelow(all, table)) {
        findings.root = suggestion.bag;
      }
    }
    findings.listSoon();
  }

  @Override
  public Outcome advance(long work) {
    long start = effort.spent();
    Findings.Item item = null;
    while (findings.root == null && effort.spent() - start < work) {
      item = findings.claim(item != null, spentOnLarge, effort.spent(), table);
      if (item instanceof Findings.Waiting candidate) {
        consider(candidate.bag(), nothing, candidate.pivot(), false);
      } else if (item instanceof Findings.Seed seed) {
        seed(seed.vertex());
      } else if (item instanceof Findings.Block next) {
        long before = effort.spent();
        extend(next.id());
        spentOnLarge += next.large() ? effort.spent() - before : 0;
      } else {
        break;
      }
    }
    return findings.pause(item != null);
  }

  /** Returns the work done so far. */
  public long spent() {
    return effort.spent();
  }

  private void seed(int v) {
    if (!Bits.has(boundary, v)) {
      long[] bag = graph.neighbours[v].clone();
      Bits.add(bag, v);
      consider(bag, nothing, v, true);
    }
  }

  private void extend(int id) {
    long[] child = table.block(id);
    long[] separator = table.separator(id);
    long[] pivots = separator.clone();
    Bits.removeAll(pivots, boundary);
    siblings.find(id, child, separator, pivots);
    for (int v = Bits.next(pivots, 0);
        v >= 0 && findings.root == null;
        v = Bits.next(pivots, v + 1)) {
      builder.build(child, separator, v, siblings);
    }
  }

  /** Makes a bag the root or the top of blocks, or lets it wait for its components. */
  private void consider(long[] bag, long[] below, int pivot, boolean mayWait) {
    effort.spend(1);
    components.sealed(bag, below, block);
    int known = table.find(block);
    if (known >= 0 && table.facesLarge(known)) {
      // Whatever else this bag yields follows from that block.
      return;
    }
    if (!screen.fits(bag)) {
      return;
    }
    components.find(bag, below, table);
    if (components.allFeasible()) {
      if (findings.root == null) {
        findings.root = bag.clone();
      }
      return;
    }
    boolean waits = !components.hasLarge();
    for (int outer = 0; outer < components.count(); outer++) {
      if (components.mayBeOuter(outer)) {
        boolean complete = components.across(outer, bag, below, block);
        if (Bits.has(block, pivot) && table.find(block) < 0) {
          waits |= !complete;
          if (complete) {
            add(block, components.separator(outer), bag, components.facesLarge(outer));
          }
        }
      }
    }
    if (waits && mayWait) {
      findings.await(new Findings.Waiting(bag.clone(), pivot), components.missing());
    }
  }

  private void add(long[] members, long[] separator, long[] bag, boolean facesLarge) {
    findings.add(
        members, separator, bag, facesLarge, components.isLarge(members, separator), table);
  }

  private List<long[]> children(long[] members, long[] bag) {
    long[] rest = members.clone();
    Bits.removeAll(rest, bag);
    return graph.components(rest);
  }

  @Override
  public int[] order() {
    long[] root = requireNonNull(findings.root);
    findings.refresh(table);
    return order(graph.all(), root);
  }

  private int[] order(long[] members, long[] top) {
    IntList order = new IntList();
    append(members, top, order);
    return Ints.map(order.toArray(), graph.origin);
  }

  private void append(long[] members, long[] top, IntList order) {
    for (long[] child : children(members, top)) {
      append(child, table.bag(table.find(child)), order);
    }
    long[] margin = members.clone();
    Bits.retainAll(margin, top);
    order.addAll(Bits.members(margin));
  }

  /** Returns an order for a feasible block. */
  public int[] orderOf(long[] members) {
    return order(members, table.bag(table.find(members)));
  }
}
