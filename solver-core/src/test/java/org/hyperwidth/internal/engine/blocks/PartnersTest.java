package org.hyperwidth.internal.engine.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hyperwidth.Shapes;
import org.hyperwidth.api.BagScreen;
import org.hyperwidth.internal.graph.BitGraph;
import org.hyperwidth.internal.graph.Bits;
import org.hyperwidth.internal.graph.CliqueGraph;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartnersTest {
  private static final int LARGEST_BAG = 12;

  /** Grows connected sets at random, and keeps those with a separator that fits. */
  private static BlockTable blocks(BitGraph graph, Random random) {
    BlockTable table = new BlockTable(graph.words);
    while (table.size() < 1500) {
      long[] block = graph.setOf(new int[] {random.nextInt(graph.size)});
      for (int i = random.nextInt(12); i > 0; i--) {
        int[] around = Bits.members(graph.neighbourhood(block));
        Bits.add(block, around[random.nextInt(around.length)]);
      }
      long[] separator = graph.neighbourhood(block);
      if (Bits.size(separator) < LARGEST_BAG && table.find(block) < 0) {
        table.add(block, separator, separator, false);
      }
    }
    return table;
  }

  private static boolean areSiblings(BlockTable table, int a, int b, BagScreen screen) {
    long[] bag = table.separator(a);
    Bits.addAll(bag, table.separator(b));
    return screen.fits(bag)
        && Bits.intersect(table.separator(a), table.separator(b))
        && !Bits.intersect(table.block(a), table.block(b))
        && !Bits.intersect(table.block(a), table.separator(b));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bothIndexesFindJustTheSiblings(boolean bySize) {
    int pairs = 0;
    for (int size : List.of(30, 70, 130)) {
      Random random = new Random(size);
      List<int[]> edges = new ArrayList<>(Shapes.cycle(size));
      IntStream.range(0, size / 2).forEach(i -> edges.add(random.ints(2, 0, size).toArray()));
      BitGraph graph = new BitGraph(CliqueGraph.of(Shapes.of(edges), true));
      BlockTable table = blocks(graph, random);
      BagScreen screen = bag -> Bits.size(bag) + (Bits.has(bag, 0) ? 1 : 0) <= LARGEST_BAG;
      Partners partners =
          bySize ? new PartnerTrie(graph, LARGEST_BAG) : new PartnerTable(graph, false);
      Partners.Finder finder =
          partners.finder(table, screen, new Effort(screen, new Run(Settings.defaults())));
      for (int id = 0; id < table.size(); id++) {
        int own = id;
        IntList found = new IntList();
        finder.catchUp();
        long[] separator = table.separator(id);
        Partners.Need need = new Partners.Need(separator, null);
        finder.find(
            new Partners.Wanted(table.block(id), separator, need, separator, 0, size), found);
        assertEquals(
            IntStream.range(0, id).filter(b -> areSiblings(table, own, b, screen)).boxed().toList(),
            Arrays.stream(found.toArray()).sorted().boxed().toList());
        pairs += found.size();
        partners.add(id, table.block(id), need);
      }
    }
    assertTrue(pairs > 5000, pairs + " pairs");
  }
}
