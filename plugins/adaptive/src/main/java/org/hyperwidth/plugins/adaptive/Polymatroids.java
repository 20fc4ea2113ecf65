package org.hyperwidth.plugins.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.plugins.ortools.LinearProgram;

/**
 * The edge-dominated polymatroids of a part. Variable S is the value of the set with bit mask S.
 */
final class Polymatroids implements Polytope {
  static final int MAX_VERTICES = 9;

  private final Hypergraph hypergraph;
  private final VertexSet part;
  private final List<LinearProgram.Row> rows;

  Polymatroids(Parts parts, VertexSet part) {
    if (part.size() > MAX_VERTICES) {
      throw new InputException(
          "subw is limited to atoms of "
              + MAX_VERTICES
              + " vertices, and here is one of "
              + part.size());
    }
    this.hypergraph = parts.hypergraph;
    this.part = part;
    rows = shannon(part.size());
    for (int[] edge : parts.edges(part)) {
      rows.add(LinearProgram.Row.packing(new int[] {Arrays.stream(edge).map(v -> 1 << v).sum()}));
    }
  }

  /** The elemental inequalities, from which monotonicity and submodularity follow. */
  static List<LinearProgram.Row> shannon(int size) {
    List<LinearProgram.Row> rows = new ArrayList<>();
    int all = (1 << size) - 1;
    rows.add(new LinearProgram.Row(new int[] {0}, new int[] {1}, 0));
    for (int a = 1; a <= all; a <<= 1) {
      rows.add(new LinearProgram.Row(new int[] {all & ~a, all}, new int[] {1, -1}, 0));
      for (int b = a << 1; b <= all; b <<= 1) {
        for (int set = 0; set <= all; set++) {
          if ((set & (a | b)) == 0) {
            rows.add(
                new LinearProgram.Row(
                    new int[] {set, set | a | b, set | a, set | b}, new int[] {1, 1, -1, -1}, 0));
          }
        }
      }
    }
    return rows;
  }

  @Override
  public int dimension() {
    return 1 << part.size();
  }

  @Override
  public List<LinearProgram.Row> rows() {
    return rows;
  }

  @Override
  public int[] variablesOf(VertexSet bag) {
    return new int[] {Polymatroid.mask(part, bag)};
  }

  @Override
  public WidthFamily.Member member(Rational[] point) {
    return new Polymatroid(hypergraph, part, point);
  }
}
