package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.sql.Value.Attribute;
import org.jspecify.annotations.Nullable;

/** One edge in a FROM clause: a table, or a query that is not inlined. */
final class Relation {
  final Block block;
  final String alias;
  final Draft.Edge edge;

  /** The name of the table as the query has it, or nothing if it is no table. */
  final List<Name> table;

  /** The attributes of each key. */
  final List<List<Attribute>> keys = new ArrayList<>();

  private final Map<String, Catalog.Column> columns = new HashMap<>();
  private final Map<String, String> vertices = new HashMap<>();

  Relation(Block block, String prefix, String alias, List<Name> table) {
    this.block = block;
    this.alias = alias;
    this.table = table;
    String name = block.draft.unique(prefix + alias);
    edge =
        block.draft.edge(
            name,
            table.isEmpty() ? name : table.get(table.size() - 1).text(),
            block.number,
            name + ".*");
    block.relations.add(this);
  }

  /** Adds a column that is known to be there. */
  Attribute declare(Catalog.Column column) {
    String name = column.name().key();
    while (columns.containsKey(name)) {
      name += "'";
    }
    columns.put(name, column);
    return new Attribute(this, name);
  }

  /** Notes a column that the query gives this table, whatever a schema says. */
  Attribute assume(Name name) {
    columns.putIfAbsent(name.key(), new Catalog.Column(name, "", true, null));
    return new Attribute(this, name.key());
  }

  boolean knows(Name name) {
    return columns.containsKey(name.key());
  }

  /** Returns null for a value that is worked out from columns. */
  Catalog.@Nullable Column column(Attribute attribute) {
    return columns.get(attribute.name());
  }

  /** Returns the name that a column has in the draft, without adding it to the edge. */
  String nameOf(Attribute attribute) {
    return vertices.computeIfAbsent(
        attribute.name(), name -> block.draft.unique(edge.name() + "." + name));
  }
}
