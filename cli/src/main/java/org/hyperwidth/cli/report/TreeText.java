package org.hyperwidth.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.hyperwidth.api.Cover;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.cli.process.Console;

/** Draws a decomposition as indented text. Deep trees name the parent instead of indenting on. */
final class TreeText {
  private static final int DEEPEST_INDENT = 3 * 16;

  private record Line(int bag, String prefix, String childPrefix) {}

  private TreeText() {}

  static void write(Hypergraph hypergraph, Decomposition decomposition, Writer out)
      throws IOException {
    List<Decomposition.Bag> bags = decomposition.bags();
    int[] parents = new int[bags.size()];
    Arrays.setAll(parents, b -> bags.get(b).parent());
    List<List<Integer>> children = Trees.children(parents);
    Deque<Line> lines = new ArrayDeque<>(List.of(new Line(0, "", "")));
    while (!lines.isEmpty()) {
      Line line = lines.pop();
      boolean deep = line.prefix.length() > DEEPEST_INDENT;
      out.write(
          line.prefix
              + (line.bag + 1)
              + (deep ? " (under " + (parents[line.bag] + 1) + ") " : " "));
      out.write(describe(hypergraph, bags.get(line.bag)) + "\n");
      List<Integer> below = children.get(line.bag);
      for (int i = below.size() - 1; i >= 0; i--) {
        boolean last = i == below.size() - 1;
        String prefix = line.childPrefix;
        String onward =
            prefix.length() >= DEEPEST_INDENT ? prefix : prefix + (last ? "   " : "│  ");
        lines.push(new Line(below.get(i), prefix + (last ? "└─ " : "├─ "), onward));
      }
    }
  }

  static String names(Hypergraph hypergraph, VertexSet set) {
    StringJoiner names = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < set.size(); i++) {
      names.add(hypergraph.vertexName(set.get(i)));
    }
    return Console.plain(names.toString());
  }

  static String cover(Hypergraph hypergraph, Cover cover) {
    StringJoiner terms = new StringJoiner(" + ");
    for (int i = 0; i < cover.size(); i++) {
      Rational weight = cover.weight(i);
      terms.add(
          (weight.equals(Rational.ONE) ? "" : weight + " ") + hypergraph.edgeName(cover.edge(i)));
    }
    return Console.plain(terms.toString());
  }

  private static String describe(Hypergraph hypergraph, Decomposition.Bag bag) {
    Cover cover = bag.cover();
    return names(hypergraph, bag.vertices())
        + (cover == null || cover.size() == 0 ? "" : "  cover: " + cover(hypergraph, cover));
  }
}
