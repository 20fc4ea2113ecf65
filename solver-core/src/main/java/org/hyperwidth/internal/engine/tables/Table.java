package org.hyperwidth.internal.engine.tables;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The states at one point of the backbone. It names no vertex, so one table may serve at many
 * points.
 */
final class Table {
  static final Table START = new Table(List.of(new State(Node.NOTHING, 0)));

  final List<State> states;

  private final Map<State, Integer> numbers = new HashMap<>();

  Table(List<State> states) {
    this.states = states;
    states.forEach(state -> numbers.put(state, numbers.size()));
  }

  int numberOf(State state) {
    return requireNonNull(numbers.get(state));
  }

  /** Tables with the same content may number it differently, so they are not equal themselves. */
  Set<State> content() {
    return numbers.keySet();
  }
}
