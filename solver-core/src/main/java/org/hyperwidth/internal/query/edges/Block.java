package org.hyperwidth.internal.query.edges;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.edges.Value.Attribute;

/** A SELECT together with all that is inlined into it. It shares no vertex with any other. */
final class Block {
  final Draft draft;
  final int number;
  final String prefix;
  final List<Relation> relations = new ArrayList<>();

  /** The columns of enclosing queries that it uses, and its own name for each. */
  final Map<Attribute, String> borrowed = new LinkedHashMap<>();

  Block(Draft draft, int number) {
    this.draft = draft;
    this.number = number;
    prefix = number == 1 ? "" : "q" + number + ".";
  }

  /** Notes that the query uses a column, and returns its name in the draft. */
  String vertex(Attribute attribute) {
    Relation relation = attribute.relation();
    String name = relation.nameOf(attribute);
    if (relation.block != this) {
      return borrowed.computeIfAbsent(attribute, unused -> draft.unique(prefix + "outer." + name));
    }
    relation.edge.columns().add(name);
    return name;
  }

  Set<String> vertices(Set<Attribute> attributes) {
    return attributes.stream()
        .map(this::vertex)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  void output(Uses uses) {
    vertices(uses.attributes);
    vertices(uses.bare).forEach(draft::output);
    if (uses.bareDoubt != null) {
      draft.doubtOutput(uses.bareDoubt);
    }
  }

  /** Ties the columns that a subquery has borrowed to this block's. */
  void lendTo(List<Block> inner) {
    for (Block block : inner) {
      block.borrowed.forEach((outer, name) -> draft.standIn(name, vertex(outer)));
    }
  }
}
