package org.hyperwidth.internal.query.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.tree.Expr.Aggregate;
import org.hyperwidth.internal.query.tree.Expr.Total;
import org.hyperwidth.internal.query.tree.Type.Kind;

/**
 * Knows for each group of a plan whether the rest of the join keeps it. A count or a sum that is
 * taken only for those is a part of the result, and overflows only if the result does.
 *
 * <p>It follows a run of the same steps that counts nothing, from the last step back down.
 */
final class Survivors {
  // A total is feared to overflow if tables of two million rows each could make it.
  private static final int BITS_OF_A_TABLE = 21;

  /** A step that sums out, and what it gives. */
  record Stage(Join join, Factor result) {}

  private final Script script;
  private final List<Stage> stages;
  private final Join last;
  private final Map<Integer, Factor> rows = new HashMap<>();

  Survivors(Script script, List<Stage> stages, Join last) {
    this.script = script;
    this.stages = stages;
    this.last = last;
  }

  static boolean areNeeded(Join join, List<Aggregate> started, Target target) {
    int bits =
        Stream.concat(
                started.stream(),
                join.factors.stream().flatMap(factor -> factor.partials().stream()))
            .filter(aggregate -> aggregate.total() == Total.SUM || aggregate.total() == Total.AVG)
            .map(aggregate -> requireNonNull(aggregate.argument()).type())
            .mapToInt(type -> type.is(Kind.UNKNOWN) ? Long.SIZE : type.bits())
            .max()
            .orElse(0);
    return bits + BITS_OF_A_TABLE * join.tables() > target.bits;
  }

  /** Returns the groups of a stage that are in some row of the whole join. */
  Factor of(int stage) {
    Factor result = stages.get(stage).result;
    int user =
        IntStream.range(stage + 1, stages.size())
            .filter(later -> stages.get(later).join.factors.contains(result))
            .findFirst()
            .orElse(stages.size());
    if (!rows.containsKey(user)) {
      rows.put(
          user,
          script.keep(
              user == stages.size()
                  ? last
                  : stages.get(user).join.with(List.of(of(user)), List.of())));
    }
    return script.shadow(requireNonNull(rows.get(user)), result.scope());
  }
}
