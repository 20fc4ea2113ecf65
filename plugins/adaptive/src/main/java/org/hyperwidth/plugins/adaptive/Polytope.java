package org.hyperwidth.plugins.adaptive;

import java.util.List;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;
import org.hyperwidth.plugins.ortools.LinearProgram;

/** The members of a continuous family on one part, as the solutions of linear constraints. */
interface Polytope {
  int dimension();

  /** Returns the constraints that every member keeps. */
  List<LinearProgram.Row> rows();

  /** Returns the variables whose sum is the value of a bag. */
  int[] variablesOf(VertexSet bag);

  WidthFamily.Member member(Rational[] point);

  /** Returns the variables that break a condition which the rows cannot express. */
  default int[] misfits(Rational[] point) {
    return new int[0];
  }

  /** Returns one of the two rows, of which every member keeps one, that rule a misfit out. */
  default LinearProgram.Row repair(int variable, boolean upwards) {
    throw new UnsupportedOperationException();
  }
}
