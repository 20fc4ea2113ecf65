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

  /** The first file is how release 1.1.0 saw the second. */
  @Test
  void aResultStillVerifiesWhereMoreIsNowListedOrAKeyNoLongerCounts() throws Exception {
    String query =
        "CREATE TABLE r (a int PRIMARY KEY, b int); CREATE TABLE s (a int PRIMARY KEY, b int);\nSELECT 1 FROM s JOIN r ON r.a = s.a AND r.b = s.b;\n";
    cli.write("q.sql", query);
    cli.run("solve", "q.sql", "--keys", "-o", "r.json").exits(0);
    cli.write("q.sql", query.replace("JOIN", "LEFT JOIN") + "EXEC('SELECT 1 FROM r');");
    cli.run("verify", "q.sql", "r.json")
        .exits(0)
        .prints("the keys in \"key_sets\" that may not hold")
        .prints("\"omitted\"");
    cli.write("q.sql", query.replace("r (a int PRIMARY KEY", "r (a int"));
    cli.run("verify", "q.sql", "r.json").exits(1).prints("\"key_sets\" does not describe");
  }
}
