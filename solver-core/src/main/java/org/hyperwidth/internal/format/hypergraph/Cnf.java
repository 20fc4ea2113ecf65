package org.hyperwidth.internal.format.hypergraph;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.internal.graph.IntList;
import org.hyperwidth.internal.io.Limits;
import org.hyperwidth.internal.io.Lines;
import org.hyperwidth.internal.io.Source;

/** Formulas in DIMACS CNF and its relatives. Each clause is an edge over its variables. */
final class Cnf {
  private final Lines lines;
  private final boolean hasHeader;
  private final int variableLimit;
  private final int clauseCount;
  private final boolean clausesHaveWeights;
  private final List<VertexSet> clauses = new ArrayList<>();
  private final IntList clause = new IntList();
  private boolean isOpen;
  private int largestVariable;

  private Cnf(Source source, boolean weighted) {
    lines = new Lines(source);
    boolean any = lines.next();
    hasHeader = any && (lines.accept("p") || lines.accept("P"));
    String kind = hasHeader ? Dimacs.kind(lines) : "wcnf";
    if (!any || !kind.endsWith("cnf") || kind.startsWith("w") != weighted) {
      throw lines.error(
          "expected the line 'p " + (weighted ? "wcnf" : "cnf") + " VARIABLES CLAUSES' first");
    }
    variableLimit = hasHeader ? lines.count("variables") : Limits.COUNT;
    clauseCount = hasHeader ? lines.count("clauses") : Limits.COUNT;
    if (hasHeader && !kind.equals("cnf") && lines.hasWord()) {
      lines.rational("the weight of a hard clause");
    }
    if (hasHeader) {
      lines.expectEnd();
    }
    // Model counters write "p wcnf" too, and put their weights on lines of their own.
    clausesHaveWeights = weighted && !Pattern.compile("(?m)^\\h*w\\h").matcher(source.text).find();
  }

  static Hypergraph read(Source source, boolean weighted) {
    return new Cnf(source, weighted).read();
  }

  private Hypergraph read() {
    for (boolean more = !hasHeader || lines.next(); more; more = lines.next()) {
      if (!isOpen && (lines.accept("w") || lines.accept("vp"))) {
        lines.source.warn("the weights are left out");
      } else if (!isOpen && Stream.of("a", "e", "d", "r").anyMatch(lines::accept)) {
        lines.source.warn("the quantifiers are left out");
      } else {
        readLiterals();
      }
    }
    if (isOpen) {
      throw lines.error("the last clause does not end in 0; is the file truncated?");
    }
    if (hasHeader) {
      lines.expectCount(clauseCount, clauses.size(), "clauses");
    }
    return Hypergraph.numbered(hasHeader ? variableLimit : largestVariable, clauses);
  }

  private void readLiterals() {
    while (lines.hasWord()) {
      if (!isOpen && lines.peek() == 'x') {
        // A parity constraint has the same variables as a clause.
        lines.skipCharacter();
        isOpen = true;
      } else if (!isOpen && clausesHaveWeights) {
        if (!lines.accept("h") && lines.rational("the weight of a clause").signum() < 0) {
          throw lines.error("the weight of a clause is negative");
        }
        lines.source.warn("the weights are left out");
        isOpen = true;
      } else {
        add(lines.number("literal", -variableLimit, variableLimit));
      }
    }
  }

  private void add(int literal) {
    if (literal != 0) {
      clause.add(Math.abs(literal) - 1);
      largestVariable = Math.max(largestVariable, Math.abs(literal));
    } else if (isOpen || clauses.size() < clauseCount) {
      // SATLIB's files end in one more 0 than they have clauses.
      if (clauses.size() == clauseCount) {
        lines.expectCount(clauseCount, clauseCount + 1, "clauses");
      }
      clauses.add(VertexSet.of(clause.toArray()));
      clause.truncate(0);
    }
    isOpen = literal != 0;
  }
}
