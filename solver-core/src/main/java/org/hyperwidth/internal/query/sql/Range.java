package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.From;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Node;
import org.hyperwidth.internal.query.tree.Place;
import org.hyperwidth.internal.query.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a FROM item offers.
 *
 * @param open the tables whose columns no schema lists, so that they may have any
 * @param table the table that it is, which gets a qualified column that the schema lacks
 */
record Range(List<Field> fields, List<Opening> open, @Nullable Opening table) {
  static final Range EMPTY = new Range(List.of(), List.of(), null);

  /**
   * A field is chosen if a select list names it, and not just a star. The owner is for messages.
   */
  record Field(Name name, Expr value, boolean isChosen, String owner) {
    Field as(Name other) {
      return new Field(other, value, isChosen, owner);
    }
  }

  /**
   * A table of unknown columns.
   *
   * @param known those that the query has given it so far
   * @param hidden those that USING has merged, or that a star leaves out
   */
  record Opening(int source, int index, String label, Map<String, Name> known, Set<String> hidden) {
    static Opening of(int source, String label) {
      return new Opening(source, ~0, label, new HashMap<>(), Set.of());
    }

    Field assume(Name name, boolean isDoubtful, Place place) {
      Name first = known.computeIfAbsent(name.key(), unused -> name);
      return new Field(
          first,
          new Expr.Column(source, index, first, Type.UNKNOWN, isDoubtful, place),
          false,
          label);
    }

    Opening hiding(Collection<Name> names) {
      Set<String> more = new HashSet<>(hidden);
      names.forEach(name -> more.add(name.key()));
      return new Opening(source, index, label, known, more);
    }
  }

  Range beside(Range other) {
    if (equals(EMPTY)) {
      return new Range(other.fields, other.open, null);
    }
    return new Range(
        Stream.concat(fields.stream(), other.fields.stream()).toList(),
        Stream.concat(open.stream(), other.open.stream()).toList(),
        null);
  }

  /** Returns the tables that may have a column without the schema saying so. */
  List<Opening> mayHave(Name name) {
    return open.stream().filter(own -> !own.hidden.contains(name.key())).toList();
  }

  /** Returns the columns that are known to go by a name. */
  List<Field> known(Name name, Place place) {
    List<Field> found = new ArrayList<>(name.among(fields, Field::name));
    mayHave(name).stream()
        .filter(own -> own.known.containsKey(name.key()))
        .forEach(own -> found.add(own.assume(name, false, place)));
    return found;
  }

  /** Gives the first columns other names. All columns must be known. */
  Range renamed(List<Name> names) {
    List<Field> renamed = new ArrayList<>(fields);
    for (int i = 0; i < Math.min(names.size(), fields.size()); i++) {
      renamed.set(i, fields.get(i).as(names.get(i)));
    }
    return new Range(renamed, open, table);
  }

  List<Name> names() {
    return fields.stream().map(Field::name).toList();
  }

  Node.Select selected(@Nullable From from, List<Node.Filter> where, Node.Finish finish) {
    return new Node.Select(
        from,
        where,
        fields.stream()
            .map(field -> new Node.Item(field.name, field.value, field.isChosen))
            .toList(),
        open.stream().map(own -> new Node.Rest(own.source, own.index)).toList(),
        finish);
  }
}
