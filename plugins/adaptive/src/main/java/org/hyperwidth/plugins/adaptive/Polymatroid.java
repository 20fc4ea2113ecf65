package org.hyperwidth.plugins.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.api.BagEvaluator;
import org.hyperwidth.api.BagValue;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFamily;

/** A set function given by its table on a few vertices. It is monotone, but not manageable. */
record Polymatroid(Hypergraph hypergraph, VertexSet support, Rational[] table)
    implements WidthFamily.Member, BagEvaluator {
  static final int MAX_VERTICES = 9;

  /**
   * The elemental inequalities, from which monotonicity and submodularity follow. A variable is the
   * mask of a set.
   */
  static List<Inequality> shannon(int size) {
    List<Inequality> rows =
        new ArrayList<>(List.of(Inequality.atMost(new int[] {0}, Rational.ZERO)));
    int all = (1 << size) - 1;
    for (int a = 1; a <= all; a <<= 1) {
      rows.add(new Inequality(new int[] {all & ~a, all}, new int[] {1, -1}, Rational.ZERO, false));
      for (int b = a << 1; b <= all; b <<= 1) {
        for (int set = 0; set <= all; set++) {
          if ((set & (a | b)) == 0) {
            rows.add(
                new Inequality(
                    new int[] {set, set | a | b, set | a, set | b},
                    new int[] {1, 1, -1, -1},
                    Rational.ZERO,
                    false));
          }
        }
      }
    }
    return rows;
  }

  static int mask(VertexSet part, VertexSet bag) {
    return IntStream.range(0, part.size())
        .filter(i -> bag.contains(part.get(i)))
        .map(i -> 1 << i)
        .sum();
  }

  /**
   * A set is written as its names with commas between, and a backslash before a comma in a name.
   */
  static String key(Hypergraph hypergraph, IntStream vertices) {
    return vertices
        .mapToObj(v -> hypergraph.vertexName(v).replace("\\", "\\\\").replace(",", "\\,"))
        .collect(Collectors.joining(","));
  }

  private String key(int set) {
    return key(
        hypergraph,
        IntStream.range(0, support.size()).filter(i -> (set >> i & 1) == 1).map(support::get));
  }

  /** Takes the names of a set in any order. */
  static VertexSet set(Hypergraph hypergraph, String key) {
    List<StringBuilder> names = new ArrayList<>(List.of(new StringBuilder()));
    boolean isEscaped = false;
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      if (c == ',' && !isEscaped) {
        names.add(new StringBuilder());
      } else if (c != '\\' || isEscaped) {
        names.get(names.size() - 1).append(c);
      }
      isEscaped = c == '\\' && !isEscaped;
    }
    int[] vertices =
        names.stream().mapToInt(name -> hypergraph.findVertex(name.toString())).toArray();
    if (Arrays.stream(vertices).anyMatch(v -> v < 0)) {
      throw new IllegalArgumentException("the hypergraph lacks a vertex of " + key);
    }
    return VertexSet.of(vertices);
  }

  static Polymatroid read(Hypergraph hypergraph, Map<String, Rational> values) {
    VertexSet support =
        VertexSet.of(
            IntStream.range(0, hypergraph.vertexCount())
                .filter(v -> values.containsKey(key(hypergraph, IntStream.of(v))))
                .toArray());
    if (support.size() > MAX_VERTICES
        || values.size() != (1 << support.size()) - 1
        || support.stream().anyMatch(v -> hypergraph.degree(v) == 0)) {
      throw new IllegalArgumentException("it does not list each non-empty subset of one atom");
    }
    Polymatroid member = new Polymatroid(hypergraph, support, new Rational[1 << support.size()]);
    member.table[0] = Rational.ZERO;
    values.forEach(
        (key, value) -> {
          VertexSet set = set(hypergraph, key);
          if (!support.containsAll(set) || member.table[mask(support, set)] != null) {
            throw new IllegalArgumentException(
                key + " is listed twice, or is no subset of its atom");
          }
          member.table[mask(support, set)] = value;
        });
    Map<Integer, Rational> point = new HashMap<>();
    IntStream.range(0, member.table.length).forEach(set -> point.put(set, member.table[set]));
    for (Inequality row : shannon(support.size())) {
      if (!row.holdsAt(point)) {
        throw new IllegalArgumentException(
            "it is not monotone and submodular at " + member.key(row.variables()[1]));
      }
    }

    return member;
  }

  @Override
  public Map<String, Rational> values() {
    Map<String, Rational> values = new LinkedHashMap<>();
    for (int set = 1; set < table.length; set++) {
      values.put(key(set), table[set]);
    }
    return values;
  }

  @Override
  public BagEvaluator evaluator() {
    return this;
  }

  @Override
  public BagValue evaluate(VertexSet bag) {
    return BagValue.of(table[mask(support, bag)]);
  }
}
