package org.hyperwidth.plugins.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.api.Context;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.plugins.ortools.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * The master of the continuous families, a mixed-integer programme solved without trusting floating
 * point. Sat4j picks a bag from each decomposition. A linear programme makes the lightest of them
 * as heavy as it can. If that is not enough, its exact dual names the picks at fault, and they
 * become a clause.
 */
final class ContinuousMaster implements WidthFamily.Master {
  private final Context context;
  private final Supplier<Polytope> source;
  private final BagChoices known;
  private @Nullable Search search;

  /** The polytope is built only once some decomposition needs it. */
  ContinuousMaster(Parts parts, Supplier<Polytope> source) {
    this.context = parts.context;
    this.source = source;
    known = new BagChoices(parts::cap);
  }

  @Override
  public Rational add(List<VertexSet> bags) {
    return known.add(bags);
  }

  @Override
  public WidthFamily.Challenge beat(Rational threshold) {
    Optional<List<List<VertexSet>>> choices = known.above(threshold);
    if (choices.isEmpty()) {
      return new WidthFamily.Challenge(null, null);
    }
    search = search == null ? new Search(source.get()) : search;
    return new WidthFamily.Challenge(search.beat(choices.get(), threshold), null);
  }

  /** Clauses stay true as the threshold rises, so one formula serves throughout. */
  private final class Search {
    private final Polytope polytope;
    private final Formula formula = new Formula(context);
    private final Map<VertexSet, Integer> heavy = new HashMap<>();
    private final Map<Integer, Integer> upwards = new HashMap<>();
    private final Set<List<VertexSet>> stated = new HashSet<>();

    Search(Polytope polytope) {
      this.polytope = polytope;
    }

    private int heavy(VertexSet bag) {
      return heavy.computeIfAbsent(bag, unused -> formula.variables(1)[0]);
    }

    WidthFamily.@Nullable Member beat(List<List<VertexSet>> choices, Rational threshold) {
      for (List<VertexSet> choice : choices) {
        if (stated.add(choice)) {
          formula.clause(choice.stream().mapToInt(this::heavy).toArray());
        }
      }
      while (formula.solve()) {
        Set<VertexSet> picks = new LinkedHashSet<>();
        for (List<VertexSet> choice : choices) {
          if (Collections.disjoint(picks, choice)) {
            picks.add(
                choice.stream()
                    .filter(bag -> formula.isTrue(heavy(bag)))
                    .findFirst()
                    .orElseThrow());
          }
        }
        WidthFamily.Member member = realise(picks, threshold);
        if (member != null) {
          return member;
        }
      }
      return null;
    }

    /** Returns a member that beats the threshold on all picks, or learns why there is none. */
    private WidthFamily.@Nullable Member realise(Set<VertexSet> picks, Rational threshold) {
      int load = polytope.dimension();
      List<LinearProgram.Row> rows = new ArrayList<>();
      List<Integer> literals = new ArrayList<>();
      for (VertexSet bag : picks) {
        int[] variables =
            IntStream.concat(Arrays.stream(polytope.variablesOf(bag)), IntStream.of(load))
                .toArray();
        rows.add(
            new LinearProgram.Row(
                variables, Arrays.stream(variables).map(v -> v == load ? 1 : -1).toArray(), 0));
        literals.add(heavy(bag));
      }
      int[] objective = new int[load + 1];
      objective[load] = 1;
      while (true) {
        LinearProgram program =
            new LinearProgram(
                objective, Stream.concat(rows.stream(), polytope.rows().stream()).toList());
        boolean inJava = context.solver() == Solver.BUILTIN || context.solver() == Solver.SAT4J;
        LinearProgram.Optimum optimum =
            inJava ? program.solveInJava(context) : program.solve(context);
        if (!threshold.isLessThan(optimum.value())) {
          formula.clause(
              IntStream.range(0, rows.size())
                  .filter(r -> optimum.dual()[r].signum() > 0)
                  .map(r -> -literals.get(r))
                  .toArray());
          return null;
        }
        Rational[] point = Arrays.copyOf(optimum.primal(), load);
        int[] misfits = polytope.misfits(point);
        if (misfits.length == 0) {
          return polytope.member(point);
        }
        for (int variable : misfits) {
          int literal = upwards.computeIfAbsent(variable, unused -> formula.variables(1)[0]);
          rows.add(polytope.repair(variable, formula.isTrue(literal)));
          literals.add(formula.isTrue(literal) ? literal : -literal);
        }
      }
    }
  }
}
