package org.hyperwidth.internal.query.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Table;
import org.jspecify.annotations.Nullable;

/** Adds keys and foreign keys to a table, and takes them away. In doubt a key goes. */
final class Keys {
  // The names that the databases give to constraints that are no keys.
  private static final Pattern OF_NO_KEY =
      Pattern.compile("(?i).*(fkey|check\\d*|chk|not_null|ibfk_\\d+|_fk)|(fk|df|ck|chk).*");

  private Keys() {}

  static boolean isEnforced(Tokens clause) {
    return clause.find(
                1,
                at ->
                    clause.has(at, "not", "enforced")
                        || clause.isAny(at, "novalidate|disable|disabled|unusable|rely|where"))
            < 0
        && !clause.isAny(0, "disable|unusable");
  }

  /** Returns none unless the list has only plain columns. */
  private static List<Name> columns(Table table, Tokens list) {
    List<Name> columns = new ArrayList<>();
    for (Tokens part : list.splitAtCommas()) {
      List<Table.Column> named = part.name(0).among(table.columns(), Table.Column::name);
      if (named.size() != 1 || (part.size() > 1 && !part.isAny(1, "asc|desc|autoincrement"))) {
        return List.of();
      }
      columns.add(named.get(0).name());
    }
    return List.copyOf(columns);
  }

  static Table with(Table table, String constraint, Tokens list, boolean isPrimary) {
    Table.Key key = new Table.Key(constraint, columns(table, list), isPrimary);
    return key.columns().isEmpty()
        ? table
        : table.withKeys(Stream.concat(table.keys().stream(), Stream.of(key)).toList());
  }

  /** The target is what follows REFERENCES. */
  static Table withReference(Table table, String constraint, Tokens list, Tokens target) {
    List<Name> name = target.qualifiedName(0);
    int opener = 2 * name.size() - 1;
    Table.ForeignKey key =
        new Table.ForeignKey(
            constraint,
            columns(table, list),
            name,
            target.has(opener, "(")
                ? target.inside(opener).splitAtCommas().stream()
                    .map(column -> column.name(0))
                    .toList()
                : List.of());
    return key.columns().isEmpty()
        ? table
        : table.withForeignKeys(
            Stream.concat(table.foreignKeys().stream(), Stream.of(key)).toList());
  }

  static Table without(Table table, Predicate<Table.Key> isGone) {
    return table.withKeys(table.keys().stream().filter(isGone.negate()).toList());
  }

  /**
   * The database names a key itself if the user does not, so an unknown name may mean any of those.
   */
  static Table withoutConstraint(Table table, String name) {
    boolean isKnown =
        Stream.concat(
                table.keys().stream().map(Table.Key::constraint),
                table.foreignKeys().stream().map(Table.ForeignKey::constraint))
            .anyMatch(name::equals);
    boolean isNoKey = OF_NO_KEY.matcher(name).matches();
    return without(
            table,
            key ->
                key.constraint().equals(name)
                    || (!isKnown && !isNoKey && key.constraint().isEmpty()))
        .withForeignKeys(
            table.foreignKeys().stream()
                .filter(
                    key ->
                        !key.constraint().equals(name) && (isKnown || !key.constraint().isEmpty()))
                .toList());
  }

  /** An index without a name of its own goes by its table's, or by its first column's. */
  static Table withoutIndex(Table table, String tableName, String index) {
    return without(
        table,
        key ->
            key.constraint().equals(index)
                || (key.isPrimary()
                    ? index.equals("primary")
                    : key.constraint().isEmpty()
                        && index.matches(
                            "("
                                + Pattern.quote(tableName)
                                + "_)?"
                                + Pattern.quote(key.columns().get(0).key())
                                + "(_.*)?")));
  }

  static Table renamed(Table table, String constraint, String other) {
    boolean isKnown = table.keys().stream().anyMatch(key -> key.constraint().equals(constraint));
    return !isKnown
        ? table
        : table.withKeys(
            table.keys().stream()
                .map(
                    key ->
                        key.constraint().equals(constraint)
                            ? new Table.Key(other, key.columns(), key.isPrimary())
                            : key)
                .toList());
  }

  /** Follows a column to its new name, or without one out of the table. */
  static Table following(Table table, Name old, @Nullable Name now) {
    UnaryOperator<List<Name>> follow =
        names -> names.stream().map(name -> name.equals(old) && now != null ? now : name).toList();
    return table
        .withKeys(
            table.keys().stream()
                .filter(key -> now != null || !key.columns().contains(old))
                .map(
                    key ->
                        new Table.Key(
                            key.constraint(), follow.apply(key.columns()), key.isPrimary()))
                .toList())
        .withForeignKeys(
            table.foreignKeys().stream()
                .filter(key -> now != null || !key.columns().contains(old))
                .map(
                    key ->
                        new Table.ForeignKey(
                            key.constraint(),
                            follow.apply(key.columns()),
                            key.target(),
                            key.targetColumns()))
                .toList());
  }
}
