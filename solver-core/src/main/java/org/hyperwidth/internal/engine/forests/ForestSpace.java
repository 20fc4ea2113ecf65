package org.hyperwidth.internal.engine.forests;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Finds forests by their connected sets. That suits small graphs, and any backbone.
 *
 * <p>Each subtree is a connected set C, and its root u has the bag N(C) ∪ {u}. The search picks
 * roots from the top and prunes at once on width and on budget. It memoises, for a set and the part
 * of the tally that the set can change, which tallies can come out.
 */
public final class ForestSpace implements ForestSource {

  // A choice finds components, and copies and hashes tallies.
  private static final int CHOICE_WORK = 4;
  private static final int ENTRIES_PER_UNIT = 4;

  /** One subtree, and in "sibling" the ones chosen before it. */
  private record Tree(int root, @Nullable Tree child, @Nullable Tree sibling) {}

  private record Ways(BigInteger count, @Nullable Tree example) {
    Ways plus(Ways other) {
      return new Ways(count.add(other.count), example);
    }
  }

  /** A set that still needs a root. */
  private record Open(long[] set, BitSet starts, int parent) {}

  private record Key(BitSet set, BitSet starts, Ledger.Tally tally, BitSet neededLater) {}

  private record Outcomes(Map<Ledger.Tally, Ways> ways, boolean cut) {}

  private final BitGraph graph;
  private final BagScreen screen;
  private final Work work;
  private final Map<Key, Outcomes> memo = new HashMap<>();
  private final Set<BitSet> tooWide = new HashSet<>();
  private final Backbone backbone;
  private Ledger ledger;
  private boolean counting;
  private long cuts;

  public ForestSpace(
      BitGraph graph, BagScreen screen, Backbone backbone, Alignment budget, Work work) {
    this.graph = graph;
    this.screen = screen;
    this.backbone = backbone;
    this.work = work;
    ledger = new Ledger(backbone, graph, budget);
  }

  /** Changes the budget, and keeps the sets known to be too wide under any budget. */
  void widen(Alignment budget) {
    ledger = new Ledger(backbone, graph, budget);
    memo.clear();
    cuts = 0;
  }

  @Override
  public boolean budgetHasCut() {
    return cuts > 0;
  }

  @Override
  public BigInteger count() {
    Ways ways = solve(true);
    return ways == null ? BigInteger.ZERO : ways.count;
  }

  @Override
  public Optional<EliminationForest> any() {
    Ways ways = solve(false);
    if (ways == null) {
      return Optional.empty();
    }
    int[] parent = new int[graph.size];
    write(ways.example, -1, parent);
    return Optional.of(new EliminationForest(parent));
  }

  private void write(@Nullable Tree first, int above, int[] parent) {
    for (Tree tree = first; tree != null; tree = tree.sibling) {
      parent[graph.origin[tree.root]] = above;
      write(tree.child, graph.origin[tree.root], parent);
    }
  }

  @Override
  public void stream(Predicate<EliminationForest> consumer) {
    if (solve(false) != null) {
      List<long[]> trees = graph.components(graph.all());
      Ledger.Step top = requireNonNull(ledger.top(trees));
      stream(open(trees, top, -1), top.tally(), new int[graph.size], consumer);
    }
  }

  private boolean stream(
      List<Open> pending, Ledger.Tally tally, int[] parent, Predicate<EliminationForest> consumer) {
    if (pending.isEmpty()) {
      return consumer.test(new EliminationForest(parent.clone()));
    }
    Open first = pending.get(0);
    long[] above = graph.neighbourhood(first.set);
    for (int root : Bits.members(first.set)) {
      Choice choice = choose(first, above, root, tally);
      if (choice != null) {
        List<Open> next = new ArrayList<>(choice.subtrees);
        next.addAll(pending.subList(1, pending.size()));
        parent[graph.origin[root]] = first.parent;
        if (!fill(next, choice.tally, new BitSet()).isEmpty()
            && !stream(next, choice.tally, parent, consumer)) {
          return false;
        }
      }
    }
    return true;
  }

  private @Nullable Ways solve(boolean count) {
    if (counting != count) {
      memo.clear();
      counting = count;
    }
    List<long[]> trees = graph.components(graph.all());
    Ledger.Step top = ledger.top(trees);
    if (top == null) {
      cuts++;
      return null;
    }
    return fill(open(trees, top, -1), top.tally(), new BitSet()).values().stream()
        .findAny()
        .orElse(null);
  }

  private List<Open> open(List<long[]> sets, Ledger.Step step, int parent) {
    List<Open> open = new ArrayList<>(sets.size());
    for (long[] set : sets) {
      open.add(new Open(set, ledger.startsFor(set, step.starts()), parent));
    }
    return open;
  }

