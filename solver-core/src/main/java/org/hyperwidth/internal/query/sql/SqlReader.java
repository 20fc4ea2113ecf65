package org.hyperwidth.internal.query.sql;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hyperwidth.Stop;
import org.hyperwidth.UndecidedException;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.query.Assembly;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.Unfolding;
import org.hyperwidth.internal.query.edges.Lowering;
import org.hyperwidth.internal.query.tree.Bound;
import org.hyperwidth.internal.query.tree.Flavour;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Place;
import org.hyperwidth.internal.query.tree.Table;
import org.hyperwidth.internal.query.tree.Type;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Reading;
import org.hyperwidth.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Reads a file of SQL statements. Each query in it is a part of the hypergraph. */
public final class SqlReader {
  // The parser backtracks, so even without a timeout it needs an end.
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);

  private final Source source;
  private final Catalog catalog;
  private final Parser parser;
  private final Unfolding unfolding;
  private final Lowering lowering;
  private final List<Draft> drafts = new ArrayList<>();
  private final List<Tokens> unread = new ArrayList<>();
  private @Nullable InputException unreadView;

  private SqlReader(Source source, Catalog catalog, Unfolding unfolding, Run run) {
    this.source = source;
    this.catalog = catalog;
    this.unfolding = unfolding;
    parser = new Parser(run);
    lowering = new Lowering(unfolding);
  }

  public static Hypergraph read(
      Source source, @Nullable SqlSchema schema, Patience patience, Supplier<Hypergraph> released) {
    return warily(
        source,
        patience,
        run -> {
          Script.Split script = Script.split(source, Flavour.ANY);
          Catalog catalog = SqlSchema.catalog(schema, Flavour.ANY);
          Catalog first = catalog.copy();
          // A query may stand before the tables that it uses, and in a dump before their keys.
          SqlSchema.define(
              script.statements().stream().filter(one -> !Definitions.removesATable(one)).toList(),
              catalog);
          catalog.useAs(first);
          return Assembly.of(
              new SqlReader(source, catalog, SqlSchema.unfolding(source, schema), run)
                  .drafts(script),
              released);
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

  private List<Draft> drafts(Script.Split script) {
    try {
      script.statements().forEach(this::read);
    } catch (InputException e) {
      boolean hasMacros = script.skipped().stream().anyMatch(text -> text.get(0).isMacro());
      throw hasMacros
          ? new InputException(
              e.getMessage() + "; this is a template with macros, so give the SQL that it makes")
          : e;
    }
    script.skipped().stream()
        .filter(text -> Queries.hidesOne(text, List.of()))
        .forEach(unread::add);
    if (drafts.stream().allMatch(draft -> draft.edgeCount() == 0)) {
      throw unreadView != null
          ? unreadView
          : unread.isEmpty()
              ? source.error(source.text.length(), "there is no query that reads a table")
              : unread
                  .get(0)
                  .error(
                      "there is no query that reads a table, but for those in routines, strings and macros, which are not read");
    }
    unread.forEach(text -> leaveOut(text, ReadQuery.UNREAD));
    return drafts;
  }

  private void read(Tokens statement) {
    unfolding.reach(statement.line());
    List<Tokens> queries;
    if (Definitions.isOne(statement)) {
      Definitions.Derived derived = Definitions.apply(statement, catalog);
      queries = derived == null ? List.of() : List.of(derived.query());
      if (derived != null) {
        define(derived, statement);
      }
    } else {
      queries = Queries.in(statement);
      queries.forEach(
          query -> lower(query, new Draft("query " + (drafts.size() + 1), statement.line())));
    }
    if (Queries.hidesOne(statement, queries)) {
      unread.add(statement);
    }
  }

  private Bound lower(Tokens query, Draft draft) {
    Bound tree =
        new Binder(source, catalog, parser, unfolding).statement(query, parser.parse(query));
    lowering.lower(tree, draft);
    if (!draft.isEmpty()) {
      drafts.add(draft);
    }
    return tree;
  }

  private void define(Definitions.Derived derived, Tokens statement) {
    try {
      Bound tree = lower(derived.query(), new Draft(Name.key(derived.name()), statement.line()));
      if (!derived.stored().isEmpty() && !tree.columns().isEmpty()) {
        List<Name> names = derived.columns().isEmpty() ? tree.columns() : derived.columns();
        catalog.define(
            derived.stored(),
            new Catalog.Stored(
                Table.EMPTY.withColumns(
                    names.stream()
                        .map(name -> new Table.Column(name, Type.UNKNOWN, true, false))
                        .toList())));
      }
    } catch (InputException e) {
      if (unfolding.isSpent()) {
        throw e;
      }
      // One view in a dump must not hide all the others. A query that uses it still fails.
      unreadView = unreadView == null ? e : unreadView;
      leaveOut(statement, "it cannot be read (" + e.getMessage() + ")");
    }
  }

  private void leaveOut(Tokens text, String reason) {
    Draft empty = new Draft("", text.line());
    empty.omit(Place.at(text.file(), text.line(), text.toString()).omission(reason), null, null);
    drafts.add(empty);
  }
}
