package org.hyperwidth.internal.query.datalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Query;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.query.Assembly;
import org.hyperwidth.internal.query.Draft;
import org.hyperwidth.internal.query.Unfolding;

/** Reads a rule or a program. The atoms of a body are edges, and its head names the outputs. */
public final class Datalog {
  private static final List<String> NECKS = List.of(":-", "<-", "?-", "←");
  // A list of more atoms than this is taken for a hypergraph, and not for the heads of one rule.
  private static final int MOST_HEADS = 3;

  private record Rule(
      String name, int line, List<Literal.Atom> heads, List<List<Literal>> bodies) {}

  private final Source source;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Draft> drafts = new ArrayList<>();
  private final Unfolding unfolding;
  private final boolean isClingo;
  private int bodyCount;

  private Datalog(Source source) {
    this.source = source;
    unfolding = new Unfolding(source.name, source.text.length());
    isClingo = Clingo.isOne(source);
  }

  /** Tells whether a directive or a rule comes first, or after some facts. */
  public static boolean isOne(Source source) {
    if (Clingo.isOne(source)) {
      return true;
    }
    try {
      Cursor cursor = new Cursor(source);
      for (int heads = 0; heads < MOST_HEADS && cursor.peek() >= 0; ) {
        if (Scanner.SOUFFLE
                .matcher(source.text)
                .region(cursor.position(), source.text.length())
                .lookingAt()
            || NECKS.stream().anyMatch(cursor::accept)) {
          return true;
        }
        cursor.name("the head", "(),:<>=!;\\");
        for (int depth = cursor.accept("(") ? 1 : 0; depth > 0; ) {
          if (cursor.accept("(")) {
            depth++;
          } else if (cursor.accept(")")) {
            depth--;
          } else if (!cursor.accept(",")) {
            cursor.name("a term", "(),");
          }
        }
        if (NECKS.stream().anyMatch(cursor::accept)) {
          return true;
        }
        heads =
            cursor.accept(".")
                ? 0
                : cursor.accept(",") || cursor.accept("<=") ? heads + 1 : MOST_HEADS;
      }
      return false;
    } catch (InputException noRule) {
      return false;
    }
  }

  /** Tells whether some line starts with a directive, whatever comes before. */
  public static boolean hasDirectives(Source source) {
    return Scanner.SOUFFLE.matcher(source.text).find();
  }

  public static Hypergraph read(Source source, Supplier<Hypergraph> released) {
    Datalog program = new Datalog(source);
    try {
      return Assembly.of(program.drafts(), released);
    } catch (InputException e) {
      throw program.isClingo
          ? new InputException(
              e.getMessage() + "; this is clingo, of which only plain rules are read")
          : e;
    }
  }

  private List<Draft> drafts() {
    boolean isSouffle = !isClingo && hasDirectives(source);
    Symbols text =
        new Symbols(
            source.name, Scanner.symbols(source, isSouffle, 1), source.lineAt(source.end()));
    clauses(
        isSouffle
            ? new Symbols(source.name, Macros.expand(text, unfolding), text.lastLine())
            : text);
    Terms terms = new Terms(isSouffle ? Terms.Marks.ANYTHING : marks(), isSouffle);
    rules.forEach(rule -> translate(rule, terms));
    if (drafts.stream().allMatch(draft -> draft.edgeCount() == 0)) {
      throw source.error(
          source.text.length(),
          "there is no rule with an atom in its body"
              + (drafts.isEmpty() ? "" : "; included files are not read"));
    }
    return drafts;
  }

  private void clauses(Symbols text) {
    for (int at = 0; at < text.size(); ) {
      Symbol first = text.get(at);
      if (first.kind() == Symbol.Kind.DIRECTIVE) {
        if (first.is(".include")) {
          leaveOut(first, "include " + text.between(at + 1, at + 2), "other files are not read");
        }
        at = Directives.end(text, at);
      } else if (first.is("}")) {
        at++;
      } else if (first.is("@") && text.get(at + 1).is("[")) {
        at = text.closer(at + 1) + 1;
      } else {
        int end = text.find(at, symbol -> symbol.is(".") || symbol.kind() == Symbol.Kind.DIRECTIVE);
        if (end < text.size() && !text.get(end).is(".")) {
          throw text.unexpected(end, "',' or '.'");
        }
        unfolding.reach(first.line());
        statement(text.between(at, end));
        if (end == text.size()) {
          source.warn("the final period is missing; check that the file is complete");
        }
        at = end + 1;
      }
    }
  }

