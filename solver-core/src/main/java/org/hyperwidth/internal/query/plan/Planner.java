package org.hyperwidth.internal.query.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.hyperwidth.Dialect;
import org.hyperwidth.Result;
import org.hyperwidth.Status;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.query.Selection;
import org.hyperwidth.internal.run.Budget;
import org.hyperwidth.internal.run.Refinement;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.Pipeline;

/** Finds the narrowest decomposition that a query can be evaluated by, and writes the plan. */
public final class Planner {
  public record Plan(String sql, List<String> warnings) {}

  private Planner() {}

  public static Plan plan(
      PluginHost host, Selection selection, String file, Dialect dialect, Settings settings) {
    if (host.function(settings).specialCondition()) {
      throw new InputException(
          "a plan has no use for the special condition of "
              + settings.question().measure()
              + "; choose ghw");
    }
    Variables variables = new Variables(selection, dialect, file);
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
    if (dialect != Dialect.SQLITE
        && selection.equations().stream()
            .anyMatch(
                equation ->
                    equation.left().type().isEmpty() && equation.right().type().isEmpty())) {
      warnings.add(
          file + ": joined columns of unknown type are taken to have the same; give --schema");
    }
    Elimination elimination =
        new Elimination(
            selection,
            variables,
            new Script(selection, variables, dialect),
            requireNonNull(ReadQuery.of(variables.hypergraph)).outputs());
    return new Plan(
        "-- A plan for "
            + dialect
            + ", of "
            + result.measure()
            + " "
            + result.upper()
            + ".\n"
            + elimination.sql(result.decomposition()),
        warnings);
  }
}
