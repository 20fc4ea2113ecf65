package org.hyperwidth.internal.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hyperwidth.Crosscheck;
import org.hyperwidth.Engine;
import org.hyperwidth.SolverException;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.api.VertexSet;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.graph.Ints;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.verify.BagGraph;

/** Values each bag of a witness with every solver. The timeout applies to each of them. */
public record BagCrosschecker(
    PluginHost host,
    Hypergraph hypergraph,
    Settings settings,
    Consumer<Crosscheck.Attempt> progress) {
  public Crosscheck run(BagGraph witness) {
    List<Crosscheck.Attempt> attempts = new ArrayList<>();
    List<String> disagreements = new ArrayList<>();
    WidthFunction function = host.function(settings);
    BagValues bagValues = new BagValues(function, hypergraph, witness);
    List<VertexSet> bags =
        witness.nodes().stream().map(node -> bagValues.measurable(node.vertices())).toList();
    Map<Solver, List<Rational>> values = new LinkedHashMap<>();
    for (Solver solver : Crosschecker.solvers(host, settings)) {
      Run run = new Run(Crosschecker.attempt(settings, Engine.AUTO, solver), hypergraph);
      try {
        Optional<List<Rational>> found =
            Job.within(
                run,
                () ->
                    values(
                        Problem.open(
                            Posed.of(hypergraph, settings.question().refinement())
                                .seenBy(function)
                                .covering(),
                            function,
                            run),
                        bags,
                        witness));
        found.ifPresent(list -> values.put(solver, list));
        String result =
            found
                .map(list -> list.isEmpty() ? "no bags" : Collections.max(list).toString())
                .orElse("timeout");
        attempts.add(
            new Crosscheck.Attempt(
                "bags", solver, result, found.isPresent(), false, run.seconds()));
      } catch (SolverException e) {
        attempts.add(
            new Crosscheck.Attempt(
                "bags", solver, "failed: " + e.getMessage(), false, true, run.seconds()));
      }
      progress.accept(attempts.get(attempts.size() - 1));
    }
    for (int node : Ints.range(bags.size())) {
      if (values.values().stream().map(list -> list.get(node)).distinct().count() > 1) {
        disagreements.add(
            "bag "
                + witness.label(node)
                + " "
                + bags.get(node).stream()
                    .mapToObj(hypergraph::vertexName)
                    .collect(Collectors.joining(", ", "{", "}: "))
                + values.entrySet().stream()
                    .map(e -> e.getKey() + " gives " + e.getValue().get(node))
                    .collect(Collectors.joining(", ")));
      }
    }
    return new Crosscheck(attempts, disagreements);
  }

  private static List<Rational> values(Problem problem, List<VertexSet> bags, BagGraph witness) {
    List<Rational> values = new ArrayList<>();
    for (VertexSet bag : bags) {
      problem.run().checkpoint();
      Rational value = problem.evaluator().evaluate(bag).value();
      if (!problem.evaluator().fits(bag, Limit.atMost(value))
          || problem.evaluator().fits(bag, Limit.below(value))) {
        throw problem.inconsistent(
            "its quick test and its value "
                + value
                + " differ on bag "
                + witness.label(values.size()));
      }
      values.add(value);
    }
    return values;
  }
}
