package org.hyperwidth.plugins.adaptive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Inequalities that every member keeps, and that hold where all variables are 0. The list may grow.
 */
final class Rows {
  final List<Inequality> all = new ArrayList<>();

  private final Map<Integer, List<Inequality>> limiting = new HashMap<>();

  void add(Inequality row) {
    all.add(row);
    for (int i = 0; i < row.variables().length; i++) {
      if (row.coefficients()[i] > 0) {
        limiting.computeIfAbsent(row.variables()[i], unused -> new ArrayList<>()).add(row);
      }
    }
  }

  /** Returns the rows that some variables must reckon with. The others hold with the rest at 0. */
  List<Inequality> around(IntStream variables) {
    Set<Integer> reached = new HashSet<>();
    Deque<Integer> waiting = new ArrayDeque<>(variables.boxed().toList());
    Set<Inequality> rows = new LinkedHashSet<>();
    while (!waiting.isEmpty()) {
      int variable = waiting.remove();
      for (Inequality row :
          reached.add(variable)
              ? limiting.getOrDefault(variable, List.of())
              : List.<Inequality>of()) {
        if (rows.add(row)) {
          IntStream.range(0, row.variables().length)
              .filter(i -> row.coefficients()[i] < 0)
              .forEach(i -> waiting.add(row.variables()[i]));
        }
      }
    }
    return List.copyOf(rows);
  }
}
