package org.hyperwidth.internal.query.sql;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hyperwidth.Dialect;
import org.hyperwidth.Stop;
import org.hyperwidth.UndecidedException;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Query;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.Assembly;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Reading;
import org.hyperwidth.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Reads a file of SQL statements. Each query in it is a part of the hypergraph. */
public final class SqlReader {
  // The parser backtracks, so even without a timeout it needs an end.
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);

  private final Translator translator;
  private final List<Draft> drafts = new ArrayList<>();
  private @Nullable InputException unreadView;

  private SqlReader(Translator translator) {
    this.translator = translator;
  }

  public static Hypergraph read(
      Source source, @Nullable SqlSchema schema, Patience patience, Supplier<Hypergraph> released) {
    return warily(
        source,
        patience,
        run -> {
          List<Tokens> statements = Script.statements(source);
          SqlReader reader =
              new SqlReader(
                  new Translator(source, catalog(statements, schema), Dialect.POSTGRES, run));
          statements.forEach(reader::read);
          if (reader.drafts.stream().allMatch(draft -> draft.edgeCount() == 0)) {
            throw reader.unreadView != null
                ? reader.unreadView
                : source.error(source.text.length(), "there is no query that reads a table");
          }
          return Assembly.of(reader.drafts, released);
        });
  }

  public static <T> T warily(Source source, Patience patience, Function<Run, T> reader) {
    boolean endless = patience.timeout() == null;
    try {
      return Reading.warily(
          source.name,
          endless ? patience.withTimeout(USUAL_TIMEOUT).startingNow() : patience,
          reader);
    } catch (UndecidedException e) {
      if (endless && e.stop() == Stop.TIMEOUT) {
        throw new InputException(
            source.name + ": the SQL is too large or too deeply nested to parse");
      }
      throw e;
    }
  }

  /** A query may stand before the tables that it uses, and in a dump before their keys. */
  static Catalog catalog(List<Tokens> statements, @Nullable SqlSchema schema) {
    Catalog catalog = schema == null ? new Catalog() : schema.catalog();
    statements.stream()
        .filter(Definitions::isOne)
        .forEach(statement -> Definitions.apply(statement, catalog));
    return catalog;
  }

  private void read(Tokens statement) {
    if (Definitions.isOne(statement)) {
      define(statement);
      return;
    }
    Tokens query = Queries.in(statement);
    if (query != null) {
      Draft draft = new Draft("query " + (drafts.size() + 1), statement.line());
      translator.statement(draft, query);
      keep(draft);
    }
  }

  private void define(Tokens statement) {
    Definitions.Derived derived = Definitions.apply(statement, translator.catalog);
    if (derived == null) {
      return;
    }
    Draft draft = new Draft(Catalog.key(derived.name()), statement.line());
    try {
      Translator.Subquery query = translator.statement(draft, derived.query());
      if (derived.isStored() && query != null && !query.isOpen() && !query.columns().isEmpty()) {
        List<Name> names = derived.columns().isEmpty() ? query.columns() : derived.columns();
        translator.catalog.define(
            derived.name(),
            new Catalog.Table(
                names.stream().map(name -> new Catalog.Column(name, "", true, null)).toList(),
                List.of()));
      }
      keep(draft);
    } catch (InputException e) {
      // One view in a dump must not hide all the others. A query that uses it still fails.
      unreadView = unreadView == null ? e : unreadView;
      Draft empty = new Draft("", statement.line());
      empty.omit(
          new Query.Omission(
              statement.file(),
              statement.line(),
              statement.toString(),
              "it cannot be read (" + e.getMessage() + ")"),
          null,
          null);
      drafts.add(empty);
    }
  }

  private void keep(Draft draft) {
    if (!draft.isEmpty()) {
      drafts.add(draft);
    }
  }
}
