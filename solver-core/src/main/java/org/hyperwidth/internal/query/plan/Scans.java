package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperwidth.api.VertexSet;

/**
 * Reads the tables. One that refers to a filtered table by its key is cut down by a semi-join at
 * once, since otherwise a large table may be grouped for rows that a small one then drops.
 */
final class Scans {

  private final Variables variables;
  private final Script script;
  private final List<Factor> factors = new ArrayList<>();
  private final BitSet visited = new BitSet();
  private final BitSet filtered = new BitSet();

  private Scans(Variables variables, Script script) {
    this.variables = variables;
    this.script = script;
  }

  static List<Factor> of(Variables variables, Script script) {
    Scans scans = new Scans(variables, script);
    for (int table = 0; table < variables.local.size(); table++) {
      scans.factors.add(script.scan(table));
      scans.filtered.set(table, !variables.local.get(table).isEmpty());
    }
    // The guard of a risky condition would not name the tables of a semi-join.
    IntStream.range(0, variables.risky == null ? scans.factors.size() : 0).forEach(scans::reduce);
    return scans.factors;
  }

  private void reduce(int table) {
    if (visited.get(table)) {
      return;
    }
    visited.set(table);
    List<Factor> inputs = new ArrayList<>(List.of(factors.get(table)));
    for (int other = 0; other < factors.size(); other++) {
      VertexSet shared = factors.get(table).scope().intersection(factors.get(other).scope());
      if (other != table && variables.holdKey(shared, other)) {
        reduce(other);
        if (filtered.get(other)) {
          inputs.add(script.shadow(factors.get(other), shared));
        }
      }
    }
    if (inputs.size() > 1) {
      factors.set(table, script.keep(script.join(inputs, List.of())));
      filtered.set(table);
    }
  }
}
