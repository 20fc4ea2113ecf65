package org.hyperwidth.internal.format.witness;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.hyperwidth.WitnessFormat;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Measure;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.io.Output;
import org.hyperwidth.internal.verify.BagGraph;
import org.hyperwidth.internal.verify.RootedTree;
import org.hyperwidth.internal.verify.Verifier;

/** Writes a valid decomposition, and refuses a format that would say something false about it. */
public final class WitnessWriter {
  private static final int REROOTED_BAGS = 500;

  private WitnessWriter() {}

  /** Refuses a format that cannot hold the results of a width, before any is computed. */
  public static void checkPossible(WitnessFormat format, Measure measure) {
    if (measure instanceof WidthFunction function) {
      checkPossible(format, function.coverKind());
    } else if (format != WitnessFormat.JSON) {
      throw new InputException("only json can hold the result of the family " + measure.name());
    }
  }

  private static void checkPossible(WitnessFormat format, CoverKind covers) {
    if (covers == CoverKind.NONE && format != WitnessFormat.GML && needsCovers(format)) {
      throw new InputException(
          "the "
              + format
              + " format needs edge covers, and this width has none; choose td or json");
    }
  }

  private static boolean needsCovers(WitnessFormat format) {
    return format != WitnessFormat.JSON
        && format != WitnessFormat.TD
        && format != WitnessFormat.ORDER;
  }

  public static Output.Content of(
      Hypergraph hypergraph, Decomposition given, WitnessFormat format) {
    CoverKind found = kindOf(given);
    checkPossible(format, found);
    boolean plain =
        format == WitnessFormat.TD || format == WitnessFormat.ORDER || found == CoverKind.NONE;
    Decomposition decomposition =
        plain
            ? withAllVertices(hypergraph, given)
            : format == WitnessFormat.HTD ? wellRooted(hypergraph, given) : given;
    Verifier checked =
        Verifier.check(
            hypergraph, BagGraph.of(decomposition, plain ? CoverKind.NONE : found), Rational.ONE);
    if (found == CoverKind.FRACTIONAL
        && Set.of(WitnessFormat.HTD, WitnessFormat.GHTD, WitnessFormat.BALANCEDGO)
            .contains(format)) {
      throw new InputException(
          "the " + format + " format cannot hold fractional covers; choose fhtd, gml or json");
    }
    if (format == WitnessFormat.HTD && checked.specialBreach() != null) {
      throw new InputException(
          "not written as htd, since it breaks the special condition: "
              + checked.specialBreach().message()
              + "; choose ghtd, or solve with -w hw");
    }
    return out -> {
      switch (format) {
        case JSON -> JsonWitness.write(hypergraph, decomposition, out);
        case GML -> Gml.write(hypergraph, decomposition, found, out);
        case BALANCEDGO -> BalancedGo.write(hypergraph, decomposition, out);
        case ORDER -> OrderFile.write(hypergraph, decomposition, out);
        default -> Pace.write(hypergraph, decomposition, format, checked.width(), out);
      }
    };
  }

  /** The special condition depends on the root, so a small tree is tried from each. */
  private static Decomposition wellRooted(Hypergraph hypergraph, Decomposition given) {
    BagGraph original = BagGraph.of(given, CoverKind.INTEGRAL);
    for (int root = 0; root < given.bags().size() && given.bags().size() <= REROOTED_BAGS; root++) {
      int[] links = original.links().clone();
      for (int node = root; node > 0; node = given.bags().get(node).parent()) {
        links[2 * node - 2] = node;
        links[2 * node - 1] = given.bags().get(node).parent();
      }
      BagGraph turned = new BagGraph(original.nodes(), links, CoverKind.INTEGRAL, true);
      if (Verifier.check(hypergraph, turned, Rational.ZERO).valid()) {
        return new RootedTree(turned).decomposition(turned);
      }
    }
    return given;
  }

  private static CoverKind kindOf(Decomposition decomposition) {
    return CoverKinds.observed(decomposition.bags().stream().map(Decomposition.Bag::cover));
  }

  /** Cover widths leave isolated vertices out, and a plain tree decomposition must hold them. */
  private static Decomposition withAllVertices(Hypergraph hypergraph, Decomposition decomposition) {
    BitSet held = new BitSet();
    List<Decomposition.Bag> bags = new ArrayList<>(decomposition.bags());
    bags.forEach(bag -> bag.vertices().stream().forEach(held::set));
    for (int v = held.nextClearBit(0); v < hypergraph.vertexCount(); v = held.nextClearBit(v + 1)) {
      bags.add(new Decomposition.Bag(0, VertexSet.of(v), null));
    }
    return new Decomposition(bags);
  }

  /** Returns a decimal where one is exact, since other tools expect those, and else a fraction. */
  static String number(Rational value) {
    if (value.isInteger()) {
      return value.toString();
    }
    BigInteger denominator = value.denominator();
    return BigInteger.TEN.modPow(BigInteger.valueOf(denominator.bitLength()), denominator).signum()
            == 0
        ? new BigDecimal(value.numerator()).divide(new BigDecimal(denominator)).toPlainString()
        : value.toString();
  }
}
