package org.hyperwidth.internal.query.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Query;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.format.hypergraph.HypergraphReader;
import org.hyperwidth.internal.io.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SqlTest {
  private static final String SCHEMA =
      "CREATE TABLE r (a int, b int); CREATE TABLE s (b int, c int); CREATE TABLE t (c int, d int);";
  private static final String TRIANGLE =
      "SELECT r.a FROM r, s, t WHERE r.b = s.b AND s.c = t.c AND t.d = r.a";

  private static Hypergraph read(String sql) {
    return HypergraphReader.read(
        new Source("q.sql", sql.replace("SCHEMA", SCHEMA).replace("TRIANGLE", TRIANGLE)));
  }

  private static Result solve(String sql) {
    return Fixtures.LIBRARY.solve(read(sql), Request.width("ghw"));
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
          SCHEMA select * from r join t on b = c join s on s.b = a | 3: r-s r-t |
          select * from r, s where (r.a, r.b) = (s.a, s.b) | 2: r-s r-s |
          select * from public.r, (s join t on s.c = t.c) where r.b = s.b | 3: public.r-s s-t |
          SCHEMA select * from (r join s on r.b = s.b) j, t where j.c = t.c | 3: r-s s-t |
          select * from r, s where r.x in (1, 2) and r.a = s.a and not r.y = 1 and r.b = s.b | 2: r-s r-s |
          select * from r, s where r.x between 1 and 2 and r.a = s.a and r.y like 'a' and r.b = s.b | 2: r-s r-s |
          select * from r, s where r.a = s.a or r.b = s.b | 2: | no plain equality
          select * from r, s where r.a = s.a and r.x in (1, 2) or r.b = 1 | 2: | no plain equality
          select * from r, s where (r.a = s.a and r.x = 1) or (r.x = 2 and s.a = r.a) | 2: r-s |
          select * from r, s where (r.a = s.a and r.x = 1) or (s.x = 2 and s.a = r.a) | 2: r-s | no plain equality
          select * from r, s, t where (r.a = s.a and s.a = t.a) or r.a = t.a | 3: r-t | no plain equality
          select * from r, s where not r.a = s.a | 2: | no plain equality
          select * from r, s where r.a < s.a | 2: | no plain equality
          select * from r, s where r.a + 1 = s.a | 2: | no plain equality
          select * from r, s where r.a = any(s.list) | 2: | no plain equality
          select * from r, s where r.a is distinct from s.a | 2: | no plain equality
          select * from r, s where r.a is not distinct from s.a and r.b::text = cast(s.b as text) | 2: r-s r-s |
          select * from r left join s on r.a = s.a and r.a = 1 | 2: r-s | outer join
          select * from r, s where r.a = s.a and s.a = true and r.b = s.b and r.b = :given | 2: |
          select * from r, s where r.a = s.a and (r.a = 1 or r.a = 2) and r.b = s.b and r.b = random() | 2: r-s r-s |
          select * from r, s, t where r.v[1] = s.a and r.v[2] = t.a | 3: r-s r-t |
          select * from r, s where r.current_owner = s.a and r.d = s.d and s.d = current_date | 2: r-s |
          select * from r where exists (select 1 from s, t where s.b = r.b and s.c = t.c) | 4: q2.s-q2.t r-subquery2 |
          select * from r where exists (select 1 from s where s.b < r.b) | 4: r-subquery2 | no plain equality
          select * from r where exists (select 1 from s where s.b = a) | 2: | without a schema
          select * from r where r.a in (select a from s) and r.b > all (select b from t) | 5: r-subquery2 r-subquery3 |
          select (select max(a) from s) from r order by (select 1 from t) | 3: |
          select * from r, s where r.a = s.a union select * from r, s where r.b = s.b | 4: q2.r-q2.s r-s |
          with v as (select r.a from r, s where r.b = s.b) select * from v, t where a = t.x | 3: v.r-t v.r-v.s |
          with v(x) as (select a from r) select * from v, v w where v.x = w.x | 2: v.r-w.r |
          with r as (select a + 1 as x from r) select * from r, t where r.x = t.x | 2: r.r-t |
          select * from (select r.a + s.a as x from r, s) d, t where d.x = t.x | 3: | no plain equality
          select * from (select * from r) d join t on d.a = t.a | 2: d.r-t |
          select * from (select a from r group by a) d join t on d.a = t.a | 3: d-t |
          select * from (select a from r limit 5) d join t on d.a = t.a | 3: d-t |
          select * from (select a, rank() over (order by b) k from r) d join t on d.a = t.a | 3: d-t |
          with recursive p as (select a from r union select s.b from p, s where p.a = s.a) select * from p | 4: q3.p-q3.s |
          select * from r, (values (1, 2)) v(x, y) where r.a == x | 2: r-v |
          select * from r, unnest(r.list) u(x), s where u.x = s.a | 3: r-u u-s |
          from r join s on r.a = s.a select r.x | 2: r-s |
          from r, (from s where s.x = 1) d where r.a = d.a | 2: r-d.s |
          with v as (from r select a) from v, t where v.a = t.a | 2: v.r-t |
          select * from r, s where r.a is s.a and r.b not null and r.c glob 'x*' and r.d = s.d is true | 2: r-s r-s |
          select * from r, s where r.a is not s.a | 2: | no plain equality
          select * from (select r.* replace (s.x as a) from r, s) d, t where d.a = t.a | 3: d.s-t |
          SCHEMA select * from (select * exclude b replace (b as a) from r) d, s where a = b | 2: d.r-s |
          select * from (select rownum k from r) d, s, t where d.k = s.a and d.k = t.a | 3: d.r-s-t |
          select * from (select my_counter() k from r, u) d, s where d.k = s.a | 4: s-d.rows |
          select * from r, s where r.a = s.a and r.a = getdate() and r.b = s.b and r.b = %(given)s | 2: |
          select * from r, s where r.a = s.a and r.a = #{x} and r.b = s.b and s.b = {0} and r.c %s.c = 0 | 2: | no plain equality
          select * from r, s where r.a = s.a and r.a in (__[POSTCOMPILE_ids]) | 2: r-s |
          select * from r, s where r.a = s.a and ${more} | 2: r-s | is not read
          select * from r, s where r.a = s.a and r.b = {{ pick('b') }} | 2: r-s | is not read
          {{ config(alias='v') }} select * from {{ source('x', 'r') }} r, {{ ref('s') }} where r.a = s.a and s.b = '{{ var('b') }}' | 2: r-s |
          select * from @schema.r, ##s s where r.a = s.a and r.b = s.b and r.b = @given | 2: @schema.r-s |
          select * from shop.r shop, shop.s s where shop.a = s.a | 2: shop-s |
          select * from r, r.items i, s where i.a = s.a | 3: i-s r-i | read as an array
          select * from sales join sales.stores s on s.a = t.a, t | 3: s-t |
          select * from r, s where r.a = s.a and (r.a = ? or r.a = ?) and r.b = s.b and r.b in (@ids) | 2: r-s r-s |
          select * from r, s where r.a = s.a and r.a = 'a' collate nocase and r.b = s.b and r.b = auth.uid() | 2: r-s |
          select * from (select hash(*) h, getdate() d from r) x, s, t where x.h = s.a and x.h = t.a and x.d = s.d and s.d = t.d | 3: x.r-s-t |
          select * from r (nolock) join s (nolock) on r.a = s.a where r.x = s.x is not true | 2: r-s | no plain equality
          select * from r, s where r.a = s.a and r.b = {{ given }} | 2: r-s | read as constants
          select * from r, unnest(r.l) x with offset o, p-1.d.s s where s.a = r.a and r.b = r.c-s.b | 3: r-s r-x | no plain equality
          select * from r join only s on r.a = s.a | 2: r-s |
          select * from r, s where r.a = s.a and r.b = "x" and r.b = s.b | 2: r-s | read as a string
          select * from r, s where r.a = f(1 of a strange s.b kind) | 2: | no plain equality
          select f(a strange (select 1 from s where s.a = r.a)) from r | 3: r-subquery2 |
          select year.returns as returns from r year, s at where year.a = at.a | 2: year-at |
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
  @ValueSource(
      strings = {
        "EXPLAIN (ANALYZE, FORMAT JSON) TRIANGLE",
        "EXPLAIN QUERY PLAN TRIANGLE",
        "INSERT INTO o (a) TRIANGLE",
        "INSERT INTO o VALUES (1, (TRIANGLE))",
        "INSERT INTO o VALUES (1) ON CONFLICT (a) DO UPDATE SET b = (TRIANGLE)",
        "UPDATE o SET a = (TRIANGLE)",
        "UPDATE r SET a = 1 FROM s, t WHERE r.b = s.b AND s.c = t.c AND t.d = r.a",
        "UPDATE r JOIN s ON r.b = s.b JOIN t ON s.c = t.c SET r.x = 1 WHERE t.d = r.a",
        "DELETE r FROM r JOIN s ON r.b = s.b JOIN t ON s.c = t.c WHERE t.d = r.a",
        "DELETE FROM o WHERE a IN (TRIANGLE)",
        "MERGE INTO t USING (SELECT r.a, s.c FROM r, s WHERE r.b = s.b) p ON p.c = t.c AND p.a = t.d WHEN MATCHED THEN DELETE",
        "WITH gone AS (DELETE FROM o WHERE a IN (TRIANGLE) RETURNING *) SELECT * FROM gone",
        "WITH unused AS (TRIANGLE) SELECT * FROM o",
        "SELECT * FROM o LIMIT (TRIANGLE)",
        "SELECT * FROM o LIMIT 1 OFFSET (TRIANGLE)",
        "SELECT sum(a) OVER (PARTITION BY (TRIANGLE)) FROM o",
        "SELECT CASE WHEN a > 1 THEN coalesce((TRIANGLE), 0) END FROM o",
        "SELECT a FROM o GROUP BY a HAVING a > (TRIANGLE)",
        "COPY (TRIANGLE) TO 'file'",
        "PREPARE p (int) AS TRIANGLE",
        "DECLARE c CURSOR WITH HOLD FOR TRIANGLE",
        "CREATE TABLE o AS TRIANGLE WITH NO DATA",
        "CREATE MATERIALIZED VIEW o AS TRIANGLE",
        "USE shop\nTRIANGLE",
        "CREATE TABLE o TRIANGLE",
        "IF EXISTS (TRIANGLE) PRINT 'found'",
        "IF @a = 1 BEGIN SELECT 1 FROM o END ELSE BEGIN TRIANGLE END",
        "WHILE @i < 3\nBEGIN\nSET @i = @i + 1\nTRIANGLE\nEND",
        "DECLARE @n int = 1 + (SELECT 1 FROM o) + (TRIANGLE)",
        "SELECT CASE WHEN a = 1 THEN 2\nELSE 3\nEND\nFROM o\nDELETE FROM o\nUPDATE o\nSET a = 1\nTRIANGLE\nDROP TABLE o",
        "CREATE INDEX i ON o (a)\nTRIANGLE",
        "GRANT SELECT ON o TO bob\nTRIANGLE",
        "BEGIN TRAN UPDATE r SET a = 1 FROM s, t WHERE r.b = s.b AND s.c = t.c AND t.d = r.a",
        "EXPLAIN FROM r, s, t WHERE r.b = s.b AND s.c = t.c AND t.d = r.a",
        "SELECT r.x *\nclose AS total FROM r, s, t WHERE r.b = s.b AND s.c = t.c AND t.d = r.a",
        "-- a table\n#standardSQL\nTRIANGLE",
        "SELECT 1 FROM r, s,\u00A0#t WHERE r.b = s.b AND s.c =\n#t.c AND\n#t.d = r.a",
        "-- from `staging`\nINSERT INTO #o TRIANGLE",
        "INSERT INTO o VALUES ('O\\'Brien'); TRIANGLE; INSERT INTO o VALUES ('D\\'Arcy')",
        "INSERT INTO o VALUES (1)\nEXEC p 1, 2\nTRIANGLE\nCOMMIT",
        "INSERT INTO o\nSELECT 1\nUNION ALL\nTRIANGLE\nON CONFLICT (a) DO\nUPDATE\nSET b = 1",
        "EXPLAIN\nWITH v AS MATERIALIZED (TRIANGLE)\nSELECT * FROM v",
        "SELECT r.a FROM r\nUSE INDEX (i), s, t WHERE r.b = s.b AND s.c = t.c AND t.d = r.a",
        "-- a template\ndefine N = random(1, 9, uniform);\n[_LIMITA] TRIANGLE AND r.x = [N] [_LIMITC];",
        "SELECT 1 FROM r, s, t WHERE r.b = s.b AND r.x // 2 = 1 AND r.w !~~* 'a' AND s.c = t.c AND t.d = r.a",
        "SET @x = (TRIANGLE)",
        "SELECT * FROM r WHERE EXISTS (SELECT 1 FROM s, t WHERE r.b = s.b AND s.c = t.c AND t.d = r.a)",
        "SELECT * FROM r WHERE (r.b, r.a) NOT IN (SELECT s.b, t.d FROM s, t WHERE s.c = t.c)",
        "SELECT * FROM r, s WHERE r.b = s.b AND (r.x = 1 OR r.y > (SELECT max(x) FROM t WHERE s.c = t.c AND t.d = r.a))",
        "SELECT * FROM r, s, LATERAL (SELECT count(*) n FROM t WHERE s.c = t.c AND t.d = r.a) x WHERE r.b = s.b",
        "SELECT * FROM r JOIN s ON r.b = s.b ANTI JOIN t ON s.c = t.c AND t.d = r.a",
        "TRIANGLE AND r.x = ')(' AND r.y = E'\\'' AND r.z < r.w + 14 days;;\ngo\n",
        "\\timing on\nTRIANGLE\u00A0;"
      })
  void findsATriangleWhereverItStands(String sql) {
    assertEquals(Rational.of(2), solve(sql).upper());
  }

  @Test
  void saysWhatIsLeftOutAndGivesEachStatementItsWidth() {
    Result result =
        solve(
            "SCHEMA\nCREATE VIEW v AS TRIANGLE;\n\nSELECT *\nFROM r, s\nWHERE r.b = s.b\n\n\n  AND r.a < \"s\".c;");
    assertEquals(
        List.of(
            new Query.Omission("q.sql", 9, "r.a < \"s\".c", "it is no plain equality of columns")),
        result.omitted());
    assertEquals(
        List.of(
            new Result.Part("v", 2, Rational.of(2), Rational.of(2)),
            new Result.Part("query 2", 4, Rational.ONE, Rational.ONE)),
        result.parts());
    assertEquals(Rational.of(2), result.lower());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CREATE PROCEDURE p() BEGIN TRIANGLE; END;",
        "DO $$ BEGIN PERFORM (TRIANGLE); END $$;",
        "EXEC('TRIANGLE');",
        "SET @sql = 'TRIANGLE';",
        "PREPARE p FROM \"TRIANGLE\";",
        "INSERT INTO o EXEC('TRIANGLE');",
        "SELECT * FROM OPENQUERY(server, 'TRIANGLE');",
        "CREATE TASK k AS DELETE FROM r USING s WHERE r.a = s.a;",
        "\\copy (TRIANGLE) to 'file'",
        "CREATE POLICY p ON o USING (a IN (TRIANGLE));",
        "ALTER TABLE o UPDATE a = 1 WHERE a IN (TRIANGLE);"
      })
  void skippedTextThatHoldsASelectIsListed(String skipped) {
    Result result =
        solve(
            "GRANT SELECT ON o TO u; COMMENT ON TABLE o IS 'select one'; SELECT 1 FROM o;\n"
                + skipped);
    assertEquals(List.of(2), result.omitted().stream().map(Query.Omission::line).toList());
  }

  @Test
  void aViewIsThatOfItsOwnSchema() {
    String views = "CREATE VIEW public.v AS SELECT a FROM r; CREATE VIEW other.v AS TRIANGLE;";
    for (Map.Entry<String, Integer> tables :
        Map.of("v", 1, "other.v", 3, "third.v", 1).entrySet()) {
      assertEquals(
          tables.getValue(),
          Hyperwidth.read(
                  Input.text("SELECT a FROM " + tables.getKey())
                      .schema(Input.text(views.replace("TRIANGLE", TRIANGLE))))
              .edgeCount());
    }
  }

  @Test
  void aViewThatCannotBeReadIsLeftOutUnlessItIsUsed() {
    String broken = "CREATE VIEW v AS SELECT FROM WHERE;\n";
    assertEquals(1, solve(broken + "TRIANGLE").omitted().size());
    assertThrows(InputException.class, () -> read(broken + "SELECT * FROM v"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          select * from r, s where a = b | the column a is ambiguous between r, s
          SCHEMA select * from r, s, t where b = d | the column b is ambiguous between r, s
          SCHEMA select * from r, s where zz = c | no table has the column zz
          select * from (select * from r, s) p, t where p.a = t.a | the column p.a is ambiguous
          select * from r, s where r.a = u.a | no table is named u
          select * from r, r | two tables are named r
          select * from r natural join s | NATURAL JOIN needs the columns of r
          select * from r join s on r.a = s.a join t using (k) | the column k is ambiguous
          select * from r where | bad SQL
          select * from r; selec * from s | no statement starts with 'selec'
          select 'a from r | the string is never closed
          select * from graph_table (g match (a)-[e]->(b) columns (a.x)) | GRAPH_TABLE
          select 1 {% if x %} from r {% endif %} | a template of Jinja
          select 1 from r {@x} ? {, s} | a template of SqlRender
          select 1 from r {{ more() }} x y | a template with macros
          SCHEMA | no query
          """)
  void refusesWhatIsAmbiguous(String sql, String cause) {
    String message =
        assertThrows(InputException.class, () -> read("-- a comment\n" + sql)).getMessage();
    assertTrue(message.startsWith("q.sql:2: ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SELECT ?a WHERE { ?a <knows> ?b } | SPARQL
          PREFIX f: <http://example.org/> ASK { ?a f:p ?b } | SPARQL
          MATCH (a:Person)-[:KNOWS]->(b) RETURN a | Cypher
          WITH 1 AS x MATCH (a) RETURN a | Cypher
          g.V().out('knows').path() | Gremlin
          match $p isa person; | TypeQL
          for $p in //person return $p | XQuery
          'from people | filter age > 3' | PRQL
          'People | where Age > 3' | Kusto
          'FROM people |> WHERE age > 3' | the pipe syntax
          query People { person { name } } | GraphQL
          [:find ?a :where [?a :knows ?b]] | Datomic
          db.people.aggregate([{ $match: {} }]) | MongoDB
          """)
  void refusesOtherLanguagesByName(String text, String language) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains("this is " + language), message);
  }

  @Test
  void aMutatedQueryGivesAResultOrAClearError() {
    Fixtures.assertSurvivesMutations(
        SCHEMA
            + "alter table r add primary key (a); with v(x) as (select a from r) select r.* from v, r join s using (b) where x = c and a in (select d from t)",
        HypergraphReader::read);
  }
}