  private record Choice(List<Open> subtrees, Ledger.Tally tally) {}

  private @Nullable Choice choose(Open open, long[] above, int root, Ledger.Tally tally) {
    work.spend(CHOICE_WORK + graph.size + tally.entries().length / ENTRIES_PER_UNIT);
    long[] bag = above.clone();
    Bits.add(bag, root);
    if (!screen.fits(bag)) {
      return null;
    }
    long[] rest = open.set.clone();
    Bits.remove(rest, root);
    List<long[]> subtrees = graph.components(rest);
    for (long[] subtree : subtrees) {
      if (tooWide.contains(BitSet.valueOf(subtree))) {
        return null;
      }
    }
    Ledger.Step step = ledger.choose(open.set, root, subtrees, open.starts, tally);
    if (step == null) {
      cuts++;
      return null;
    }
    return new Choice(open(subtrees, step, graph.origin[root]), step.tally());
  }

  /** Gives each of some disjoint sets a subtree, one after the other, on the same budget. */
  private Map<Ledger.Tally, Ways> fill(List<Open> sets, Ledger.Tally start, BitSet neededLater) {
    BitSet[] touched = new BitSet[sets.size()];
    BitSet[] needed = new BitSet[sets.size() + 1];
    needed[sets.size()] = neededLater;
    for (int i = sets.size() - 1; i >= 0; i--) {
      touched[i] = ledger.touchedBy(sets.get(i).set);
      needed[i] = (BitSet) needed[i + 1].clone();
      needed[i].or(touched[i]);
    }
    Map<Ledger.Tally, Ways> reached =
        Map.of(start.restrictedTo(needed[0]), new Ways(BigInteger.ONE, null));
    for (int i = 0; i < sets.size() && !reached.isEmpty(); i++) {
      BitSet kept = (BitSet) needed[i + 1].clone();
      kept.and(touched[i]);
      Map<Ledger.Tally, Ways> next = new LinkedHashMap<>();
      for (Map.Entry<Ledger.Tally, Ways> before : reached.entrySet()) {
        Ledger.Tally relevant = before.getKey().restrictedTo(touched[i]);
        for (Map.Entry<Ledger.Tally, Ways> after :
            subtrees(sets.get(i), relevant, kept).entrySet()) {
          Tree tree = requireNonNull(after.getValue().example);
          add(
              next,
              before.getKey().overwritten(touched[i], after.getKey()),
              new Ways(
                  before.getValue().count.multiply(after.getValue().count),
                  new Tree(tree.root, tree.child, before.getValue().example)));
        }
      }
      reached = next;
    }
    return reached;
  }

  private Map<Ledger.Tally, Ways> subtrees(Open open, Ledger.Tally tally, BitSet neededLater) {
    Key key = new Key(BitSet.valueOf(open.set), open.starts, tally, neededLater);
    Outcomes known = memo.get(key);
    if (known != null) {
      cuts += known.cut ? 1 : 0;
      return known.ways;
    }
    long cutsBefore = cuts;
    Map<Ledger.Tally, Ways> ways = new LinkedHashMap<>();
    long[] above = graph.neighbourhood(open.set);
    for (int root : topFirst(open.set)) {
      Choice choice = choose(open, above, root, tally);
      if (choice != null) {
        fill(choice.subtrees, choice.tally, neededLater)
            .forEach(
                (out, below) ->
                    add(ways, out, new Ways(below.count, new Tree(root, below.example, null))));
      }
      if (!counting && !ways.isEmpty() && ways.containsKey(tally.restrictedTo(neededLater))) {
        break;
      }
    }
    if (ways.isEmpty() && cuts == cutsBefore) {
      tooWide.add(key.set);
    } else {
      memo.put(key, new Outcomes(ways, cuts != cutsBefore));
    }
    return ways;
  }

  /** Roots from the top of the backbone come first, since they spend the least budget. */
  private int[] topFirst(long[] set) {
    int[] members = Bits.members(set);
    return Ints.map(
        Ints.sortedByKey(Ints.map(Ints.map(members, graph.origin), backbone.marginOf)), members);
  }

  /** A count needs every tally. A decision needs only those that no other dominates. */
  private void add(Map<Ledger.Tally, Ways> all, Ledger.Tally tally, Ways ways) {
    if (counting) {
      all.merge(tally, ways, Ways::plus);
      return;
    }
    for (Ledger.Tally other : all.keySet()) {
      if (other.dominates(tally)) {
        return;
      }
    }
    all.keySet().removeIf(tally::dominates);
    all.put(tally, ways);
  }
}
