package org.hyperwidth.internal.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.proof.Step;
import org.jspecify.annotations.Nullable;

/**
 * How a hypergraph came from the input. The steps are worked out only if somebody asks for a proof.
 */
public final class Lineage {
  public static final Lineage INPUT = ofClasses(UnaryOperator.identity());

  /**
   * One round of shrinking, in the numbers of the hypergraph before it.
   *
   * @param survivors the old number of each vertex of the hypergraph after it
   */
  public record Stage(VertexSet kept, List<Step> steps, int[] survivors) {
    /** Returns the same stage with other numbers for the vertices before it. */
    public Stage renamed(IntUnaryOperator name) {
      UnaryOperator<VertexSet> names = set -> VertexSet.of(set.stream().map(name).toArray());
      List<Step> renamed = new ArrayList<>();
      for (Step step : steps) {
        if (step instanceof Step.Delete delete) {
          renamed.add(new Step.Delete(names.apply(delete.vertices())));
        } else if (step instanceof Step.Fuse fuse) {
          renamed.add(new Step.Fuse(name.applyAsInt(fuse.into()), names.apply(fuse.others())));
        } else {
          renamed.add(new Step.Merge(name.applyAsInt(((Step.Merge) step).vertex())));
        }
      }
      return new Stage(names.apply(kept), renamed, Arrays.stream(survivors).map(name).toArray());
    }

    Stage followedBy(Stage later) {
      Stage next = later.renamed(v -> survivors[v]);
      VertexSet dropped = VertexSet.of(survivors).filter(v -> !next.kept.contains(v));
      List<Step> all = new ArrayList<>(steps);
      if (!dropped.isEmpty()) {
        all.add(new Step.Delete(dropped));
      }
      all.addAll(next.steps);
      return new Stage(kept, all, next.survivors);
    }
  }

  private final @Nullable Lineage parent;
  private final @Nullable Supplier<Stage> stage;
  private final UnaryOperator<VertexSet> classes;

  private Lineage(
      @Nullable Lineage parent, @Nullable Supplier<Stage> stage, UnaryOperator<VertexSet> classes) {
    this.parent = parent;
    this.stage = stage;
    this.classes = classes;
  }

  /** Returns the lineage of an input in which a vertex is valued together with its twins. */
  public static Lineage ofClasses(UnaryOperator<VertexSet> withTwins) {
    return new Lineage(null, null, withTwins);
  }

  public Lineage then(Supplier<Stage> next) {
    return new Lineage(this, next, UnaryOperator.identity());
  }

  /**
   * Returns the whole way from the input to some vertices of this hypergraph, which are its
   * survivors.
   */
  Stage wayTo(int[] vertices) {
    VertexSet kept = classes.apply(VertexSet.of(vertices));
    Stage way = new Stage(kept, List.of(), vertices);
    for (Lineage at = this; at.parent != null; at = at.parent) {
      way = requireNonNull(at.stage).get().followedBy(way);
    }
    return way;
  }
}
