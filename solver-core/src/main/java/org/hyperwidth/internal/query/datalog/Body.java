package org.hyperwidth.internal.query.datalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperwidth.api.Query;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.Unfolding;
import org.jspecify.annotations.Nullable;

/** Turns one conjunction into edges. Each aggregate in it is an edge, and a body of its own. */
final class Body {
  /** A condition on some variables, of which the first may be defined by it. */
  private record Constraint(
      @Nullable String target, Set<String> variables, Symbols text, String reason) {}

  private final Draft draft;
  private final Terms terms;
  private final Unfolding unfolding;
  private final IntSupplier numbers;
  private final int number;
  private final String prefix;
  // The variables that an enclosing body binds.
  private final Set<String> outer;
  private final Set<String> mentioned = new LinkedHashSet<>();
  private final List<Draft.Edge> edges = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final Map<String, Set<String>> definitions = new HashMap<>();
  private int anonymous;

  Body(Draft draft, Terms terms, Unfolding unfolding, IntSupplier numbers, Set<String> outer) {
    this.unfolding = unfolding;
    this.draft = draft;
    this.terms = terms;
    this.numbers = numbers;
    this.outer = outer;
    number = numbers.getAsInt();
    prefix = number == 1 ? "" : "q" + number + ".";
  }

  void read(List<Literal> literals, List<Symbols> outputs) {
    unfolding.spend((long) Unfolding.TABLE * (1 + literals.size()));
    Map<Symbols, String> computed = new LinkedHashMap<>();
    for (Literal literal : literals) {
      if (literal instanceof Literal.Atom atom && !isBuiltIn(atom)) {
        Draft.Edge edge = draft.edge(prefix + atom.name(), atom.name(), number, null);
        edges.add(edge);
        atom.terms().forEach(term -> match(term, edge, computed));
      }
    }
    unpackPatterns(literals, computed);
    literals.stream()
        .map(this::goals)
        .filter(Objects::nonNull)
        .forEach(
            text ->
                draft.omit(
                    new Query.Omission(
                        text.file(), text.get(0).line(), text.toString(), ReadQuery.UNREAD),
                    null,
                    null));
    List<Literal.Equality> equalities = new ArrayList<>();
    for (Literal literal : literals) {
      if (literal instanceof Literal.Equality equality && !join(equality)) {
        equalities.add(equality);
      }
    }
    // A record may be taken apart by an earlier equality than the one that binds it.
    while (equalities.removeIf(
        equality ->
            unpack(equality.left(), equality.right(), computed)
                || unpack(equality.right(), equality.left(), computed))) {}
    computed.forEach(
        (term, vertex) ->
            constraints.add(new Constraint(vertex, inputs(term), term, "it is computed")));
    equalities.forEach(this::equate);
    for (Literal literal : literals) {
      if (literal instanceof Literal.Test test) {
        constraints.add(new Constraint(null, inputs(test.text()), test.text(), test.reason()));
      } else if (literal instanceof Literal.Atom atom && isBuiltIn(atom)) {
        constraints.add(
            new Constraint(null, inputs(atom.text()), atom.text(), "it is a comparison"));
      }
    }
    settle();
    outputs.forEach(output -> resolved(inputs(output)).forEach(draft::output));
  }

  private boolean isBuiltIn(Literal.Atom atom) {
    return atom.name().matches(terms.isSouffle() ? "match|contains" : "dif");
  }

  /** Returns the text of a literal of Prolog that holds a body of its own, or else null. */
  private @Nullable Symbols goals(Literal literal) {
    if (literal instanceof Literal.Atom atom && !terms.isSouffle()) {
      boolean calls =
          atom.name().matches("findall|forall|once|ignore|call|catch|bagof|setof|aggregate_all|not")
              && atom.terms().stream().anyMatch(term -> term.size() > 1);
      return calls ? atom.text() : null;
    }
    return literal instanceof Literal.Test test
            && test.text().get(0).is("\\+")
            && test.text().isGroupFrom(1, "(")
            && test.text().inside(1).arguments().size() > 1
        ? test.text()
        : null;
  }

  /**
   * A term with a variable that nothing else gives a value cannot be worked out. It is matched, as
   * a record is.
   */
  private void unpackPatterns(List<Literal> literals, Map<Symbols, String> computed) {
    Set<String> given = new HashSet<>(mentioned);
    given.addAll(outer);
    for (Literal literal : literals) {
      if (literal instanceof Literal.Equality equality) {
        given.addAll(terms.content(equality.text()).variables());
      }
    }
    for (Symbols term : List.copyOf(computed.keySet())) {
      Set<String> variables = terms.content(term).variables();
      if (!given.containsAll(variables)) {
        String whole = computed.remove(term);
        edges.stream()
            .filter(edge -> edge.columns().remove(whole))
            .forEach(edge -> variables.forEach(variable -> edge.columns().add(vertex(variable))));
      }
    }
  }

  private String vertex(String variable) {
    mentioned.add(variable);
    return prefix + variable;
  }

  /** A record determines its fields, so they belong to the atom that holds it. */
  private void match(Symbols term, Draft.Edge edge, Map<Symbols, String> computed) {
    String variable = terms.variable(term);
    List<Symbols> fields = Terms.fields(term);
    Terms.Content content = terms.content(term);
    if (variable != null) {
      edge.columns()
          .add(variable.equals("_") ? prefix + "_(" + ++anonymous + ")" : vertex(variable));
    } else if (fields != null) {
      fields.forEach(field -> match(field, edge, computed));
    } else if (!content.variables().isEmpty() || !content.aggregates().isEmpty()) {
      edge.columns().add(computed.computeIfAbsent(term, unused -> prefix + term));
    }
  }

