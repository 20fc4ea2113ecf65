package org.hyperwidth.plugins.adaptive;

import java.util.List;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.jspecify.annotations.Nullable;

/** The master of F_δ, F*_δ and adaptive width. */
final class WeightsMaster extends PartMaster {
  private final Scale scale;
  private final Stage<IndependentSets> own;
  private final @Nullable Stage<IndependentSets> rounded;

  WeightsMaster(Parts parts, VertexSet part, Scale scale) {
    super(parts);
    this.scale = scale;
    own = stage(part, scale);
    rounded =
        scale.isGrid() || scale.delta() == 0 ? null : stage(part, new Scale(scale.delta(), true));
  }

  private Stage<IndependentSets> stage(VertexSet part, Scale weights) {
    return new Stage<>(() -> new IndependentSets(parts, part, weights, member -> member));
  }

  @Override
  public Rational cap(VertexSet bag) {
    return scale.floor(parts.cap(bag));
  }

  @Override
  public List<WidthFamily.Member> guesses(List<VertexSet> wideBags) {
    return own.polytope().guesses(wideBags);
  }

  /**
   * For F*_δ, F_δ goes first. Rounding a member down loses less than half, so twice its width is a
   * bound.
   */
  @Override
  public WidthFamily.Challenge beat(Rational threshold) {
    WidthFamily.Member member = rounded == null ? null : rounded.beat(threshold);
    if (member != null) {
      return new WidthFamily.Challenge(member, null);
    }
    member = own.beat(threshold);
    if (member == null) {
      return new WidthFamily.Challenge(null, scale.isGrid() ? scale.floor(threshold) : threshold);
    }
    return new WidthFamily.Challenge(member, rounded == null ? null : threshold.plus(threshold));
  }
}
