package org.hyperwidth.internal.family;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Decomposition;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.JoinTree;
import org.hyperwidth.internal.verify.BagGraph;
import org.hyperwidth.internal.verify.Choices;
import org.hyperwidth.internal.verify.ChoicesCheck;
import org.hyperwidth.internal.verify.Verifier;

/**
 * A decomposition in which each of some parts may be decomposed anew, in any way that its pool
 * offers. Shrunk to one bag each, the parts and the other bags must still be a decomposition, and
 * each pool must keep its links to the neighbours within a bag. Then any choice for each part fits
 * the rest.
 */
public final class PooledWitness {
  /** The bags that no pool replaces. */
  public final List<VertexSet> fixed = new ArrayList<>();

  /** The pools that take part, by their vertices. */
  public final Map<VertexSet, Choices> pools = new LinkedHashMap<>();

  public final List<String> flaws = new ArrayList<>();

  public PooledWitness(Hypergraph hypergraph, List<VertexSet> bags, List<Choices> offered) {
    Map<VertexSet, Integer> places = new LinkedHashMap<>();
    for (int i = 0; i < offered.size(); i++) {
      if (places.put(offered.get(i).vertices(), i) != null) {
        flaws.add("pool " + (i + 1) + " has the vertices of an earlier one");
      }
    }
    Decomposition skeleton =
        JoinTree.arrange(
            Stream.concat(bags.stream(), places.keySet().stream()).toList(),
            hypergraph.vertexCount());
    if (!Verifier.treeViolations(hypergraph, BagGraph.of(skeleton, CoverKind.NONE), false)
        .isEmpty()) {
      flaws.add("the pools and the other bags do not fit together as a tree");
    }
    Map<VertexSet, List<VertexSet>> links = new HashMap<>();
    places.keySet().forEach(part -> links.put(part, new ArrayList<>()));
    for (Decomposition.Bag bag : skeleton.bags()) {
      if (places.containsKey(bag.vertices())) {
        pools.put(bag.vertices(), offered.get(places.get(bag.vertices())));
      } else {
        fixed.add(bag.vertices());
      }
      if (bag.parent() >= 0) {
        VertexSet above = skeleton.bags().get(bag.parent()).vertices();
        Stream.of(above, bag.vertices())
            .map(links::get)
            .filter(Objects::nonNull)
            .forEach(list -> list.add(above.intersection(bag.vertices())));
      }
    }
    places.forEach(
        (part, i) ->
            ChoicesCheck.flaw(hypergraph, offered.get(i), links.getOrDefault(part, List.of()))
                .ifPresent(flaw -> flaws.add("pool " + (i + 1) + ": " + flaw)));
  }
}