  private boolean join(Literal.Equality equality) {
    String left = terms.variable(equality.left());
    String right = terms.variable(equality.right());
    if (left != null && right != null && !left.equals("_") && !right.equals("_")) {
      draft.join(vertex(left), vertex(right));
    }
    return left != null && right != null;
  }

  private List<Draft.Edge> holders(String vertex) {
    String wanted = draft.representative(vertex);
    return edges.stream()
        .filter(
            edge ->
                edge.columns().stream().anyMatch(own -> draft.representative(own).equals(wanted)))
        .toList();
  }

  private boolean unpack(Symbols whole, Symbols record, Map<Symbols, String> computed) {
    String variable = terms.variable(whole);
    if (variable == null
        || Terms.fields(record) == null
        || terms.content(record).variables().isEmpty()) {
      return false;
    }
    List<Draft.Edge> holders = holders(vertex(variable));
    holders.forEach(edge -> match(record, edge, computed));
    return !holders.isEmpty();
  }

  private void equate(Literal.Equality equality) {
    String left = terms.variable(equality.left());
    String variable = left != null ? left : terms.variable(equality.right());
    Symbols value =
        variable == null ? equality.text() : left != null ? equality.right() : equality.left();
    Set<String> inputs = inputs(value);
    boolean isGenerated =
        value.list().stream()
            .anyMatch(
                symbol ->
                    Stream.of("range", "_", "min", "max", "autoinc", "random")
                        .anyMatch(symbol::is));
    if (variable != null && inputs.isEmpty() && !isGenerated) {
      draft.fix(vertex(variable));
    } else {
      constraints.add(
          new Constraint(
              variable == null ? null : vertex(variable),
              inputs,
              equality.text(),
              "it is no plain equality of variables"));
    }
  }

  /** Returns the vertices that a term depends on, and reads its aggregates. */
  private Set<String> inputs(Symbols term) {
    Terms.Content content = terms.content(term);
    Set<String> inputs =
        content.variables().stream()
            .map(this::vertex)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    content.aggregates().forEach(aggregate -> inputs.addAll(aggregate(aggregate)));
    return inputs;
  }

  private Set<String> aggregate(Terms.Aggregate aggregate) {
    Set<String> visible = new HashSet<>(outer);
    mentioned.stream()
        .filter(variable -> !holders(prefix + variable).isEmpty())
        .forEach(visible::add);
    Set<String> shared = new LinkedHashSet<>();
    int first = 0;
    for (List<Literal> literals : Literal.alternatives(aggregate.body(), unfolding)) {
      Body inner = new Body(draft, terms, unfolding, numbers, visible);
      first = first == 0 ? inner.number : first;
      inner.read(literals, List.of());
      inner.inputs(aggregate.value());
      Set<String> context = new LinkedHashSet<>();
      for (String variable : inner.mentioned.stream().filter(visible::contains).toList()) {
        shared.add(vertex(variable));
        context.add(inner.prefix + variable);
        draft.standIn(inner.prefix + variable, vertex(variable));
      }
      context.forEach(draft::output);
      draft.context(inner.prefix + "outer", inner.number, context);
    }
    if (!shared.isEmpty()) {
      String name = prefix + "aggregate" + first;
      Draft.Edge edge = draft.edge(name, name, number, null);
      edge.columns().addAll(shared);
      edges.add(edge);
    }
    return shared;
  }

  /**
   * An equality that gives a new variable its value restricts nothing. The others may be left out.
   */
  private void settle() {
    List<Constraint> restrictions = new ArrayList<>();
    for (Constraint constraint : constraints) {
      String target = constraint.target;
      boolean defines =
          target != null
              && !isBound(target)
              && definitions.putIfAbsent(draft.representative(target), constraint.variables)
                  == null;
      if (!defines) {
        restrictions.add(constraint);
      }
    }
    for (Constraint constraint : restrictions) {
      Set<String> all = new LinkedHashSet<>(constraint.variables);
      if (constraint.target != null) {
        all.add(constraint.target);
      }
      Set<String> vertices = resolved(all);
      List<Draft.Edge> common = new ArrayList<>(edges);
      vertices.forEach(vertex -> common.retainAll(holders(vertex)));
      if (vertices.size() > 1 && common.isEmpty()) {
        Symbols text = constraint.text;
        draft.omit(
            new Query.Omission(text.file(), text.get(0).line(), text.toString(), constraint.reason),
            vertices,
            null);
      }
    }
  }

  private boolean isBound(String vertex) {
    return !holders(vertex).isEmpty() || outer.contains(vertex.substring(prefix.length()));
  }

  /** Replaces defined variables by those that they are computed from. */
  private Set<String> resolved(Set<String> vertices) {
    Set<String> bound = new LinkedHashSet<>();
    List<String> pending = new ArrayList<>(vertices);
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < pending.size(); i++) {
      String vertex = pending.get(i);
      if (seen.add(draft.representative(vertex))) {
        pending.addAll(definitions.getOrDefault(draft.representative(vertex), Set.of()));
        if (isBound(vertex)) {
          bound.add(vertex);
        }
      }
    }
    return bound;
  }
}
