package org.hyperwidth.internal.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.Dialect;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.Request;
import org.hyperwidth.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UnfoldingTest {
  private static String levels(String first, IntFunction<String> level, String last) {
    return first
        + IntStream.rangeClosed(1, 40).mapToObj(level).collect(Collectors.joining())
        + last;
  }

  static Stream<String> doublings() {
    return Stream.of(
        levels(
            "WITH c0 AS (SELECT a, b FROM e)",
            i -> ", c%d AS (SELECT * FROM c%d x, c%<d y)".formatted(i, i - 1),
            " SELECT 1 FROM c40"),
        levels(
            "WITH c0 AS (SELECT 1 AS a)",
            i -> ", c%d AS (SELECT x.a FROM c%d x, c%<d y)".formatted(i, i - 1),
            " SELECT 1 FROM c40, e"),
        levels(
            "WITH c0 AS (SELECT a FROM e)",
            i ->
                ", c%d AS (SELECT (SELECT a FROM c%d) + (SELECT a FROM c%<d) AS a FROM e)"
                    .formatted(i, i - 1),
            " SELECT 1 FROM c40"),
        levels(
            ".decl r(a:number)\n#define M0 r(x)\n",
            i -> "#define M%d M%d, M%<d\n".formatted(i, i - 1),
            "q(x) :- M40."),
        levels(
            ".decl r(a:number)\n#define C(x) x##x\n#define T(x) C(x)\nq(a) :- r(",
            i -> "T(",
            "b" + ")".repeat(41) + "."),
        levels(
            ".decl r(a:number)\nq(n) :- n = ",
            i -> "count : { (r(x) ; r(y)), m = ",
            "1" + " }".repeat(40) + "."));
  }

  @ParameterizedTest
  @MethodSource("doublings")
  void aTextThatDoublesWithEachLineIsRefused(String text) {
    String message = assertThrows(InputException.class, () -> Hyperwidth.parse(text)).getMessage();
    assertTrue(message.contains("unfolds to more than the limit"), message);
  }

  @Test
  void anExpressionThatDoublesIsReadOnceAndNeverWrittenOut() {
    for (String sql :
        List.of(
            levels(
                "CREATE TABLE e (a int, b int); WITH c0 AS (SELECT a, b FROM e)",
                i -> ", c%d AS (SELECT a, b + b AS b FROM c%d)".formatted(i, i - 1),
                " SELECT x.b FROM c40 x, e y WHERE x.a = y.b"),
            levels(
                "CREATE TABLE e (a int, b int); SELECT x.a AS c0",
                i -> ", c%d + c%<d AS c%d".formatted(i - 1, i),
                " FROM e x, e y WHERE x.a = y.b"))) {
      assertEquals(2, Hyperwidth.parse(sql).edgeCount());
      assertTrue(
          Fixtures.LIBRARY
              .plan(Input.text(sql), Dialect.DUCKDB, Request.width("ghw"))
              .warnings()
              .toString()
              .contains("unfolds to more than the limit"));
    }
  }

  @Test
  void eachBlowUpOfTheCorpusIsAnsweredOrMeetsALimit() throws IOException {
    try (Stream<Path> files = Files.list(Fixtures.corpus("blow-ups"))) {
      for (Path file : files.toList()) {
        try {
          assertTrue(Hyperwidth.read(file).edgeCount() < 10, file.toString());
        } catch (InputException e) {
          assertTrue(e.getMessage().contains("than the limit"), e.getMessage());
        }
      }
    }
  }
}
