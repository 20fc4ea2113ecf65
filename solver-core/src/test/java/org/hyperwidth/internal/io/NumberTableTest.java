package org.hyperwidth.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Set;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hypergraph has the names a, b, "x y" and "v 1". In the tables, ~ is a line end. */
class NumberTableTest {
  private static Map<String, Rational> read(String text) {
    return NumberTable.read(
        new Source("w", text.replace('~', '\n')), Set.of("a", "b", "x y", "v 1")::contains);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a 1,5~b 2                               | {a=3/2, b=2}
      v 1,5                                   | {v 1=5}
      a;1,5~b;2,125;                          | {a=3/2, b=17/8}
      a,"1,5"~b, 4,,                          | {a=3/2, b=4}
      x y 3~a = 1/3~b: 2                      | {x y=3, a=1/3, b=2}
      "x y" 3~"a","4"                         | {x y=3, a=4}
      Knoten,Gewicht~a,3                      | {a=3}
      Sizes of 2020~~id,name,weight,year~1,a,3,2020 | {a=3}
      a,3,a note~b,4,                         | {a=3, b=4}
      weight,name~1.5,a~2,b                   | {a=3/2, b=2}
      a 3 2020                                | {a=3}
      """)
  void reads(String text, String expected) {
    assertEquals(expected, read(text).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a,unknown~b,4 | w:1: 'unknown' is not a number
      a,1,5         | w:1: 1,5 may be one number or two columns
      a;1,000       | w:1: 1,000 may have a decimal comma
      a;1,5~b;1.000 | w:2: 1.000 has a point
      a,3~b         | w:2: expected a name and a number
      a,3~a,4       | w:2: a is listed twice
      """)
  void refuses(String text, String expected) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith(expected), message);
  }
}
