package org.hyperwidth.api;

import java.util.List;

/**
 * What the vertices and edges of a hypergraph stand for, if it was read from SQL or Datalog. Only
 * the library implements this. Since API 1.1.0.
 */
public interface Query {
  /**
   * A predicate that links relations, and that the hypergraph does not show.
   *
   * @param file the query's file, or the schema's for a predicate in one of its views
   * @param line where it starts
   * @param text the predicate
   * @param reason why it is left out
   */
  record Omission(String file, int line, String text, String reason) {}

  /** Returns all that is left out, in the order of reading. */
  List<Omission> omitted();

  /** Returns the columns or variables that the query equates to make a vertex. */
  List<String> columns(int vertex);

  /** Returns the name of the table or predicate behind an edge, or else the name of the edge. */
  String table(int edge);
}
