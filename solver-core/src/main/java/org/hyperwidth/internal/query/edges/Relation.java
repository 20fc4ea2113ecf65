package org.hyperwidth.internal.query.edges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.edges.Value.Attribute;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Table;
import org.hyperwidth.internal.query.tree.Type;
import org.jspecify.annotations.Nullable;

/** One edge in a FROM clause: a table, or a query that is not inlined. */
final class Relation implements Frame.Rows {
  final Block block;
  final Draft.Edge edge;
  private final List<Attribute> listed = new ArrayList<>();
  private final Map<String, Type> types = new HashMap<>();
  private final Map<String, String> vertices = new HashMap<>();

  Relation(Frame frame, String label, @Nullable String table) {
    block = frame.block;
    String name = block.draft.unique(frame.prefix + label);
    edge = block.draft.edge(name, table == null ? name : table, block.number, name + ".*");
    block.relations.add(this);
  }

  Relation with(List<Name> columns) {
    columns.forEach(column -> declare(column, Type.UNKNOWN));
    return this;
  }

  Relation with(Table table) {
    table.columns().forEach(column -> declare(column.name(), column.type()));
    for (Table.Key key : table.keys()) {
      List<Integer> places = table.places(key);
      block.draft.key(
          places.stream().map(listed::get).map(this::nameOf).toList(),
          !key.isPrimary() && places.stream().anyMatch(i -> table.columns().get(i).isNullable()));
    }
    return this;
  }

  private void declare(Name column, Type type) {
    String name = column.key();
    while (types.putIfAbsent(name, type) != null) {
      name += "'";
    }
    listed.add(new Attribute(this, name));
  }

  @Override
  public Value listed(int index) {
    return listed.get(index);
  }

  @Override
  public Relation open(int index) {
    return this;
  }

  Type type(Attribute attribute) {
    return types.getOrDefault(attribute.name(), Type.UNKNOWN);
  }

  /** Returns the name that a column has in the draft, without adding it to the edge. */
  String nameOf(Attribute attribute) {
    return vertices.computeIfAbsent(
        attribute.name(), name -> block.draft.unique(edge.name() + "." + name));
  }
}
