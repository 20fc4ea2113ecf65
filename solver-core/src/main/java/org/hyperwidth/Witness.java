package org.hyperwidth;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.Violation;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.verify.RootedTree;
import org.hyperwidth.internal.verify.Verifier;

/**
 * What somebody offers as a decomposition of a hypergraph, with the claims that come with it.
 * Nothing about it is known to hold, not even that its bags form a tree, until {@link
 * Hyperwidth#verify} says so. Bags are numbered from 0.
 */
public final class Witness {
  final WitnessFile file;
  private final Hypergraph hypergraph;
  private final List<String> warnings;

  Witness(Hypergraph hypergraph, WitnessFile file, List<String> warnings) {
    this.hypergraph = hypergraph;
    this.file = file;
    this.warnings = warnings;
  }

  /**
   * Offers a decomposition that is already in memory.
   *
   * @throws InputException if it holds a vertex or an edge that the hypergraph lacks
   */
  public static Witness of(Hypergraph hypergraph, Decomposition decomposition) {
    for (Decomposition.Bag bag : decomposition.bags()) {
      VertexSet vertices = bag.vertices();
      Cover cover = Objects.requireNonNullElseGet(bag.cover(), Cover::of);
      if ((!vertices.isEmpty() && vertices.get(vertices.size() - 1) >= hypergraph.vertexCount())
          || (cover.size() > 0
              && (cover.edge(0) < 0 || cover.edge(cover.size() - 1) >= hypergraph.edgeCount()))) {
        throw new InputException(
            "the decomposition holds a vertex or an edge that the hypergraph lacks");
      }
    }
    return new Witness(hypergraph, WitnessFile.of(decomposition), List.of());
  }

  /** Returns the hypergraph that it is offered for. */
  public Hypergraph hypergraph() {
    return hypergraph;
  }

  /** Returns what its reader guessed. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the width that it states, if it does. */
  public Optional<Rational> claimedWidth() {
    return Optional.ofNullable(file.width());
  }

  /** Returns the lower bound that it states, if it is a saved result. */
  public Optional<Rational> claimedLower() {
    return Optional.ofNullable(file.answer().lower());
  }

  /** Returns the width that its claims are about, if it is a saved result. */
  public Optional<String> claimedMeasure() {
    return Optional.ofNullable(file.measure());
  }

  /** Returns the number that it says the width exceeds, if it is a saved result that does. */
  public Optional<Rational> claimedExceeded() {
    return Optional.ofNullable(file.answer().exceeded());
  }

  /** Tells whether it claims the special condition of a hypertree decomposition. */
  public boolean claimsHypertree() {
    return file.witness().special();
  }

  /** Returns the parameters that a saved result names. */
  public Map<String, String> parameters() {
    return Collections.unmodifiableMap(file.parameters());
  }

  /** Tells whether it is the saved result of a family. Only {@code verify} takes one of those. */
  public boolean isFamily() {
    return file.family() != null;
  }

  /** Returns the number of bags. */
  public int size() {
    return file.single().nodes().size();
  }

  /** Returns the name that its author gave a bag. */
  public String label(int bag) {
    return file.witness().label(bag);
  }

  /** Returns the content of a bag. */
  public VertexSet vertices(int bag) {
    return file.single().nodes().get(bag).vertices();
  }

  /** Returns the cover of a bag, if it has one. */
  public Optional<Cover> cover(int bag) {
    return Optional.ofNullable(file.single().nodes().get(bag).cover());
  }

  /** Returns the links as they are written: pairs of bags, one after the other. */
  public int[] links() {
    return file.single().links().clone();
  }

  /** Returns the parent of each bag, or -1, in a forest that spans the links. */
  public int[] parents() {
    return new RootedTree(file.single()).parent;
  }

  /** Returns the same tree and bags without their covers. */
  public Witness withoutCovers() {
    return new Witness(hypergraph, file.with(file.single().withoutCovers()), warnings);
  }

  /**
   * Returns what is wrong with its tree, bags and covers. This needs no plugin, and checks no
   * width.
   */
  public List<Violation> violations() {
    return violations(checked());
  }

  Verifier checked() {
    Posed posed = Posed.of(hypergraph, file.refinement());
    return Verifier.check(
        posed.shape(), posed.covering(), file.single(), Check.STANDARD.rigour.tolerance());
  }

  List<Violation> violations(Verifier checked) {
    return Stream.concat(file.mismatches().stream(), checked.violations().stream()).toList();
  }
}
