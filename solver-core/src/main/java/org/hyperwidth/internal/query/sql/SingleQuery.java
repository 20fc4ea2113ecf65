package org.hyperwidth.internal.query.sql;

import java.util.List;
import java.util.function.Supplier;
import net.sf.jsqlparser.statement.select.Select;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.Unfolding;
import org.hyperwidth.internal.query.tree.Bound;
import org.hyperwidth.internal.query.tree.Flavour;
import org.hyperwidth.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The one SELECT of a file, bound under the rules of a database.
 *
 * @param written its text, letter for letter
 * @param tree binds it, or says why it cannot
 */
public record SingleQuery(String written, int line, Supplier<Bound> tree, Unfolding unfolding) {
  /** Refuses a file that has no SELECT, a second query, or one that cannot be parsed. */
  public static SingleQuery read(
      Source source, @Nullable SqlSchema schema, Flavour flavour, Run run) {
    List<Tokens> statements = Script.split(source, flavour).statements();
    List<Tokens> queries =
        statements.stream()
            .filter(one -> !Definitions.isOne(one) && !Queries.in(one).isEmpty())
            .toList();
    if (queries.size() != 1) {
      throw queries.isEmpty()
          ? source.error(source.text.length(), "there is no query to plan")
          : queries.get(1).error("cannot plan a second query; give one");
    }
    Tokens text = queries.get(0);
    Parser parser = new Parser(run);
    if (!Queries.startsAt(text, 0) || !(parser.parse(text) instanceof Select query)) {
      throw text.error("cannot plan anything but a SELECT");
    }
    int place = statements.indexOf(text);
    Catalog catalog =
        SqlSchema.define(
            place == 0 && schema == null ? statements : statements.subList(0, place),
            SqlSchema.catalog(schema, flavour));
    Unfolding unfolding = SqlSchema.unfolding(source, schema);
    unfolding.reach(text.line());
    Token last = text.get(text.size() - 1);
    return new SingleQuery(
        source.text.substring(text.get(0).start(), last.start() + last.text().length()),
        text.line(),
        () -> new Binder(source, catalog, parser, unfolding).statement(text, query),
        unfolding);
  }
}
