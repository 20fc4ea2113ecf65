package org.hyperwidth.internal.query.edges;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Shared;
import org.jspecify.annotations.Nullable;

/** One unfolding of a node of the tree: what its items in FROM and its aliases stand for there. */
final class Frame {
  /** The columns of an item in FROM. */
  interface Rows {
    Value listed(int index);

    /** Returns one of its tables whose columns no schema lists. */
    Relation open(int index);
  }

  final @Nullable Frame outer;
  final Block block;

  /** Starts the names of its edges. */
  final String prefix;

  final Map<Integer, Rows> sources = new HashMap<>();
  final Map<Expr.Named, Value> aliases = new HashMap<>();
  final IdentityHashMap<Expr.Subquery, Uses> subqueries = new IdentityHashMap<>();

  /** The CTEs that it defines, and whether each has been used. */
  final Map<Shared, Boolean> tables = new HashMap<>();

  /** The blocks of the queries that it defines and that are not inlined. */
  final Map<Shared, List<Block>> parts = new HashMap<>();

  Frame(@Nullable Frame outer, Block block, String prefix) {
    this.outer = outer;
    this.block = block;
    this.prefix = prefix;
  }

  Rows source(int id) {
    return requireNonNull(holder(frame -> frame.sources.containsKey(id)).sources.get(id));
  }

  /** Returns the frame in which a query is defined. */
  Frame home(Shared query) {
    Frame home = holder(frame -> frame.tables.containsKey(query));
    return query.isView || home.tables.containsKey(query) ? home : this;
  }

  /** Returns the nearest frame that passes a test, or else the outermost. */
  private Frame holder(Predicate<Frame> test) {
    Frame frame = this;
    while (!test.test(frame) && frame.outer != null) {
      frame = frame.outer;
    }
    return frame;
  }
}
