package org.hyperwidth.internal.run;

import org.hyperwidth.Engine;
import org.hyperwidth.api.Solver;

/** How to search. It can change the time and the witness, but never the width. */
public record Strategy(Engine engine, Solver solver, int threads, long seed) {
  static Strategy usual() {
    return new Strategy(Engine.AUTO, Solver.AUTO, Runtime.getRuntime().availableProcessors(), 1);
  }

  public Strategy withEngine(Engine other) {
    return new Strategy(other, solver, threads, seed);
  }

  public Strategy withSolver(Solver other) {
    return new Strategy(engine, other, threads, seed);
  }

  public Strategy withThreads(int count) {
    return new Strategy(engine, solver, count, seed);
  }

  public Strategy withSeed(long other) {
    return new Strategy(engine, solver, threads, other);
  }
}
