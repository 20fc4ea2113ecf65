package org.hyperwidth.plugins.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.plugins.ortools.LinearProgram;

/**
 * The fractional independent sets of a part; with a δ above 0, only those whose weights are 0 or at
 * least 1/δ. A last variable stands for the number 1, which keeps the origin feasible in every
 * case.
 */
final class IndependentSets implements Polytope {
  private final Hypergraph hypergraph;
  private final VertexSet part;
  private final int delta;
  private final List<int[]> edges;
  private final List<LinearProgram.Row> rows = new ArrayList<>();

  IndependentSets(Parts parts, VertexSet part, int delta) {
    this.hypergraph = parts.hypergraph;
    this.part = part;
    this.delta = delta;
    edges = parts.edges(part);
    int one = part.size();
    rows.add(LinearProgram.Row.packing(new int[] {one}));
    for (int[] edge : edges) {
      int[] variables = IntStream.concat(Arrays.stream(edge), IntStream.of(one)).toArray();
      rows.add(
          new LinearProgram.Row(
              variables, Arrays.stream(variables).map(v -> v == one ? -1 : 1).toArray(), 0));
    }
  }

  static boolean allows(int delta, Rational weight) {
    return delta == 0 || weight.signum() == 0 || !weight.isLessThan(Rational.of(1, delta));
  }

  @Override
  public int dimension() {
    return part.size() + 1;
  }

  @Override
  public List<LinearProgram.Row> rows() {
    return rows;
  }

  @Override
  public int[] variablesOf(VertexSet bag) {
    return Parts.positions(part, bag);
  }

  @Override
  public WidthFamily.Member member(Rational[] point) {
    Rational[] weights = Arrays.copyOf(point, part.size());
    Parts.saturate(weights, edges, weight -> allows(delta, weight));
    return new Weights(hypergraph, part, weights);
  }

  @Override
  public int[] misfits(Rational[] point) {
    return IntStream.range(0, part.size()).filter(v -> !allows(delta, point[v])).toArray();
  }

  @Override
  public LinearProgram.Row repair(int variable, boolean upwards) {
    return upwards
        ? new LinearProgram.Row(new int[] {variable, part.size()}, new int[] {-delta, 1}, 0)
        : new LinearProgram.Row(new int[] {variable}, new int[] {1}, 0);
  }
}
