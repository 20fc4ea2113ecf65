package org.hyperwidth.plugins.adaptive;

import java.util.List;
import java.util.function.Supplier;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.jspecify.annotations.Nullable;

/** What the masters of all four families share. Searches are set up only once a part needs them. */
abstract class PartMaster implements WidthFamily.PoolMaster {
  final Parts parts;
  final Options options = new Options();

  PartMaster(Parts parts) {
    this.parts = parts;
  }

  @Override
  public final Rational add(List<VertexSet> bags) {
    options.add(bags);
    return bags.stream().map(this::cap).reduce(Rational.ZERO, Rational::max);
  }

  @Override
  public final void offer(int block, VertexSet bag, int[] children) {
    options.offer(block, bag, children);
  }

  @Override
  public Rational cap(VertexSet bag) {
    return parts.cap(bag);
  }

  /** A search over one polytope. */
  final class Stage<P extends Polytope> {
    private final Supplier<P> source;
    private @Nullable P polytope;
    private @Nullable CutSearch search;

    Stage(Supplier<P> source) {
      this.source = source;
    }

    P polytope() {
      polytope = polytope == null ? source.get() : polytope;
      return polytope;
    }

    WidthFamily.@Nullable Member beat(Rational threshold) {
      search = search == null ? new CutSearch(options, polytope(), parts.context) : search;
      return search.beat(threshold);
    }
  }
}
