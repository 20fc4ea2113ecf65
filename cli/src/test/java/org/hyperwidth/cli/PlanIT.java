package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanIT extends EndToEnd {
  private static final String SCHEMA = Launcher.example("follows.sql");
  private static final String QUERY = Launcher.example("reach.sql");

  @Test
  void theExampleGoesFromWidthToPlanToRows() throws Exception {
    cli.run("solve", QUERY, "--schema", SCHEMA, "--free-connex", "-w", "fhw", "-o", "r.json")
        .exits(0)
        .prints("fhw = 3/2 (optimal)");
    cli.run("verify", QUERY, "r.json", "--optimal").exits(0).says("checked under --free c.whom");
    cli.run("plan", QUERY, "--schema", SCHEMA, "--dialect", "sqlite", "-o", "plan.sql").exits(0);
    List<String> rows = new ArrayList<>();
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:");
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(Files.readString(Path.of(SCHEMA)));
      ResultSet result = statement.executeQuery(cli.read("plan.sql"));
      while (result.next()) {
        rows.add(result.getInt("who") + "|" + result.getInt("paths"));
      }
    }
    assertEquals(List.of("1|1", "2|2", "3|3"), rows);
  }

  @Test
  void whatIsNotSafeComesBackAsWrittenWithLineAndCause() throws Exception {
    String query = "SELECT a.who FROM follows a\nLEFT JOIN follows b ON a.whom = b.who";
    cli.write("q.sql", query);
    cli.run("plan", "q.sql", "--schema", SCHEMA, "--dialect", "duckdb")
        .exits(0)
        .prints(query + ";")
        .says("left as written: q.sql:2: it has an outer join");
  }

  @Test
  void aRefusalNamesLineAndCauseAndWritesNothing() throws Exception {
    cli.write("q.sql", "SELECT a.who FROM follows a\nWHERE");
    cli.run("plan", "q.sql", "--schema", SCHEMA, "--dialect", "duckdb", "-o", "plan.sql")
        .exits(2)
        .says("q.sql:2: bad SQL");
    assertFalse(Files.exists(cli.folder.resolve("plan.sql")));
    cli.run("plan", QUERY, "--dialect", "postgre").exits(2).says("postgres");
  }
}
