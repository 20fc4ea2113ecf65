package org.hyperwidth.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;

class QueriesIT extends EndToEnd {
  @Test
  void whatIsLeftOutShowsEverywhere() throws Exception {
    cli.write(
        "q.sql",
        "SELECT * FROM r, s, t\nWHERE r.b = s.b AND s.c = t.c\nAND t.a < r.a;\nSELECT * FROM r;");
    cli.run("solve", "q.sql")
        .exits(0)
        .prints(
            "ghw = 1 (optimal), with 1 predicate left out\n  line 1, query 1: 1\n  line 4, query 2: 1")
        .prints("r.b stands for r.b = s.b")
        .says("q.sql:3: left out");
    cli.run("info", "q.sql").exits(0).prints("left out, line 3: t.a < r.a");
    cli.run("solve", "q.sql", "--json")
        .exits(0)
        .prints("\"line\": 3, \"text\": \"t.a < r.a\"")
        .prints("\"name\": \"query 2\", \"line\": 4, \"lower\": \"1\"");
  }

  @Test
  void aSavedResultTakesInItsFiltersWithoutAWarning() throws Exception {
    cli.write("q.sql", "SELECT * FROM r, s, t WHERE r.b = s.b AND s.c = t.c AND t.a < r.a");
    cli.run("solve", "q.sql", "--filters", "-o", "r.json").exits(0);
    assertFalse(cli.run("verify", "q.sql", "r.json").exits(0).err().contains("left out"));
  }
}
