package org.hyperwidth.internal.query.sql;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hyperwidth.internal.io.Fetched;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.Unfolding;
import org.hyperwidth.internal.query.tree.Flavour;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Reading;
import org.jspecify.annotations.Nullable;

/** The tables and views of a text, read once for all the queries that use them. */
public final class SqlSchema {
  private final Fetched text;
  private final Map<Flavour, Catalog> catalogs = new EnumMap<>(Flavour.class);

  public SqlSchema(Fetched text) {
    this.text = text;
  }

  /** Fails if the text cannot be fetched, even where no query needs it. */
  public void fetch(Patience patience) {
    Reading.fetch(text, patience);
  }

  public Source source() {
    return text.get();
  }

  /** Returns a copy, to which a file may add its own definitions. */
  static Catalog catalog(@Nullable SqlSchema schema, Flavour flavour) {
    return schema == null ? new Catalog(flavour) : schema.catalog(flavour).copy();
  }

  private synchronized Catalog catalog(Flavour flavour) {
    return catalogs.computeIfAbsent(
        flavour,
        unused -> define(Script.split(source(), flavour).statements(), new Catalog(flavour)));
  }

  static Catalog define(List<Tokens> statements, Catalog catalog) {
    for (Tokens statement : statements) {
      if (Definitions.isOne(statement)) {
        Definitions.apply(statement, catalog);
      } else if (!catalog.flavour.guesses()) {
        Definitions.applySetting(statement, catalog);
      }
    }
    return catalog;
  }

  /** A query may unfold to more if its schema has more text. */
  static Unfolding unfolding(Source query, @Nullable SqlSchema schema) {
    return new Unfolding(
        query.name, query.text.length() + (schema == null ? 0L : schema.source().text.length()));
  }
}
