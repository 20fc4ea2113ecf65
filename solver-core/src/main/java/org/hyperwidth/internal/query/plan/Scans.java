package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.query.Selection;

/**
 * Reads the tables. One that refers to a filtered table by its key is cut down by a semi-join at
 * once, since otherwise a large table may be grouped for rows that a small one then drops.
 */
final class Scans {
  private final Selection selection;
  private final Variables variables;
  private final Script script;
  private final List<Factor> factors = new ArrayList<>();
  private final BitSet visited = new BitSet();
  private final BitSet filtered = new BitSet();

  private Scans(Selection selection, Variables variables, Script script) {
    this.selection = selection;
    this.variables = variables;
    this.script = script;
  }

  static List<Factor> of(Selection selection, Variables variables, Script script) {
    Scans scans = new Scans(selection, variables, script);
    for (int table = 0; table < selection.tables().size(); table++) {
      scans.factors.add(script.scan(table));
      scans.filtered.set(table, !variables.local.get(table).isEmpty());
    }
    IntStream.range(0, scans.factors.size()).forEach(scans::reduce);
    return scans.factors;
  }

  /** Tells whether some vertices hold a key of a table. */
  static boolean holdsKey(VertexSet vertices, Selection.Table table, Variables variables) {
    return table.keys().stream()
        .anyMatch(
            key -> key.stream().allMatch(column -> vertices.contains(variables.vertex(column))));
  }

  private void reduce(int table) {
    if (visited.get(table)) {
      return;
    }
    visited.set(table);
    List<Factor> inputs = new ArrayList<>(List.of(factors.get(table)));
    for (int other = 0; other < factors.size(); other++) {
      VertexSet shared = factors.get(table).scope().intersection(factors.get(other).scope());
      if (other != table && holdsKey(shared, selection.tables().get(other), variables)) {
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
