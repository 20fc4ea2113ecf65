package org.hyperwidth.internal.query.sql;

import org.hyperwidth.internal.io.Fetched;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Reading;
import org.jspecify.annotations.Nullable;

/** The tables and views of a text, read once for all the queries that use them. */
public final class SqlSchema {
  private final Fetched text;
  private @Nullable Catalog catalog;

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
  synchronized Catalog catalog() {
    if (catalog == null) {
      Catalog read = new Catalog();
      for (Tokens statement : Script.statements(source())) {
        if (Definitions.isOne(statement)) {
          Definitions.apply(statement, read);
        }
      }
      catalog = read;
    }
    return catalog.copy();
  }
}
