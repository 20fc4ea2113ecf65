package org.hyperwidth.plugins.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.core.ILits;
import org.sat4j.minisat.orders.NegativeLiteralSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;

/**
 * Sat4j's usual choice of the most active variable, but among those that matter now: first the
 * leaders, and then the followers of true variables.
 *
 * <p>A search from the top of a long pool drags all its decisions along, and takes quadratic time.
 * So there each variable is first probed on its own, from the bottom. What that learns ends the
 * next probe early.
 */
final class Frontier extends VarOrderHeap {
  private static final long serialVersionUID = 1;

  // A pool is long from this depth on. Its probes begin after some conflicts, and one more for each
  // so many variables.
  private static final int LONG_DEPTH = 80;
  private static final int FREE_CONFLICTS = 200;
  private static final int VARIABLES_PER_CONFLICT = 100;

  // A probe that has made this many variables true stays, since those above it would do the same
  // again.
  private static final int DEEP_PROBE = 32;

  private static final int LOOKAHEAD = 2;

  final transient Followers followers = new Followers();

  /** The variables that choose between two rows. Each takes the side that the point is on. */
  final BitSet splits = new BitSet();

  final VecInt leaders = new VecInt();

  private final transient IntSupplier level;
  private final transient IntConsumer backtrack;
  private final transient IntPredicate holdsNow;
  private final BitSet counted = new BitSet();
  private final BitSet wasTrue = new BitSet();
  private int[] reasons = new int[0];
  private int unassignedFrom;

  private long conflictsToProbes;

  // Only leaders are decided up to the first level, and only probes that stay up to the second.
  private int base;
  private int kept;

  private int[] probes = new int[0];

  private int probed;
  private int newlyTrue;

  // The leaders that were true when the probes began, or null before the first probe.
  private @Nullable BitSet probedUnder;

  Frontier(IntSupplier level, IntConsumer backtrack, IntPredicate holdsNow) {
    super(new NegativeLiteralSelectionStrategy());
    this.level = level;
    this.backtrack = backtrack;
    this.holdsNow = holdsNow;
  }

  @Override
  public void init() {
    Followers.Order order = followers.bottomUp();
    boolean isLong = order.depth() >= LONG_DEPTH;
    probes = order.variables();
    probed = probes.length;
    probedUnder = null;

    conflictsToProbes =
        isLong ? FREE_CONFLICTS + probes.length / VARIABLES_PER_CONFLICT : Long.MAX_VALUE;
    activity = Arrays.copyOf(isLong ? new double[0] : activity, lits.nVars() + 1);
    heap = createHeap(activity);
    heap.setBounds(activity.length);
    reasons = new int[activity.length];
    counted.clear();
    unassignedFrom = 1;
    base = 0;
    kept = 0;
  }

  /** Sat4j calls this after each conflict. */
  @Override
  public void varDecayActivity() {
    super.varDecayActivity();
    conflictsToProbes--;
  }

  @Override
  public void assignLiteral(int literal) {
    int variable = LiteralsUtils.var(literal);
    if (!isProbing()) {
      wasTrue.set(variable, isTrue(variable));
    }
    if (!isProbing() || variable == probes[probed] || reasons[variable] > 0) {
      setCounted(variable, isTrue(variable));
    }
  }

  @Override
  public void undo(int variable) {
    setCounted(variable, false);
    offer(variable);
    unassignedFrom = Math.min(unassignedFrom, variable);
  }

  private void setCounted(int variable, boolean counts) {
    if (counted.get(variable) != counts && followers.of(variable).length > 0) {
      counted.set(variable, counts);
      newlyTrue += counts ? 1 : -1;
      for (int next : followers.of(variable)) {
        reasons[next] += counts ? 1 : -1;
        offer(next);
      }
    }
  }

  private void offer(int variable) {
    if (reasons[variable] > 0 && !heap.inHeap(variable)) {
      heap.insert(variable);
    }
  }

  /** Takes back all decisions but those that would only be made again. */
  void restart() {
    backtrack.accept(isProbing() ? kept : base);
  }

  private boolean isProbing() {
    return probed < probes.length;
  }

  @Override
  public int select() {
    if (conflictsToProbes < 0 && probedUnder == null) {
      backtrack.accept(base);
    }
    while (true) {
      int literal = leader();
      literal = literal == ILits.UNDEFINED ? follower() : literal;
      if (literal == ILits.UNDEFINED) {
        literal = isProbing() ? probe() : rest();
      }
      if (literal != ILits.UNDEFINED) {
        return literal;
      }
    }
  }

  private int leader() {
    if (level.getAsInt() <= base) {
      base = level.getAsInt();
      BitSet chosen = new BitSet();
      for (int i = 0; i < leaders.size(); i++) {
        if (isOpen(leaders.get(i))) {
          base++;
          return LiteralsUtils.posLit(leaders.get(i));
        }
        chosen.set(i, isTrue(leaders.get(i)));
      }
      if (conflictsToProbes < 0 && !chosen.equals(probedUnder)) {
        probedUnder = chosen;
        startProbes();
      }
    }
    return ILits.UNDEFINED;
  }

  /** Outside a probe a variable keeps its last value. True costs nothing above a true follower. */
  private int follower() {
    kept = Math.max(base, Math.min(kept, level.getAsInt()));
    while (!heap.empty()) {
      int variable = heap.getmin();
      if (reasons[variable] > 0 && isOpen(variable)) {
        return literal(
            variable, (!isProbing() && wasTrue.get(variable)) || leadsToTrue(variable, LOOKAHEAD));
      }
    }
    return ILits.UNDEFINED;
  }

  private boolean leadsToTrue(int variable, int depth) {
    for (int next : followers.of(variable)) {
      if (isTrue(next) || (depth > 1 && isOpen(next) && leadsToTrue(next, depth - 1))) {
        return true;
      }
    }
    return false;
  }

  private void startProbes() {
    kept = base;
    probed = 0;
    counted.stream().boxed().toList().forEach(variable -> setCounted(variable, false));
  }

  /** Ends the probe that has met no conflict, and starts the next if there is one. */
  private int probe() {
    if (level.getAsInt() > kept) {
      if (newlyTrue < DEEP_PROBE) {
        backtrack.accept(kept);
      }
      kept = level.getAsInt();
      probed++;
    }
    newlyTrue = 0;
    while (isProbing() && !isOpen(probes[probed])) {
      probed++;
    }
    if (isProbing()) {
      return LiteralsUtils.posLit(probes[probed]);
    }
    Arrays.stream(probes).forEach(variable -> setCounted(variable, isTrue(variable)));
    return ILits.UNDEFINED;
  }

  /** Sat4j asks only while some variable is open. */
  private int rest() {
    while (!isOpen(unassignedFrom)) {
      unassignedFrom++;
    }
    return literal(unassignedFrom, splits.get(unassignedFrom) && holdsNow.test(unassignedFrom));
  }

  private static int literal(int variable, boolean value) {
    return value ? LiteralsUtils.posLit(variable) : LiteralsUtils.negLit(variable);
  }

  private boolean isOpen(int variable) {
    return lits.isUnassigned(LiteralsUtils.posLit(variable));
  }

  private boolean isTrue(int variable) {
    return lits.isSatisfied(LiteralsUtils.posLit(variable));
  }
}
