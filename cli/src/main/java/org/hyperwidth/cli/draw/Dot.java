package org.hyperwidth.cli.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.hyperwidth.Witness;

/** A decomposition for Graphviz. */
final class Dot {
  private static final int LINE = 50;

  private Dot() {}

  static String render(Picture picture) {
    StringBuilder dot =
        new StringBuilder(
            "graph decomposition {\n  node [shape=box, style=\"rounded,filled\", fillcolor=white];\n");
    List<String> caption = new ArrayList<>(List.of(picture.title() + ": " + picture.summary()));
    picture.violations().stream().limit(20).forEach(violation -> caption.add(violation.message()));
    caption.addAll(picture.blame());
    dot.append("  labelloc=t; label=" + label(caption) + ";\n");
    Witness witness = picture.witness();
    int[] links = witness.links();
    BitSet widest = picture.widest();
    BitSet faulty = picture.faultyBags();
    for (int bag = 0; bag < witness.size(); bag++) {
      List<String> lines =
          new ArrayList<>(
              List.of("bag " + witness.label(bag) + ", width " + picture.values().get(bag)));
      wrap(
          witness.vertices(bag).stream().mapToObj(picture.hypergraph()::vertexName).toList(),
          ", ",
          lines);
      wrap(picture.coverTerms(bag), " + ", lines);
      dot.append("  n" + bag + " [label=" + label(lines));
      dot.append(widest.get(bag) ? ", fillcolor=\"#fff1c2\", penwidth=2" : "")
          .append(faulty.get(bag) ? ", color=red, penwidth=3" : "")
          .append("];\n");
    }
    for (int end = 0; end < links.length; end += 2) {
      dot.append("  n" + links[end] + " -- n" + links[end + 1] + ";\n");
    }
    return dot.append("}\n").toString();
  }

  private static void wrap(List<String> items, String separator, List<String> lines) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      line.append(items.get(i)).append(i + 1 < items.size() ? separator : "");
      if (line.length() >= LINE || i + 1 == items.size()) {
        lines.add(line.toString());
        line.setLength(0);
      }
    }
  }

  private static String label(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                Markup.printable(line)
                    .replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("&", "&amp;")
                    .replace("<", "&lt;"))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }
}
