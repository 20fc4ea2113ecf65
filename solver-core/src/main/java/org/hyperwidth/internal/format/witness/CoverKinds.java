package org.hyperwidth.internal.format.witness;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.CoverKind;
import org.jspecify.annotations.Nullable;

/** Tells the kind of cover from the covers themselves, for formats that do not state it. */
final class CoverKinds {
  private CoverKinds() {}

  static CoverKind observed(Stream<@Nullable Cover> covers) {
    List<Cover> present = covers.filter(Objects::nonNull).toList();
    if (present.isEmpty()) {
      return CoverKind.NONE;
    }
    return present.stream()
            .allMatch(
                cover ->
                    IntStream.range(0, cover.size()).allMatch(i -> cover.weight(i).isInteger()))
        ? CoverKind.INTEGRAL
        : CoverKind.FRACTIONAL;
  }
}
