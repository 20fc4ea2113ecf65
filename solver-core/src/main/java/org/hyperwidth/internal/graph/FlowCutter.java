package org.hyperwidth.internal.graph;

import org.hyperwidth.internal.worker.WorkerThread;

/**
 * Finds vertex cuts of rising size and balance, after Hamann and Strasser's FlowCutter. Two sides
 * grow from their terminals. Whenever a maximum flow between them gives a cut, the lighter side
 * takes all that it reaches and one vertex of that cut. It takes O(cm) time for cuts of up to c
 * vertices.
 */
public final class FlowCutter {
  /** Receives each cut, and what the side behind it weighs. The list is reused. */
  public interface Listener {
    void accept(IntList cut, long weight);
  }

  private static final byte REACHED = 1;
  private static final byte FIXED = 2;

  private final int[][] cliques;
  private final int[][] holders;
  private final int[] weights;
  private final int[] keys;
  private final Side[] sides;
  // How a search came into a vertex, and out of it.
  private final int[] enteredFrom;
  private final int[] leftAfter;
  private final int[] usedAt;
  private final IntList hits = new IntList();
  private int flow;
  private int round;
  private long visits;

  /** The first side prefers vertices with low keys, and the second those with high ones. */
  public FlowCutter(int[][] cliques, int[][] holders, int[] weights, int[] keys) {
    this.cliques = cliques;
    this.holders = holders;
    this.weights = weights;
    this.keys = keys;
    enteredFrom = new int[keys.length];
    leftAfter = new int[keys.length];
    usedAt = new int[keys.length];
    sides = new Side[] {new Side(0), new Side(1)};
  }

  /** Returns the members of cliques that it has looked at. */
  public long visits() {
    return visits;
  }

  /**
   * Starts each side from this many vertices at its end of the keys, and goes on until the sides
   * meet or a cut would be larger than allowed.
   */
  public void run(int terminals, int largestCut, Listener listener) {
    int[] byKey = Ints.sortedByKey(keys);
    for (int i = 0; i < terminals; i++) {
      sides[0].seed(byKey[i]);
      sides[1].seed(byKey[byKey.length - 1 - i]);
    }
    if (sides[1].sources.isEmpty()) {
      return;
    }
    saturate(sides[0], largestCut);
    while (flow <= largestCut) {
      Side lighter = sides[sides[0].weight <= sides[1].weight ? 0 : 1];
      lighter.fix();
      int next = lighter.toPierce();
      boolean augments = next < 0 || lighter.other().entered[next] != 0;
      if (augments) {
        listener.accept(lighter.cut, lighter.weight);
      }
      if (next < 0) {
        return;
      }
      lighter.addSource(next);
      if (augments) {
        saturate(lighter, largestCut);
      } else {
        lighter.search();
      }
    }
  }

  private void saturate(Side side, int largestCut) {
    do {
      side.search();
    } while (side.augment() && flow <= largestCut);
    side.other().search();
  }

  /**
   * A vertex is a pair of nodes, so that one path passes it: a search enters it, then leaves it.
   */
  private final class Side {
    private final int number;
    private final byte[] entered = new byte[keys.length];
    private final byte[] left = new byte[keys.length];
    private final byte[] crossed = new byte[cliques.length];
    // The cliques that hold a vertex of the side. The sides must not touch.
    private final boolean[] claimed = new boolean[cliques.length];
    private final boolean[] touching = new boolean[keys.length];
    // For a vertex on a path of the flow, the next one towards this side, and otherwise -1.
    private final int[] link = Ints.filled(keys.length, -1);
    // Since the side was last fixed: its new terminals, and what the search from them has marked.
    private final IntList sources = new IntList();
    private final IntList newlyEntered = new IntList();
    private final IntList newlyLeft = new IntList();
    private final IntList newlyCrossed = new IntList();
    private final IntList cut = new IntList();
    private long fixedWeight;
    private long weight;

    Side(int number) {
      this.number = number;
    }

    Side other() {
      return sides[1 - number];
    }

    void seed(int v) {
      if (!touchesOther(v)) {
        addSource(v);
      }
    }

