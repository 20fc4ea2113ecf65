package org.hyperwidth.internal.family;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.hyperwidth.SolverException;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.search.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Alternates between a master and the core, on one part and one thread. Each round finds a
 * decomposition that the master did not have, and there are finitely many.
 */
public final class Rounds {
  // A list is the plainer witness, so a part keeps to one until it holds this many bags.
  private static final int LISTED_BAGS = 200;

  private static final int DIVERGING_SIZE = 30;
  private static final int WIDENING = 2;

  private final Hypergraph hypergraph;
  private final Part part;
  private final WidthFamily.Members members;
  private final Worst worst;
  private final Run run;
  private final List<int[]> orders = new ArrayList<>();
  private final List<List<VertexSet>> list = new ArrayList<>();
  private WidthFamily.Master master;
  private @Nullable PoolGrower grower;

  Rounds(Hypergraph hypergraph, Part part, WidthFamily.Members members, Worst worst, Run run) {
    this.hypergraph = hypergraph;
    this.part = part;
    this.members = members;
    this.worst = worst;
    this.run = run;
    master = members.master(part.vertices());
    part.orders.forEach(this::add);
  }

  private void add(int[] order) {
    if (grower != null) {
      grower.add(order);
      return;
    }
    List<VertexSet> bags = part.bags(order);
    if (list.stream().noneMatch(Set.copyOf(bags)::containsAll)) {
      orders.add(order);
      list.add(bags);
      part.offer(bags, master.add(bags));
    }
  }

  /** Solves each member that the master expects to be wide, for some seconds. */
  void guess(int wideBags, DoubleSupplier seconds) {
    if (worst.isOpen(part) && master instanceof WidthFamily.PoolMaster guesser) {
      List<VertexSet> wide =
          part.safest().stream()
              .sorted(Comparator.comparing(guesser::cap).reversed())
              .limit(wideBags)
              .toList();
      for (WidthFamily.Member member : guesser.guesses(wide)) {
        Rational lower = worst.bound().lower();
        if (worst.isOpen(part) && beatsTheList(member, lower)) {
          MemberSolver solver =
              new MemberSolver(hypergraph, part.graph, member, lower, part.upper(), run);
          worst.during(solver, member, () -> solver.solveFor(seconds.getAsDouble()));
        }
      }
    }
  }

  /**
   * Brings the upper bound down to a target, or to what is enough. Returns false if the master
   * cannot decide.
   */
  boolean narrow(Rational target) {
    while (worst.isOpen(part) && target.isLessThan(part.upper())) {
      run.checkpoint();
      if (list.stream().mapToInt(List::size).sum() > LISTED_BAGS) {
        takePool(0);
      }
      Rational threshold = worst.enough().max(target);
      WidthFamily.Challenge challenge = master.beat(threshold);
      WidthFamily.Member member = challenge.member();
      Optional.ofNullable(challenge.upper()).ifPresent(this::bound);
      if (member != null) {
        answer(member, threshold);
      } else if (!isUndecided(master, challenge, threshold)) {
        bound(threshold);
      } else if (!takePool(0)) {
        return false;
      }
    }
    return true;
  }

  /** Starts with a wider pool at once, so as not to repeat the rounds of another thread. */
  void diverge() {
    if (part.graph.size() >= DIVERGING_SIZE) {
      takePool(WIDENING);
    }
  }

  /** Tells whether a master has neither found a member nor ruled one out. */
  public static boolean isUndecided(
      WidthFamily.Master master, WidthFamily.Challenge challenge, Rational threshold) {
    return master instanceof WidthFamily.PoolMaster
        && challenge.member() == null
        && challenge.upper() != null
        && threshold.isLessThan(challenge.upper());
  }

  private void bound(Rational bound) {
    if (bound.isLessThan(part.upper())) {
      part.offer(
          grower == null
              ? new Alternatives(part.graph, List.copyOf(list), null)
              : new Alternatives(part.graph, List.of(part.safest()), grower.choices(bound)),
          bound);
    }
  }

  /** Goes on with a pool and a new master, if the family has one and the part has no pool yet. */
  private boolean takePool(int widening) {
    if (grower == null
        && master instanceof WidthFamily.PoolMaster
        && members.master(part.vertices()) instanceof WidthFamily.PoolMaster fresh) {
      grower = new PoolGrower(hypergraph, part.graph, orders, widening, fresh, run);
      master = fresh;
      return true;
    }
    return false;
  }

  private boolean beatsTheList(WidthFamily.Member member, Rational threshold) {
    return list.stream().noneMatch(bags -> keeps(member, bags, threshold));
  }

  private static boolean keeps(
      WidthFamily.Member member, List<VertexSet> bags, Rational threshold) {
    return bags.stream().allMatch(bag -> member.evaluator().fits(bag, Limit.atMost(threshold)));
  }

  private void answer(WidthFamily.Member member, Rational threshold) {
    PoolGrower pool = grower;
    Limit limit = Limit.atMost(threshold);
    List<VertexSet> nearest = pool == null ? List.of() : pool.nearest(member.evaluator(), limit);
    if (pool == null ? !beatsTheList(member, threshold) : keeps(member, nearest, threshold)) {
      throw new SolverException(
          "the master of "
              + run.settings.question().measure()
              + " gave a member that does not beat "
              + threshold,
          null);
    }
    if (pool == null || !pool.repair(nearest, member.evaluator(), limit)) {
      MemberSolver solver =
          new MemberSolver(hypergraph, part.graph, member, threshold, part.upper(), run);
      Progress solved = worst.during(solver, member, solver::solve);
      if (worst.isOpen(part)) {
        add(solver.order(solved));
      }
    }
  }
}
