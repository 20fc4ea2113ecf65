package org.hyperwidth.plugins.adaptive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.hyperwidth.api.VertexSet;

/** The decompositions that a master knows, as the options of blocks. Block 0 is the whole part. */
final class Options {
  record Option(int block, VertexSet bag, int[] children) {}

  final List<Option> all = new ArrayList<>();

  private final Map<Integer, List<Option>> byBlock = new HashMap<>();
  private final Map<VertexSet, Integer> listed = new HashMap<>();

  void offer(int block, VertexSet bag, int[] children) {
    Option option = new Option(block, bag, children);
    all.add(option);
    byBlock.computeIfAbsent(block, unused -> new ArrayList<>()).add(option);
  }

  /** A listed decomposition is an empty bag, with a block of one option for each of its bags. */
  void add(List<VertexSet> bags) {
    offer(
        0,
        VertexSet.EMPTY,
        bags.stream()
            .distinct()
            .mapToInt(
                bag ->
                    listed.computeIfAbsent(
                        bag,
                        unused -> {
                          offer(-1 - listed.size(), bag, new int[0]);
                          return -1 - listed.size();
                        }))
            .toArray());
  }

  /**
   * Returns few of the heavy bags that still meet every decomposition. The whole part must be
   * stuck.
   */
  List<VertexSet> cut(Predicate<VertexSet> isHeavy, IntPredicate isStuck) {
    Set<VertexSet> picks = new LinkedHashSet<>();
    Set<Integer> reached = new HashSet<>(Set.of(0));
    for (Deque<Integer> waiting = new ArrayDeque<>(reached); !waiting.isEmpty(); ) {
      for (Option option : byBlock.getOrDefault(waiting.remove(), List.of())) {
        if (Arrays.stream(option.children).anyMatch(reached::contains)) {
          continue;
        }
        if (isHeavy.test(option.bag)) {
          picks.add(option.bag);
        } else {
          int child = Arrays.stream(option.children).filter(isStuck).findFirst().orElseThrow();
          reached.add(child);
          waiting.add(child);
        }
      }
    }
    return List.copyOf(picks);
  }
}
