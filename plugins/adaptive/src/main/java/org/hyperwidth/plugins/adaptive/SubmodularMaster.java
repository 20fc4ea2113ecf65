package org.hyperwidth.plugins.adaptive;

import java.util.List;
import java.util.stream.Stream;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.jspecify.annotations.Nullable;

/**
 * The master of submodular width. Adaptive width goes first, since its members are polymatroids and
 * far cheaper to find.
 */
final class SubmodularMaster extends PartMaster {
  private final Stage<IndependentSets> modular;
  private final @Nullable Stage<Polymatroids> general;

  SubmodularMaster(Parts parts, VertexSet part, List<WidthFamily.Dependency> dependencies) {
    super(parts);
    modular =
        new Stage<>(
            () -> {
              VertexSet determined =
                  VertexSet.of(
                      dependencies.stream().flatMapToInt(one -> one.to().stream()).toArray());
              return new IndependentSets(
                  parts,
                  part.filter(v -> !determined.contains(v)),
                  Scale.ANY,
                  weights -> Coverage.of(parts.hypergraph, weights));
            });
    VertexSet vertices = Universe.around(part, dependencies);
    general =
        vertices.size() > Long.SIZE
            ? null
            : new Stage<>(
                () -> new Polymatroids(parts, new Universe(parts, vertices, dependencies)));
  }

  @Override
  public List<WidthFamily.Member> guesses(List<VertexSet> wideBags) {
    return Stream.concat(
            modular.polytope().guesses(wideBags).stream(),
            general == null ? Stream.empty() : general.polytope().coverages.even().stream())
        .toList();
  }

  @Override
  public WidthFamily.Challenge beat(Rational threshold) {
    WidthFamily.Member member = modular.beat(threshold);
    if (member != null) {
      return new WidthFamily.Challenge(member, null);
    }
    if (general == null) {
      return new WidthFamily.Challenge(
          null,
          options.all.stream().map(option -> cap(option.bag())).reduce(threshold, Rational::max));
    }
    member = general.beat(threshold);
    return new WidthFamily.Challenge(
        member,
        member != null
            ? null
            : general.polytope().hasDoubts()
                ? new CutSearch(options, general.polytope(), parts.context).bound(threshold)
                : threshold);
  }
}
