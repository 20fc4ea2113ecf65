package org.hyperwidth.internal.query.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.posed.ReadQuery;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each dump defines r(a, b) with the key a, s(c, d), and a view v that joins b and c. */
class DumpsTest {
  static Stream<String> dumps() {
    return Stream.of(
        """
        \\restrict abc
        SET search_path = ''; SELECT pg_catalog.set_config('x', 'c:\\', false);
        /* outer /* inner */ still a comment */
        CREATE FUNCTION public.f(n int) RETURNS int LANGUAGE plpgsql AS $_$
        BEGIN CREATE TABLE r (wrong int); RETURN n; END $_$;
        CREATE FUNCTION g() RETURNS int LANGUAGE sql BEGIN ATOMIC SELECT CASE WHEN true THEN 1 END; END;
        CREATE TABLE public.r (a integer NOT NULL, "b" numeric(5,2) DEFAULT 1 CHECK (b > 0)) PARTITION BY RANGE (a);
        CREATE TABLE public.parent (c int);
        CREATE UNLOGGED TABLE public.s (d text[]) INHERITS (public.parent);
        CREATE VIEW public.v AS SELECT r.a, s.d FROM (public.r JOIN public.s ON ((r.b = s.c)));
        COMMENT ON TABLE public.r IS 'it''s (open';
        COPY public.r (a, b) FROM stdin;
        1\tit's; a row
        \\.
        CREATE RULE x AS ON INSERT TO r DO INSTEAD (NOTIFY a; NOTIFY b);
        ALTER TABLE ONLY public.r ADD CONSTRAINT r_pkey PRIMARY KEY (a);
        CREATE UNIQUE INDEX partial ON public.s USING btree (c) WHERE c > 0;
        """,
        """
        /*!40101 SET NAMES utf8 */;
        # a comment, isn't it
        CREATE TABLE `r` (`a` int NOT NULL COMMENT 'it\\'s', `b` enum('x','y'), PRIMARY KEY (`a`), KEY `c` (`b`)) ENGINE=InnoDB;
        CREATE TABLE IF NOT EXISTS `s` (`c` int, `d` text, FULLTEXT KEY `a` (`d`)) ENGINE=MyISAM;
        INSERT INTO `r` VALUES (1,'don\\'t; (');
        /*!50001 CREATE VIEW `v` AS SELECT 1 AS `a`, 1 AS `d`*/;
        DELIMITER $$
        CREATE DEFINER=`root`@`localhost` PROCEDURE p() BEGIN SELECT * FROM x; IF 1 THEN SET @a = 1; END IF; END$$
        DELIMITER ;
        /*!50001 CREATE ALGORITHM=UNDEFINED */
        /*!50013 DEFINER=`root`@`localhost` SQL SECURITY DEFINER */
        /*!50001 VIEW `v` AS select `r`.`a` AS `a`,`s`.`d` AS `d` from (`r` join `s` on((`r`.`b` = `s`.`c`))) */;
        """,
        """
        PRAGMA foreign_keys=OFF;
        .headers on
        BEGIN TRANSACTION;
        CREATE TABLE IF NOT EXISTS "r" ([a] INTEGER PRIMARY KEY AUTOINCREMENT, b) WITHOUT ROWID;
        CREATE TABLE 's'(c, d);
        CREATE VIRTUAL TABLE words USING fts5(body);
        CREATE TRIGGER g AFTER INSERT ON r BEGIN UPDATE s SET d = CASE WHEN new.a THEN 1 END; DELETE FROM s; END;
        INSERT INTO r VALUES(1,X'00');
        CREATE VIEW v(a, d) AS SELECT a, d FROM r, s WHERE b = c;
        COMMIT;
        """,
        """
        CREATE TABLE [dbo].[r] ([a] int NOT NULL, b int, CONSTRAINT pk PRIMARY KEY CLUSTERED ([a] ASC))
        GO
        CREATE PROCEDURE p AS SELECT 1 FROM x; SELECT 2 FROM y;
        GO
        CREATE TABLE db.s ON CLUSTER one (`c` Nullable(Int32) CODEC(ZSTD(1)), d Map(String, UInt8),
          INDEX i c TYPE minmax GRANULARITY 1, PRIMARY KEY (c)) ENGINE = ReplacingMergeTree ORDER BY c
        CREATE VIEW v (`a` Int32, `d` String) AS SELECT a, d FROM r INNER JOIN s ON b = c
        """);
  }

  @ParameterizedTest
  @MethodSource("dumps")
  void aDumpGivesItsTablesKeysAndViews(String dump) {
    Hypergraph read =
        Hyperwidth.read(Input.text("SELECT d FROM v WHERE a > 0").schema(Input.text(dump)));
    ReadQuery query = ReadQuery.of(read);
    assertEquals(List.of("r", "s"), query.tables());
    assertEquals(
        List.of("v.r.b", "v.s.c"),
        query.columns(0).stream().map(name -> name.replace("public.", "")).toList());
    assertEquals(List.of(0), query.keys().stream().map(ReadQuery.Key::edge).toList());
    assertEquals(List.of(), read.origin().warnings());
  }

  @ParameterizedTest
  @MethodSource("dumps")
  void theViewOfADumpIsItsOnlyQuery(String dump) {
    Hypergraph read = Hyperwidth.parse(dump);
    assertEquals(List.of(2, 3), List.of(read.edgeCount(), read.vertexCount()));
    assertEquals(
        dump.contains("PROCEDURE") || dump.contains("FUNCTION")
            ? List.of(ReadQuery.UNREAD)
            : List.of(),
        ReadQuery.of(read).omitted().stream().map(omission -> omission.reason()).toList());
  }
}
