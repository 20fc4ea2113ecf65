package org.hyperwidth.cli.draw;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.Obstruction;
import org.hyperwidth.Witness;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Violation;
import org.hyperwidth.cli.report.ObstructionText;

/**
 * What a picture shows. The witness may be invalid.
 *
 * @param values the value of each bag
 */
public record Picture(
    String title,
    String summary,
    Witness witness,
    List<Rational> values,
    List<Violation> violations,
    Optional<Obstruction> obstruction) {
  /** Returns the summary of the obstruction and then its parts, or nothing. */
  List<String> blame() {
    return obstruction.stream()
        .flatMap(
            part ->
                Stream.concat(
                    Stream.of(ObstructionText.summary(part)),
                    ObstructionText.details(hypergraph(), part).stream()))
        .toList();
  }

  Hypergraph hypergraph() {
    return witness.hypergraph();
  }

  /** Returns the widest bags. */
  BitSet widest() {
    Rational width = values.stream().reduce(Rational::max).orElse(Rational.ZERO);
    BitSet widest = new BitSet();
    IntStream.range(0, values.size())
        .filter(bag -> values.get(bag).equals(width))
        .forEach(widest::set);
    return widest;
  }

  /** Returns the bags, vertices or edges that some violation points at. */
  BitSet faulty(Function<Violation, IntStream> items) {
    BitSet faulty = new BitSet();
    violations.stream().flatMapToInt(items).forEach(faulty::set);
    return faulty;
  }

  BitSet faultyBags() {
    return faulty(violation -> violation.bags().stream().mapToInt(bag -> bag));
  }

  /** Returns the terms of a bag's cover, such as {@code 1/2 R}. */
  List<String> coverTerms(int bag) {
    Cover cover = witness.cover(bag).orElse(null);
    return cover == null
        ? List.of()
        : IntStream.range(0, cover.size())
            .mapToObj(
                i ->
                    (cover.weight(i).equals(Rational.ONE) ? "" : cover.weight(i) + " ")
                        + hypergraph().edgeName(cover.edge(i)))
            .toList();
  }
}
