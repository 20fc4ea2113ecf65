package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a FROM item offers.
 *
 * @param open the tables whose columns no schema lists, so that they may have any
 * @param table the table that it is, which gets a qualified column that the schema lacks
 */
record Range(List<Field> fields, List<Relation> open, @Nullable Relation table) {
  static final Range EMPTY = new Range(List.of(), List.of(), null);

  /** A field is chosen if a select list names it, and not just a star. */
  record Field(Name name, Value value, boolean isChosen) {}

  Range beside(Range other) {
    return new Range(
        Stream.concat(fields.stream(), other.fields.stream()).toList(),
        Stream.concat(open.stream(), other.open.stream()).toList(),
        null);
  }

  /** Returns the values that are known to go by a name. */
  List<Value> known(Name name) {
    List<Value> values = new ArrayList<>();
    name.among(fields, Field::name).forEach(field -> values.add(field.value));
    open.stream()
        .filter(relation -> relation.knows(name))
        .forEach(relation -> values.add(relation.assume(name)));
    return values;
  }

  /** Gives the first columns other names. All columns must be known. */
  Range renamed(List<Name> names) {
    List<Field> renamed = new ArrayList<>(fields);
    for (int i = 0; i < Math.min(names.size(), fields.size()); i++) {
      renamed.set(i, new Field(names.get(i), fields.get(i).value, fields.get(i).isChosen));
    }
    return new Range(renamed, open, table);
  }
}
