package org.hyperwidth.internal.query.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.tree.Flavour;
import org.hyperwidth.internal.query.tree.Name;
import org.hyperwidth.internal.query.tree.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A triangle has ghw 1 if r has the key a, and otherwise 2. */
class KeysTest {
  private static final String TRIANGLE =
      "; SELECT 1 FROM r, s, t WHERE r.b = s.b AND s.c = t.c AND t.a = r.a";

  private static String width(String sql, String measure) {
    return Fixtures.LIBRARY
        .solve(Hyperwidth.parse(sql), Request.width(measure).keys())
        .upper()
        .toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | CREATE TABLE r (a int PRIMARY KEY, b int)
          1 | CREATE TABLE r (a int UNIQUE, b int REFERENCES s); ALTER TABLE r DROP CONSTRAINT r_b_fkey
          1 | CREATE TABLE r (a text COLLATE NOCASE UNIQUE, b int); CREATE TABLE t (c int, a text COLLATE NOCASE)
          1 | USE shop; CREATE TABLE r (a int, b int); CREATE UNIQUE INDEX u ON shop.r (a); DROP INDEX other
          2 | CREATE TABLE r (a int PRIMARY KEY NOT ENFORCED, b int)
          2 | CREATE TABLE r (a int, b int); ALTER TABLE r ADD CONSTRAINT k UNIQUE (a) ENABLE NOVALIDATE
          2 | CREATE TABLE r (a int, b int, CONSTRAINT k UNIQUE (a)); ALTER TABLE r DISABLE CONSTRAINT k
          2 | CREATE TABLE r (a int PRIMARY KEY, b int); ALTER TABLE r DROP CONSTRAINT PK__r__3213E83F
          2 | CREATE TABLE r (a int CONSTRAINT k UNIQUE, b int); ALTER TABLE r RENAME CONSTRAINT k TO l; ALTER TABLE r DROP CONSTRAINT l
          2 | CREATE TABLE r (a int, b int); CREATE UNIQUE INDEX ON r (a); DROP INDEX CONCURRENTLY r_a_idx
          2 | CREATE TABLE r (a int, b int); CREATE UNIQUE INDEX u ON r (a); ALTER INDEX u RENAME TO v; DROP INDEX v
          2 | CREATE TABLE r (a int PRIMARY KEY, b int) DISTSTYLE ALL
          2 | CREATE TABLE r (a int CONSTRAINT k UNIQUE, b int); ALTER TABLE r DROP CONSTRAINT other, k
          2 | CREATE TABLE r (a int CONSTRAINT k UNIQUE, b int); DO $$ BEGIN ALTER TABLE r DROP CONSTRAINT k; END $$
          2 | CREATE TABLE r (a int PRIMARY KEY, b int); ALTER INDEX ALL ON r DISABLE
          2 | CREATE TABLE r (a int PRIMARY KEY, b int); DROP TABLE r
          2 | CREATE TABLE r (a int PRIMARY KEY, b int); ALTER TABLE r RENAME TO old
          2 | CREATE TABLE r (a bigint PRIMARY KEY, b int); CREATE TABLE t (c int, a double precision)
          2 | CREATE TABLE r (a varchar(9) PRIMARY KEY, b int); CREATE TABLE t (c int, a char(9))
          2 | CREATE TABLE r (a text PRIMARY KEY, b int); CREATE TABLE t (c int, a citext)
          """)
  void aKeyCountsOnlyWhereItHolds(String width, String schema) {
    assertEquals(width, width(schema + TRIANGLE, "ghw"));
  }

  @ParameterizedTest
  @CsvSource({"JOIN, 1", "LEFT JOIN, 3/2"})
  void theKeyOfAnOptionalTableSaysNothingOfTheRowsWithoutAPartner(String join, String width) {
    String sql =
        "CREATE TABLE r (a int PRIMARY KEY, b int); SELECT 1 FROM s JOIN t ON s.b = t.a JOIN u ON t.b = u.a AND u.b = s.a "
            + join
            + " r ON r.a = s.a AND r.b = t.b";
    assertEquals(List.of(width, width), List.of(width(sql, "fhw"), width(sql, "subw")));
  }

  @Test
  void foreignKeysFollowTheirColumns() {
    String schema =
        """
        CREATE TABLE r (a int REFERENCES other.s, b int, c int, FOREIGN KEY (b, c) REFERENCES t (x, y), CONSTRAINT k FOREIGN KEY (c) REFERENCES u);
        ALTER TABLE r DROP CONSTRAINT k; ALTER TABLE r RENAME COLUMN b TO d""";
    Catalog catalog =
        SqlSchema.define(
            Script.split(new Source("schema.sql", schema), Flavour.POSTGRES).statements(),
            new Catalog(Flavour.POSTGRES));
    Table table = ((Catalog.Stored) catalog.find(List.of(Name.made("r"))).entry()).table();
    assertEquals(
        List.of("a other.s ", "d.c t x.y"),
        table.foreignKeys().stream()
            .map(
                key ->
                    Name.key(key.columns())
                        + " "
                        + Name.key(key.target())
                        + " "
                        + Name.key(key.targetColumns()))
            .toList());
  }
}