    void addSource(int v) {
      for (int c : holders[v]) {
        claimed[c] = true;
      }
      entered[v] = FIXED;
      left[v] = FIXED;
      fixedWeight += weights[v];
      sources.add(v);
    }

    /** Marks all that the residual graph reaches, up to the other side. */
    void search() {
      forget(newlyEntered, entered);
      forget(newlyLeft, left);
      forget(newlyCrossed, crossed);
      hits.truncate(0);
      weight = fixedWeight;
      for (int i = 0; i < sources.size(); i++) {
        spread(sources.get(i));
      }
      for (int i = 0; i < newlyLeft.size(); i++) {
        int u = newlyLeft.get(i);
        if (entered[u] == 0) {
          enter(u, u);
        }
        spread(u);
      }
      WorkerThread.checkpoint();
    }

    private void forget(IntList list, byte[] marks) {
      while (!list.isEmpty()) {
        marks[list.pop()] = 0;
      }
    }

    private void spread(int u) {
      byte[] goal = other().left;
      for (int c : holders[u]) {
        if (crossed[c] == 0) {
          crossed[c] = REACHED;
          newlyCrossed.add(c);
          visits += cliques[c].length;
          for (int v : cliques[c]) {
            if (goal[v] == FIXED) {
              hits.add(u);
              hits.add(v);
            } else if (entered[v] == 0) {
              enter(v, u);
            }
          }
        }
      }
    }

    private void enter(int v, int from) {
      entered[v] = REACHED;
      enteredFrom[v] = from;
      newlyEntered.add(v);
      int next = link[v] < 0 ? v : link[v];
      if (left[next] == 0) {
        left[next] = REACHED;
        leftAfter[next] = v;
        weight += weights[next];
        newlyLeft.add(next);
      }
    }

    /** Uses as many of the paths of the last search as are disjoint. */
    boolean augment() {
      round++;
      for (int i = 0; i < hits.size(); i += 2) {
        int u = hits.get(i);
        for (; left[u] != FIXED && usedAt[u] != round; u = enteredFrom[leftAfter[u]]) {
          usedAt[u] = round;
        }
        if (left[u] == FIXED) {
          reroute(hits.get(i), hits.get(i + 1));
        }
      }
      return !hits.isEmpty();
    }

    private void reroute(int last, int target) {
      flow++;
      int[] onward = other().link;
      for (int u = last, v = target; ; v = leftAfter[u], u = enteredFrom[v]) {
        link[v] = u == v ? -1 : u;
        onward[u] = u == v ? -1 : v;
        if (left[u] == FIXED) {
          return;
        }
      }
    }

    /** Makes all that is reached part of the side, and lists the cut around it. */
    void fix() {
      while (!newlyLeft.isEmpty()) {
        left[newlyLeft.pop()] = FIXED;
      }
      while (!newlyEntered.isEmpty()) {
        int v = newlyEntered.pop();
        entered[v] = FIXED;
        cut.add(v);
      }
      while (!newlyCrossed.isEmpty()) {
        claimed[newlyCrossed.pop()] = true;
      }
      sources.truncate(0);
      fixedWeight = weight;
      int kept = 0;
      for (int i = 0; i < cut.size(); i++) {
        if (left[cut.get(i)] == 0) {
          cut.set(kept++, cut.get(i));
        }
      }
      cut.truncate(kept);
      visits += kept;
    }

    /** Prefers a vertex that adds no flow. Returns -1 if each touches the other side. */
    int toPierce() {
      int best = -1;
      long least = Long.MAX_VALUE;
      for (int i = 0; i < cut.size(); i++) {
        int v = cut.get(i);
        long cost = (other().entered[v] == 0 ? 0 : 1L << 40) + (number == 0 ? keys[v] : -keys[v]);
        if (cost < least && (other().entered[v] == 0 || !touchesOther(v))) {
          least = cost;
          best = v;
        }
      }
      return best;
    }

    /** A hub stays in the cut to the end, so the answer is kept. */
    private boolean touchesOther(int v) {
      for (int i = 0; i < holders[v].length && !touching[v]; i++) {
        touching[v] = other().claimed[holders[v][i]];
      }
      return touching[v];
    }
  }
}
