package org.hyperwidth.api;

import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Tries the promises of a width function on seeded random hypergraphs, the smallest first. This is
 * the check behind {@code plugins --test}. In a JUnit test:
 *
 * <pre>{@code
 * assertEquals(Optional.empty(), LawCheck.findBreach(new MyWidth()));
 * }</pre>
 */
public final class LawCheck {
  private static final int LARGEST = 7;
  private static final int ROUNDS = 30;

  private LawCheck() {}

  /** Returns a small counterexample, if one turns up without any parameter. */
  public static Optional<String> findBreach(WidthFunction function) {
    return findBreach(function, context(Map.of(), Map.of()), 1);
  }

  /**
   * Returns a small counterexample, if one turns up. The hypergraphs have the vertices a to g and
   * the edges R1, R2 and so on.
   */
  public static Optional<String> findBreach(WidthFunction function, Context context, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int size = 1; size <= LARGEST; size++) {
      for (int round = 0; round < ROUNDS; round++) {
        Hypergraph hypergraph = sample(size, 1 + size * round / (ROUNDS / 2), random);
        Optional<String> breach = new LawTrial(function, context, hypergraph, random).run();
        if (breach.isPresent()) {
          return breach;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns a context for tests. The tables stand in for the files that parameters name. */
  public static Context context(
      Map<String, String> parameters, Map<String, Map<String, Rational>> tables) {
    return new FixedContext(Map.copyOf(parameters), Map.copyOf(tables));
  }

  private static Hypergraph sample(int vertices, int edges, SplittableRandom random) {
    Hypergraph.Builder builder = Hypergraph.builder();
    for (int e = 1; e <= edges; e++) {
      int size = 1 + random.nextInt(2) + random.nextInt(2) + random.nextInt(2);
      builder.edge(
          "R" + e,
          random
              .ints(size, 0, vertices)
              .mapToObj(v -> Character.toString('a' + v))
              .toArray(String[]::new));
    }
    return builder.build();
  }

  private record FixedContext(
      Map<String, String> parameters, Map<String, Map<String, Rational>> tables)
      implements Context {
    @Override
    public Solver solver() {
      return Solver.AUTO;
    }

    @Override
    public Optional<String> parameter(String key) {
      return Optional.ofNullable(parameters.get(key));
    }

    @Override
    public Optional<Rational> number(String key) {
      return parameter(key).map(Rational::parse);
    }

    @Override
    public Optional<Map<String, Rational>> table(String key) {
      return Optional.ofNullable(tables.get(key));
    }

    @Override
    public void checkpoint() {}

    @Override
    public <T> T interruptibly(Supplier<T> work, Runnable stop) {
      return work.get();
    }

    @Override
    public void warn(String message) {}
  }
}
