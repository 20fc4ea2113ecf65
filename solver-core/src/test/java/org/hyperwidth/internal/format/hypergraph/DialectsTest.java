package org.hyperwidth.internal.format.hypergraph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.Fixtures;
import org.hyperwidth.HypergraphFormat;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Input;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as other tools and people write them. In the tables, ~ is a line end. */
class DialectsTest {
  private static Hypergraph read(String name, String text) {
    return HypergraphReader.read(new Source(name, text.replace('~', '\n')));
  }

  private static String edges(Hypergraph h) {
    return IntStream.range(0, h.edgeCount())
        .mapToObj(
            e ->
                h.edge(e).stream()
                    .mapToObj(h::vertexName)
                    .sorted()
                    .collect(Collectors.joining("-")))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      f        | p edge 3 4~e 1 2~e 2 3                     | dimacs   | 1-2 2-3     | counts each edge twice
      f        | p edge 3 2~e 1 2~e 2 1~e 2 3~e 3 2         | dimacs   | 1-2 2-3     |
      f        | p 3 2~e 0 1~e 1 2                          | dimacs   | 0-1 1-2     |
      f        | P EDGE 3 1~x k 3~v 1 0 0~E 1 3             | dimacs   | 1-3         |
      f        | p edge 3 2~e 1 2 17~e 2 3 1                | dimacs   | 1-2 2-3     | weight
      f        | p edge 3 2~e 1 2 0.5~e 2 3 1               | dimacs   | 1-2 2-3     | weight
      f.col    | p edge 4 2~e 1 2 4~e 2 3 1                 | dimacs   | 1-2 2-3     | weight
      f.edge   | p edge 4 2~e 1 2 4~e 2 3 1                 | dimacs   | 1-2-3 1-2-4 |
      f        | p edge 4 2~e 1 2 4~e 2 3 1                 | dimacs   | 1-2-3 1-2-4 | --from weighted-dimacs
      f        | p edge 4 2~e 1 2 4~e 2 3                   | dimacs   | 1-2-4 2-3   |
      f        | p sp 3 2~a 1 2 3~a 2 3 1                   | weighted-dimacs | 1-2 2-3 | weight
      f        | p tw 3 2~0 1~1 2                           | gr       | 0-1 1-2     |
      f        | p tw 4 2~1 2 3~3 4                         | gr       | 1-2-3 3-4   |
      f        | p htd 3 2~0 0 1~1 1 2                      | hgr      | 0-1 1-2     |
      f        | p cnf 3 2~w 1 0.25~1 -2 0~x2 3 0           | cnf      | 1-2 2-3     | weights
      f        | p cnf 3 1~a 1 0~e 2 3 0~1 -3 0             | cnf      | 1-3         | quantifiers
      f        | p wcnf 3 2 99999999999~99999999999 1 -2 0~3 2 3 0 | wcnf | 1-2 2-3  | weights
      f        | p wcnf 3 1~w 1 0.5 0~1 -2 0                | wcnf     | 1-2         | weights
      f        | c new~3 1 -2 0~h 2 3 0                     | wcnf     | 1-2 2-3     | weights
      f.wcnf   | 3 1 2 0~1 2 3 0                            | wcnf     | 1-2 2-3     | weights
      f        | %%MatrixMarket matrix coordinate real general~3 3 4~1 1 .5~1 2 1~2 1 1~3 2 7 | mtx | 1-2 2-3 | undirected
      f        | %%MatrixMarket matrix coordinate pattern general~2 3 4~1 1~1 2~1 3~2 3 | mtx | 1-2-3 3 | not square
      f        | BAYES~3~2 2 2~2~1 0~3 0 1 2~2 .5 .5~8~1 0 1 0~1 0 1 0 | uai | 0 0-1-2 |
      f.graph  | 4 3~2~1 3~2 4~3                            | metis    | 1-2 2-3 3-4 |
      f        | 4 3~2~1 3~2 4~3                            | metis    | 1-2 2-3 3-4 |
      f.graph  | % isolated~4 1~~3~2                        | metis    | 2-3         |
      f.graph  | 3 2 11~5 2 9~6 1 9 3 8~7 2 8               | metis    | 1-2 2-3     | weights
      f.graph  | 3 3~2 3~1 3~1 2                            | metis    | 1-2 1-3 2-3 |
      f.hgr    | 3 3~2 3~1 3~1 2                            | hmetis   | 1-2 1-3 2-3 |
      f        | 4 6~2 3 4~1 3 4~1 2 4~1 2 3                | hmetis   | 1-2-3 1-2-4 1-3-4 2-3-4 | --from metis
      f        | # Nodes: 3 Edges: 3~0\\t1~1\\t0~1\\t2         | edgelist | 0-1 1-2     |
      f        | a c {}~c b {'weight': 2, 'x': (1, 2)}      | edgelist | a-c b-c     |
      f        | 1 2 0.5~2 3 1e3                            | edgelist | 1-2 2-3     | weight
      f        | c made by hand~1 2~2 3                     | edgelist | 1-2 2-3     |
      f        | 4 3~1 2~2 3~3 4                            | edgelist | 1-2 2-3 3-4 | numbers of vertices
      f.graph  | 90 7~1 2~2 7                               | edgelist | 1-2 2-7 7-90 | truncated
      f.csv    | My graph;;~;;~Id;Target;Source;~1;"a;x";b;~2;b;c; | edgelist | a;x-b b-c |
      f.csv    | links,rechts~1,2~2,3                       | edgelist | 1-2 2-3     | header
      f.csv    | c,p~p,e                                    | edgelist | c-p e-p     |
      """)
  void reads(String name, String text, String format, String expected, String warning) {
    Hypergraph h = read(name, text.replace("\\t", "\t"));
    assertEquals(List.of(format, expected), List.of(h.origin().format(), edges(h)));
    List<String> warnings = h.origin().warnings();
    assertTrue(
        warning == null ? warnings.isEmpty() : warnings.toString().contains(warning),
        warnings.toString());
    Fixtures.assertSurvivesMutations(text.replace('~', '\n') + "\n", HypergraphReader::read);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      f       | p cnf 3 3~1 2 0~2 3 0              | promises 3 clauses, but the file has 2; is it truncated? (read as cnf)
      f       | p edge 4 5~e 1 2~e 2 3             | promises 5 edges
      f       | p edge 4 4~e 1 2~e 2 1             | promises 4 edges
      f       | p tw 2 2~0 1~1 2                   | f:2: there is both a vertex 0 and a vertex 2
      f       | p edge 4 2~e 1 2 3 9~e 1 2         | f:2: vertex 9 is outside
      f.graph | 4 4~2 4~1 3~2 4                    | promises 4 vertices, but the file has 3; is it truncated? (read as metis
      f       | 3 3~1 2~2 3                        | (read as hmetis; it fits --from edgelist)
      f.hgr   | 2 3~1 2~2 4                        | vertex 4 is outside 1 to 3 (read as hmetis
      f       | # Nodes: 3 Edges: 9~0 1~1 2        | promises 9 edges
      f       | a b~b c~c                          | f:3: expected the two ends
      f       | a b c~b c d                        | (read as edgelist)
      f       | e 1 2~e 2 3                        | without their line 'p edge
      f       | 1 -2 0~2 3 0                       | without their line 'p cnf
      f       | MARKOV~2~2 2~1~2 0 1~4~1 1         | truncated? (read as uai)
      f       | %%MatrixMarket matrix coordinate pattern symmetric~3 3 2~2 1 | promises 2 entries
      f       | %%MatrixMarket matrix array real general~1 1~1 | dense Matrix Market array
      f       | <?xml version="1.0"?>~<graphml/>   | this is XML
      f       | // made by dot~digraph g {~a -> b~} | f:2: this is Graphviz DOT
      f       | net~{~}~node a { states = (x); }   | this is Hugin
      f       | *Vertices 2~*Edges~1 2             | this is Pajek
      f       | s td 1 2 2~b 1 1 2                 | this is a decomposition
      f       | p ocr 2 2 1~1 3                    | 'p ocr' is not read
      """)
  void refuses(String name, String text, String expected) {
    String message = assertThrows(InputException.class, () -> read(name, text)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aNamedFormatSettlesAnAmbiguousFile() {
    Input file = Input.text("p edge 4 1\ne 1 2 4\n");
    assertEquals("1-2", edges(Hyperwidth.read(file.format(HypergraphFormat.WEIGHTED_DIMACS))));
    assertEquals(
        List.of(), Hyperwidth.read(file.format(HypergraphFormat.DIMACS)).origin().warnings());
  }

  @Test
  void aTableKeepsItsSeparatorAndNeedsBothEnds() {
    Hypergraph h = Hyperwidth.parse("source,target\na,b\tc\nb\tc,d\n");
    assertEquals(List.of(3, 1), List.of(h.vertexCount(), h.findVertex("b\tc")));
    assertTrue(
        assertThrows(InputException.class, () -> Hyperwidth.parse("source,weight\na,1\nb,2\n"))
            .getMessage()
            .contains("only one end"));
  }
}