  private void leaveOut(Symbol first, String text, String reason) {
    Draft draft = new Draft("", first.line());
    draft.omit(new Query.Omission(source.name, first.line(), text, reason), null, null);
    drafts.add(draft);
  }

  private void statement(Symbols text) {
    if (isClingo && text.get(0).is("#")) {
      if (text.get(1).is("include") || text.list().stream().anyMatch(symbol -> symbol.is(":"))) {
        leaveOut(text.get(0), text.toString(), ReadQuery.UNREAD);
      }
    } else if (!text.get(0).is(":-")
        || !text.get(1).text().matches("dynamic|discontiguous|multifile|table")
        || text.get(2).is("(")) {
      clause(isClingo ? Clingo.plain(text) : text);
    }
  }

  private void clause(Symbols text) {
    int neck =
        text.find(0, symbol -> symbol.kind() == Symbol.Kind.MARK && NECKS.contains(symbol.text()));
    Symbols head = text.between(0, neck);
    List<Literal.Atom> heads =
        neck < text.size() && neck <= 1
            ? List.of()
            : head.split(symbol -> symbol.is(",") || symbol.is("<=")).stream()
                .map(Literal::atom)
                .toList();
    // A fact has a body only in an aggregate.
    List<List<Literal>> bodies =
        neck < text.size()
            ? Literal.alternatives(text.from(neck + 1), unfolding)
            : List.of(List.of());
    if (head.find(0, symbol -> symbol.is("<=")) < head.size()) {
      // Under subsumption, both heads are matched against the relation.
      bodies =
          bodies.stream()
              .map(body -> Stream.concat(heads.stream(), body.stream()).toList())
              .toList();
    }
    if (neck < text.size() || text.list().stream().anyMatch(symbol -> symbol.is(":"))) {
      rules.add(
          new Rule(neck == 0 ? "query" : text.get(0).text(), text.get(0).line(), heads, bodies));
    }
  }

  private Terms.Marks marks() {
    List<Symbol> words =
        rules.stream()
            .flatMap(
                rule ->
                    Stream.concat(rule.bodies.stream().flatMap(List::stream), rule.heads.stream()))
            .flatMap(
                literal ->
                    literal instanceof Literal.Atom atom ? atom.terms().stream() : Stream.empty())
            .flatMap(
                term ->
                    IntStream.range(0, term.size())
                        .filter(
                            at ->
                                term.get(at).kind() == Symbol.Kind.NAME
                                    && !term.get(at + 1).is("("))
                        .mapToObj(term::get))
            .toList();
    Terms terms =
        new Terms(
            words.stream()
                .map(Terms::marks)
                .reduce(Terms.Marks.ANYTHING, BinaryOperator.maxBy(Comparator.naturalOrder())),
            false);
    words.stream()
        .filter(word -> !terms.isVariable(word))
        .findFirst()
        .ifPresent(
            word ->
                source.warn(
                    (Terms.marks(word) == Terms.Marks.CAPITAL
                            ? "beside ?variables, terms"
                            : "lower-case terms")
                        + " such as "
                        + word.text()
                        + " are read as constants"));
    return terms.marks();
  }

  private void translate(Rule rule, Terms terms) {
    unfolding.reach(rule.line);
    Draft draft = new Draft(rule.name, rule.line);
    List<Symbols> outputs = rule.heads.stream().flatMap(head -> head.terms().stream()).toList();
    rule.bodies.forEach(
        body -> new Body(draft, terms, unfolding, () -> ++bodyCount, Set.of()).read(body, outputs));
    if (!draft.isEmpty()) {
      drafts.add(draft);
    }
  }
}
