package org.hyperwidth.internal.query.released;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.jsqlparser.parser.CCJSqlParser;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.parser.Token;
import net.sf.jsqlparser.statement.Statement;
import net.sf.jsqlparser.statement.UnsupportedStatement;
import net.sf.jsqlparser.statement.create.table.CreateTable;
import net.sf.jsqlparser.statement.create.view.CreateView;
import net.sf.jsqlparser.statement.insert.Insert;
import net.sf.jsqlparser.statement.select.Select;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.sql.StoppableParser;
import org.hyperwidth.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Parses SQL with JSqlParser, and sorts its statements into schema and queries. */
public final class ReleasedSql {
  private static final int THOROUGH_NESTING = 10;

  private ReleasedSql() {}

  public static Hypergraph read(Source source, @Nullable Source schema, Run run) {
    SqlQueries queries = new SqlQueries(source);
    Map<String, List<String>> tables =
        new HashMap<>(schema == null ? Map.of() : tables(schema, run));
    List<Statement> statements = parse(source, run);
    statements.forEach(statement -> define(statement, tables));
    for (Statement statement : statements) {
      if (statement instanceof Select select) {
        queries.add(select, tables, null);
      } else if (statement instanceof CreateView view) {
        List<String> columns = queries.add(view.getSelect(), tables, null);
        SqlScope.define(
            tables,
            view.getView().getName(),
            view.getColumnNames() == null ? columns : SqlScope.keys(view.getColumnNames()));
      } else if (statement instanceof CreateTable table && table.getSelect() != null) {
        SqlScope.define(
            tables, table.getTable().getName(), queries.add(table.getSelect(), tables, null));
      } else if (statement instanceof Insert insert && insert.getSelect() != null) {
        queries.add(insert.getSelect(), tables, null);
      } else if (statement instanceof UnsupportedStatement) {
        throw new InputException(
            source.name + ": cannot parse the statement " + SqlScope.shorten(statement));
      } else if (!(statement instanceof CreateTable)) {
        source.warn("left out, since it is no query: " + SqlScope.shorten(statement));
      }
    }
    return queries.hypergraph();
  }

  private static Map<String, List<String>> tables(Source schema, Run run) {
    Map<String, List<String>> tables = new HashMap<>();
    parse(schema, run).forEach(statement -> define(statement, tables));
    return tables;
  }

  private static void define(Statement statement, Map<String, List<String>> tables) {
    if (statement instanceof CreateTable table && table.getColumnDefinitions() != null) {
      List<String> columns =
          table.getColumnDefinitions().stream()
              .map(column -> SqlScope.key(column.getColumnName()))
              .toList();
      SqlScope.define(tables, table.getTable().getName(), columns);
      SqlScope.define(tables, table.getTable().getFullyQualifiedName(), columns);
    }
  }

  private static List<Statement> parse(Source source, Run run) {
    if (source.text.isBlank()) {
      return List.of();
    }
    int depth = SqlBrackets.depth(source);
    try {
      return attempt(source, run, false);
    } catch (InputException plainFailure) {
      // The thorough mode is exponential in the nesting, and square brackets clash with arrays.
      try {
        if (depth <= THOROUGH_NESTING) {
          return attempt(source, run, true);
        }
      } catch (InputException alsoFailed) {
        plainFailure.addSuppressed(alsoFailed);
      }
      throw plainFailure;
    }
  }

  private static List<Statement> attempt(Source source, Run run, boolean thorough) {
    CCJSqlParser parser =
        // The parser takes two empty lines for the end of a statement.
        new StoppableParser(source.text.replace("\n", " \n"), run::checkpoint)
            .withAllowComplexParsing(thorough)
            .withSquareBracketQuotation(thorough);
    return run.interruptibly(
        () -> {
          try {
            return parser.Statements();
          } catch (ParseException e) {
            Token token = e.currentToken == null ? parser.getToken(1) : e.currentToken.next;
            String found =
                token.image.isEmpty() || token.kind == 0
                    ? "end of the file"
                    : "'" + token.image + "'";
            throw new InputException(
                source.name, Math.max(1, token.beginLine), "bad SQL: unexpected " + found);
          } catch (RuntimeException e) {
            throw new InputException(
                source.name,
                Math.max(1, parser.token.endLine),
                "bad SQL: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
          }
        },
        () -> parser.interrupted = true);
  }
}
