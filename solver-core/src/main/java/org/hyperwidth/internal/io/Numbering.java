package org.hyperwidth.internal.io;

import java.util.function.ToIntFunction;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.Ints;

/**
 * The numbers from 1 that vertices or edges get in formats without names. Names that are the
 * numbers 1 to n keep them; otherwise items count in the order of their first mention.
 */
public final class Numbering {
  private final int[] items;
  private final int[] numbers;

  private Numbering(int count, ToIntFunction<String> find) {
    int[] named = new int[count];
    boolean complete = true;
    for (int i = 0; i < count && complete; i++) {
      named[i] = find.applyAsInt(Integer.toString(i + 1));
      complete = named[i] >= 0;
    }
    items = complete ? named : Ints.range(count);
    numbers = Ints.inverse(items);
  }

  public static Numbering ofVertices(Hypergraph hypergraph) {
    return new Numbering(hypergraph.vertexCount(), hypergraph::findVertex);
  }

  public static Numbering ofEdges(Hypergraph hypergraph) {
    return new Numbering(hypergraph.edgeCount(), hypergraph::findEdge);
  }

  public int item(int number) {
    return items[number - 1];
  }

  public int number(int item) {
    return numbers[item] + 1;
  }

  /** Returns the numbers of a set in ascending order, each after a space. */
  public String list(VertexSet set) {
    StringBuilder text = new StringBuilder();
    for (int number : Ints.mapSorted(set.toArray(), numbers)) {
      text.append(' ').append(number + 1);
    }
    return text.toString();
  }
}
