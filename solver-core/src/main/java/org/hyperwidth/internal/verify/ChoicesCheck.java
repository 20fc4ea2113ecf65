package org.hyperwidth.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.jspecify.annotations.Nullable;

/**
 * Checks in one pass that every way to choose gives a tree decomposition.
 *
 * <p>A bag owns its vertices outside the separator. Each option of a block must own, with its
 * children, the same vertices, and none twice. So the bags of a vertex hang together, and a set
 * that some bag holds has one highest such bag, which owns one of its vertices. Counting the sets
 * there shows whether all are held.
 */
public final class ChoicesCheck {
  private final VertexSet part;
  private final Set<VertexSet> required;
  private final List<List<VertexSet>> byRarest = new ArrayList<>();
  private final SharedSets sets;
  private final int[] numbers;
  private int numbered;

  private record Content(int vertices, long held) {}

  private ChoicesCheck(VertexSet part, Set<VertexSet> required) {
    this.part = part;
    this.required = required;
    sets = new SharedSets(part.size());
    numbers = new int[part.size()];
    Arrays.fill(numbers, -1);
    int[] degrees = new int[part.size()];
    required.forEach(set -> set.stream().forEach(v -> degrees[part.indexOf(v)]++));
    part.stream().forEach(unused -> byRarest.add(new ArrayList<>()));
    for (VertexSet set : required) {
      byRarest
          .get(
              set.stream()
                  .map(part::indexOf)
                  .reduce((a, b) -> degrees[b] < degrees[a] ? b : a)
                  .orElseThrow())
          .add(set);
    }
  }

  /**
   * Returns the first fault.
   *
   * @param further sets of the part's vertices that some bag must hold, as it must the edges'
   *     traces
   */
  public static Optional<String> flaw(
      Hypergraph hypergraph, Choices choices, List<VertexSet> further) {
    VertexSet part = choices.vertices();
    Set<VertexSet> required = new HashSet<>(further);
    part.stream()
        .flatMap(
            v -> IntStream.range(0, hypergraph.degree(v)).map(i -> hypergraph.incidentEdge(v, i)))
        .distinct()
        .forEach(e -> required.add(hypergraph.edge(e).intersection(part)));
    required.remove(VertexSet.EMPTY);
    return Optional.ofNullable(new ChoicesCheck(part, required).flaw(choices.blocks()));
  }

  private @Nullable String flaw(List<Choices.Block> blocks) {
    List<Content> contents = new ArrayList<>();
    for (Choices.Block block : blocks) {
      String name = "block " + (contents.size() + 1);
      Content common = null;
      for (Choices.Option option : block.options()) {
        if (!option.bag().containsAll(block.separator())) {
          return "a bag of " + name + " lacks a vertex of its separator";
        }
        Content content = own(option.bag(), block.separator());
        for (int child : option.children()) {
          if (child < 0 || child >= contents.size()) {
            return name + " has a child that is no earlier block";
          }
          if (!option.bag().containsAll(blocks.get(child).separator())) {
            return "a bag of " + name + " lacks the separator of its child " + (child + 1);
          }
          Content below = contents.get(child);
          content =
              new Content(
                  sets.disjointUnion(content.vertices, below.vertices), content.held + below.held);
          if (content.vertices == SharedSets.OVERLAP) {
            return "in " + name + ", the bags of some vertex do not hang together";
          }
        }
        if (common != null && !common.equals(content)) {
          return "the options of " + name + " differ in the vertices or edges that they hold";
        }
        common = content;
      }
      if (common == null) {
        return name + " has no option";
      }
      contents.add(common);
    }
    if (blocks.isEmpty() || !blocks.get(blocks.size() - 1).separator().isEmpty()) {
      return "its last block must have no separator";
    }
    Content whole = contents.get(contents.size() - 1);
    if (whole.vertices != owned(part)) {
      return "its last block leaves out a vertex of the others";
    }
    return whole.held == required.size() ? null : "some edge or link to the rest lies in no bag";
  }

  private Content own(VertexSet bag, VertexSet separator) {
    long held = 0;
    for (int v : bag.toArray()) {
      for (VertexSet set : byRarest.get(part.indexOf(v))) {
        held += bag.containsAll(set) && !separator.containsAll(set) ? 1 : 0;
      }
    }
    return new Content(owned(bag.filter(v -> !separator.contains(v))), held);
  }

  /** Vertices are numbered as they come, so that those of a block tend to be neighbours. */
  private int owned(VertexSet vertices) {
    int set = SharedSets.EMPTY;
    for (int v : vertices.toArray()) {
      int place = part.indexOf(v);
      numbers[place] = numbers[place] < 0 ? numbered++ : numbers[place];
      set = sets.disjointUnion(set, sets.singleton(numbers[place]));
    }
    return set;
  }
}
