package org.hyperwidth.internal.format.released;

import java.util.List;
import java.util.Map;
import org.hyperwidth.internal.io.Fetched;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Reading;
import org.hyperwidth.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** The CREATE TABLE statements of a text, parsed once for all the queries that use them. */
public final class SqlSchema {
  private final Fetched text;
  private @Nullable Map<String, List<String>> tables;

  public SqlSchema(Fetched text) {
    this.text = text;
  }

  /** Fails if the text cannot be fetched, even where no query needs it. */
  public void fetch(Patience patience) {
    Reading.fetch(text, patience);
  }

  /** Returns the columns of each table. */
  synchronized Map<String, List<String>> tables(Run run) {
    if (tables == null) {
      tables = Map.copyOf(SqlReader.tables(text.get(), run));
    }
    return tables;
  }
}
