package org.hyperwidth.internal.query.datalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hyperwidth.Fixtures;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Query;
import org.hyperwidth.internal.format.hypergraph.HypergraphReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatalogTest {
  private static final String PROGRAM =
      """
      #include "more.dl"
      #define CLOSED(a, b) e(b, a)
      #ifdef UNSET
      lost(x) :- e(x, x).
      #endif
      .type Node <: number
      .type Tree = Leaf {} | Fork {l: Tree, r: Tree}
      .decl e(x: Node, Y: Node) btree choice-domain x
      .input e(IO=file, filename="e.facts")
      e(1, 2). e(2, 3).
      .comp Graph<T> : Base {
        .decl path(x: T, y: T)
        path(x, Z) :- path(x, y), e(y, Z), x % 2 = 0.
        .plan 0:(2,1)
      }
      .init g = Graph<Node>
      tri(x), seen(x) :- g.path(x, y), e(y, Z), CLOSED(x, Z).
      .output tri
      """;

  private static Result solve(String text) {
    return Fixtures.LIBRARY.solve(Hyperwidth.parse(text), Request.width("ghw"));
  }

  @Test
  void eachRuleOfAProgramGetsItsWidth() {
    Result result = solve(PROGRAM);
    assertEquals(
        List.of("path 13 1", "tri 17 2"),
        result.parts().stream()
            .map(part -> part.name() + " " + part.line() + " " + part.upper())
            .toList());
    assertEquals(
        List.of("include \"more.dl\""),
        result.omitted().stream().map(Query.Omission::text).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          e(1,2). q(x) :- e(x,y), e(y,z), e(z,x). | 2 |
          q(x) :- e(x,y), e(y,z), e(z,x), x = 7. | 1 |
          q(x) :- e(x,y), e(y,z), e(z,w), as(w, number) = x. | 2 |
          q(x) :- e(x,y), e(y,z), (f(z) ; g(x), e(z,x)). | 2 |
          q(x) :- e(x,y), (e(y,z) ; e(z,x)). | 1 |
          q(x) :- e([x,[y,_]]), f(y,z), f(z,x). | 2 |
          q(x) :- p = [x,y], e($Pair(p, 1)), f(y,z), f(z,x). | 2 |
          q(p) :- e(x,y), f(y,z), p = [x,z]. | 1 |
          q(w) :- e(x,y), e(y,z), w = x + z. | 1 |
          q(w) :- e(x,y), e(y,z), w = x + z, w < 9. | 1 | w < 9
          q(x) :- e(x,y), e(y,z), e(z,x+1). | 1 | x+1
          q(x) :- e(x,y), e(y,z), !e(z,x), x != y. | 1 | !e(z,x)
          q(n) :- e(x,y), e(y,z), n = count : { e(z,x) }. | 2 |
          q(n) :- e(x,y), n = sum z : { e(y,z), e(z,x) }. | 2 |
          q(n) :- e(x,y), n = max(x, y), n = min w : f(w). | 1 |
          e(x,y) <= e(y,z) :- e(z,x). | 2 |
          q(x) :- e(x,y), !!e(y,z), !(!e(z,x)). | 2 |
          q(x) :- e(x,y), e(y,z), !(e(z,x) ; !f(z)). | 1 | e(z,x)
          q(x) :- e(x,y), !(!e(y,z), !e(z,x)). | 1 |
          q(?x) :- e(?x,?y), e(?y,Z), e(Z,?x). | 1 |
          q@1(x) :- a+b(x,y), 2nd(y,z), *(z,x). | 2 |
          q(A) :- e(A,B), H is B // 2, e(B,C), A =\\= 0, ! , e(C,A). | 2 |
          q(A) :- e(f(A,B)), e(B-C) -> e((C,A)). | 2 |
          q(A) :- e(A,B), e(B,C), dif(C,A). | 1 | dif(C,A)
          q(L) :- e(X,X), findall(A, (e(A,B), e(B,A)), L). | 1 | findall(A, (e(A,B), e(B,A)), L)
          q(X) :- e(a,b), e(b,c), e(c,a), f(X+1). | 1 |
          """)
  void readsTheBodyOfARule(String text, String width, String omitted) {
    Result result = solve(text);
    assertEquals(width, result.upper().toString());
    assertEquals(
        omitted == null ? List.of() : List.of(omitted),
        result.omitted().stream().map(Query.Omission::text).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "defined(A) && !defined B; 2",
        "defined(B) || A > 2 * 2; 1",
        "(A - 3 == 0) && A >= 0x3; 2",
        "!A || -A > UNSET; 1"
      })
  void followsTheConditionOfAnIf(String condition, String width) {
    assertEquals(
        width,
        solve(
                "#define A 3\n#if 0\n#elif "
                    + condition
                    + "\nq(x) :- e(x,y), e(y,z), e(z,x).\n#else\nq(x) :- e(x,x).\n#endif")
            .upper()
            .toString());
  }

  @Test
  void readsThePlainRulesOfClingoAndRefusesTheOthersByName() {
    assertEquals(
        "2",
        solve("%*\n{ a } :- b.\n*%\nq(X) :- e(X,Y); e(Y,Z); e(Z,X).\n#show q/1.")
            .upper()
            .toString());
    assertEquals(
        "2",
        solve("p(X) :- e(X,X).\n%*** Prolog\nq(X) :- e(X,Y), e(Y,Z), e(Z,X).\n%***%")
            .upper()
            .toString());
    assertEquals(
        1, solve("#show p/1. p(X) :- e(X,X).\n#show X : e(X,Y), e(Y,X).").omitted().size());
    for (String rule :
        List.of("q(X) :- e(X;Y).", "q(X) :- e(X,Y) : f(Y).", "q(N) :- N = #count { X : e(X) }.")) {
      assertTrue(
          assertThrows(InputException.class, () -> solve(rule + "\n#show q/1."))
              .getMessage()
              .contains("clingo"),
          rule);
    }
  }

  @Test
  void aMutatedProgramGivesAResultOrAClearError() {
    Fixtures.assertSurvivesMutations(
        PROGRAM + "q(n) :- e([x,y], $A(z)), (n = sum w : { e(w, x) } ; !f(n)).",
        HypergraphReader::read);
  }
}
