package org.hyperwidth.internal.format.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.Fixtures;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.format.hypergraph.HypergraphReader;
import org.hyperwidth.internal.io.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlTest {
  private static final String SCHEMA =
      "CREATE TABLE r (a int, b int); CREATE TABLE s (b int, c int); CREATE TABLE t (c int, d int);";

  private static Hypergraph read(String sql) {
    return HypergraphReader.read(new Source("q.sql", sql.replace("SCHEMA", SCHEMA)));
  }

  /** Names each vertex by the edges that hold it, and leaves out those in a single edge. */
  private static String joins(Hypergraph h) {
    return h.edgeCount()
        + ":"
        + IntStream.range(0, h.vertexCount())
            .filter(v -> h.degree(v) > 1)
            .mapToObj(
                v ->
                    IntStream.range(0, h.degree(v))
                        .mapToObj(i -> h.edgeName(h.incidentEdge(v, i)))
                        .collect(Collectors.joining("-", " ", "")))
            .sorted()
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          SELECT * FROM e x, e y, e z WHERE x.b = y.a AND (y.b = z.a AND Z.B = "x".a) | 3: x-y x-z y-z |
          select 1 from r join s on r.b = s.b join t on t.c = s.c where r.a = 5 | 3: r-s s-t |
          select * from r join s using (k) join t using (k) | 3: r-s-t |
          select * from r join s using (k), t where k = t.x | 3: r-s-t |
          SCHEMA select * from r natural join s natural join t | 3: r-s s-t |
          SCHEMA select * from r, t where a = d | 2: r-t |
          select * from r, s where (r.a, r.b) = (s.a, s.b) | 2: r-s r-s |
          select * from public.r, (s join t on s.c = t.c) where r.b = s.b | 3: public.r-s s-t |
          select * from r, s where r.a = s.a or r.b = s.b | 2: | no plain equality
          select * from r, s where not r.a = s.a | 2: | no plain equality
          select * from r, s where r.a < s.a | 2: | no plain equality
          select * from r left join s on r.a = s.a | 2: r-s | outer join
          select * from r, s where r.a = true and s.a = true | 2: |
          select * from r where exists (select 1 from s, t where s.b = r.b and s.c = t.c) | 3: q2.s-q2.t | enclosing query
          select * from r where r.a in (select a from s) and r.b > all (select b from t) | 3: | 3 SELECTs
          select (select max(a) from s) from r order by (select 1 from t) | 3: | 3 SELECTs
          select * from r, s where r.a = s.a union select * from r, s where r.b = s.b | 4: q2.r-q2.s r-s | 2 SELECTs
          with v as (select r.a from r, s where r.b = s.b) select * from v, t where a = t.x | 4: q2.v-q2.t r-s | 2 SELECTs
          select * from (select a from r) d join t on d.a = t.a | 3: d-t | 2 SELECTs
          """)
  void readsJoins(String sql, String expected, String warning) {
    Hypergraph read = read(sql);
    assertEquals(expected, joins(read));
    assertTrue(
        warning == null
            ? read.origin().warnings().isEmpty()
            : read.origin().warnings().toString().contains(warning),
        read.origin().warnings().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          select * from r, s where a = b | the column a is ambiguous between r, s
          SCHEMA select * from r, s, t where b = d | the column b is ambiguous between r, s
          SCHEMA select * from r, s where zz = c | no table has the column zz
          select * from r, s where r.a = u.a | no table is named u
          select * from r, r | two tables are named r
          select * from r natural join s | NATURAL JOIN needs the columns of r
          select * from r join s on r.a = s.a join t using (k) | the column k is ambiguous
          select * from r where | bad SQL
          SCHEMA | no query
          """)
  void refusesWhatIsAmbiguous(String sql, String cause) {
    String message =
        assertThrows(InputException.class, () -> read("-- a comment\n" + sql)).getMessage();
    assertTrue(message.startsWith("q.sql:2: ") && message.contains(cause), message);
  }

  @Test
  void aMutatedQueryGivesAResultOrAClearError() {
    Fixtures.assertSurvivesMutations(
        SCHEMA
            + "with v(x) as (select a from r) select r.* from v, r join s using (b) where x = c and a in (select d from t)",
        HypergraphReader::read);
  }
}
