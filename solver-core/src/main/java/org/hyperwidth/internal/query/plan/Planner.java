package org.hyperwidth.internal.query.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperwidth.Dialect;
import org.hyperwidth.Result;
import org.hyperwidth.Status;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.sql.SingleQuery;
import org.hyperwidth.internal.query.sql.SqlReader;
import org.hyperwidth.internal.query.sql.SqlSchema;
import org.hyperwidth.internal.query.tree.Bound;
import org.hyperwidth.internal.query.tree.Type;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Refinement;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * Finds the narrowest decomposition that a query can be evaluated by, and writes the plan. A query
 * for which none is known to be safe comes back as it is written.
 */
public final class Planner {
  public record Plan(String sql, List<String> warnings) {}

  private final PluginHost host;
  private final Source source;
  private final Dialect dialect;
  private final Target target;
  private final Settings settings;

  public Planner(PluginHost host, Source source, Dialect dialect, Settings settings) {
    this.host = host;
    this.source = source;
    this.dialect = dialect;
    this.settings = settings;
    target = Target.of(dialect);
  }

  public Plan plan(@Nullable SqlSchema schema) {
    if (host.function(settings).specialCondition()) {
      throw new InputException(
          "a plan has no use for the special condition of "
              + settings.question().measure()
              + "; choose ghw");
    }
    return SqlReader.warily(
            source,
            settings.patience(),
            run -> prepare(SingleQuery.read(source, schema, target.flavour, run)))
        .get();
  }

  /** Does all that comes before the search, and returns the rest. */
  private Supplier<Plan> prepare(SingleQuery query) {
    try {
      Bound tree = query.tree().get();
      Selection selection =
          new LastStep(Flattening.of(tree, target, query.unfolding()), target).checked();
      Variables variables = new Variables(selection, target);
      if (selection.aggregates().stream()
              .anyMatch(aggregate -> Formulas.mayFail(aggregate.argument()))
          && variables.followKeys()) {
        throw new Unplannable(
            "an aggregate that may fail, over joins along keys, so that nothing would be saved");
      }
      return () -> search(query, tree, selection, variables);
    } catch (Unplannable e) {
      return () -> asWritten(query, e);
    } catch (InputException e) {
      // The database may well know the name, or have no such limit.
      return () -> asWritten(query, String.valueOf(e.getMessage()));
    }
  }

  private Plan search(SingleQuery query, Bound tree, Selection selection, Variables variables) {
    Result result =
        Pipeline.solve(
            host,
            variables.hypergraph,
            settings
                .with(
                    settings
                        .question()
                        .forPart()
                        .withAtMost(null)
                        .refined(new Refinement(true, null, false, true)))
                .with(Budget.NONE));
    List<String> warnings = new ArrayList<>(result.warnings());
    if (result.status() != Status.OPTIMAL) {
      warnings.add("the plan is right, but a narrower one may exist: the search stopped early");
    }
    List<String> assumptions = new ArrayList<>(tree.assumptions());
    if (IntStream.range(0, variables.hypergraph.vertexCount())
        .anyMatch(
            v ->
                variables.members(v).stream()
                    .anyMatch(column -> column.type().is(Type.Kind.UNKNOWN)))) {
      assumptions.add(
          "columns of unknown type are assumed to hold integers, dates or text under a binary collation, joined ones to have the same type, and summed ones to be integers or decimals; give --schema");
    }
    assumptions.forEach(assumption -> warnings.add(source.name + ": " + assumption));
    assumptions.addAll(target.assumptions());
    try {
      String steps = Elimination.sql(selection, variables, target, result.decomposition());
      String notes =
          assumptions.stream()
              .map(assumption -> comment("Note: " + assumption))
              .collect(Collectors.joining());
      return new Plan(
          comment("A plan for " + dialect + ", of " + result.measure() + " " + result.upper())
              + notes
              + steps,
          warnings);
    } catch (Unplannable e) {
      return asWritten(query, e);
    }
  }

  private Plan asWritten(SingleQuery query, Unplannable obstacle) {
    return asWritten(
        query,
        (obstacle.line > 0 ? obstacle.file + ":" + obstacle.line : source.name + ":" + query.line())
            + ": it has "
            + obstacle.getMessage());
  }

  private static Plan asWritten(SingleQuery query, String reason) {
    return new Plan(
        comment("The query as written. " + reason) + query.written() + ";\n",
        List.of("the query is left as written: " + reason));
  }

  /** A name may hold anything, and must not end the comment or look like the end of a statement. */
  private static String comment(String text) {
    return "-- " + text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}'\"`]", " ").replace(';', ',') + ".\n";
  }
}
