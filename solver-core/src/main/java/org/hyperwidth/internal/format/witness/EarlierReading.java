package org.hyperwidth.internal.format.witness;

import java.util.Optional;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.verify.Verifier;

/** A witness, with the hypergraph that it is for. For a query that may be an earlier release's. */
public record EarlierReading(Hypergraph hypergraph, WitnessFile file) {
  /** Falls back on the reading of release 1.0.0 if only that fits the witness. */
  public static EarlierReading read(Source source, Hypergraph hypergraph) {
    ReadQuery query = ReadQuery.of(hypergraph);
    if (query == null) {
      return new EarlierReading(hypergraph, WitnessReader.read(source, hypergraph));
    }
    EarlierReading current;
    try {
      current = new EarlierReading(hypergraph, WitnessReader.read(source, hypergraph));
    } catch (InputException unfit) {
      return released(source, query).orElseThrow(() -> unfit);
    }
    return !current.mayBeOfFirstRelease() || current.fits()
        ? current
        : released(source, query).orElse(current);
  }

  private static Optional<EarlierReading> released(Source source, ReadQuery query) {
    try {
      Hypergraph earlier = query.released().get();
      EarlierReading reading =
          new EarlierReading(earlier, WitnessReader.read(source.copy(), earlier).forFirstReading());
      if (reading.mayBeOfFirstRelease() && reading.fits()) {
        source.warn(
            "this is for the query as release 1.0.0 read it, and is checked against that reading; solve again for the width of the query itself");
        return Optional.of(reading);
      }
      return Optional.empty();
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private boolean mayBeOfFirstRelease() {
    return !file.annex().isAfterTheFirstRelease();
  }

  private boolean fits() {
    FamilyClaim family = file.family();
    return family == null ? fits(file) : family.decompositions().stream().allMatch(this::fits);
  }

  private boolean fits(WitnessFile one) {
    return one.mismatches().isEmpty()
        && Verifier.check(hypergraph, one.witness().claiming(false), WitnessFile.READING_TOLERANCE)
            .valid();
  }
}
