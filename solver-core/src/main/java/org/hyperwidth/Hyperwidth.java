package org.hyperwidth;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.LawCheck;
import org.hyperwidth.api.Measure;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Violation;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.format.hypergraph.Graphs;
import org.hyperwidth.internal.format.hypergraph.HypergraphReader;
import org.hyperwidth.internal.format.hypergraph.HypergraphWriter;
import org.hyperwidth.internal.format.witness.EarlierReading;
import org.hyperwidth.internal.format.witness.WitnessWriter;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.posed.Posed;
import org.hyperwidth.internal.posed.ReadQuery;
import org.hyperwidth.internal.query.plan.Planner;
import org.hyperwidth.internal.review.BagCrosschecker;
import org.hyperwidth.internal.review.BagValues;
import org.hyperwidth.internal.review.Crosschecker;
import org.hyperwidth.internal.review.Review;
import org.hyperwidth.internal.review.Statistics;
import org.hyperwidth.internal.review.UsualWidths;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Reading;
import org.hyperwidth.internal.run.Refinement;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.solve.Forests;
import org.hyperwidth.internal.solve.ResultJson;
import org.hyperwidth.internal.solve.Statements;
import org.hyperwidth.internal.verify.BagGraph;
import org.hyperwidth.internal.verify.RootedTree;
import org.hyperwidth.internal.verify.Verifier;
import org.jgrapht.Graph;

/**
 * Computes exact widths and checks decompositions. Create one instance and share it; it is safe for
 * many threads. Reading and writing need no plugin, and are static.
 *
 * <pre>{@code
 * Hypergraph query = Hyperwidth.parse("R(a,b), S(b,c), T(c,a).");
 * Result result = Hyperwidth.load().solve(query, Request.width("fhw"));
 * result.upper(); // 3/2
 * }</pre>
 *
 * <p>Any method throws {@link InputException} for what it cannot understand, with file, line and
 * cause, and {@link SolverException} if a plugin fails. Interrupting the calling thread ends a run
 * like a timeout.
 */
public final class Hyperwidth {
  private static final Duration USUAL_TIME_FOR_AN_ATTEMPT = Duration.ofSeconds(10);
  // Values come after a search that may have used up the timeout, and a picture needs them all.
  private static final double LEAST_SECONDS_FOR_VALUES = 10;

  private final PluginHost host;

  private Hyperwidth(PluginHost host) {
    this.host = host;
  }

  /** Loads the widths on the class path, and those in the jars of these folders. */
  public static Hyperwidth load(Path... pluginFolders) {
    return new Hyperwidth(new PluginHost(List.of(pluginFolders)));
  }

  /** Reads a hypergraph in any supported format. */
  public static Hypergraph read(Path file) {
    return read(Input.of(file));
  }

  /** Reads a hypergraph from text in any supported format. */
  public static Hypergraph parse(String text) {
    return read(Input.text(text));
  }

  /** Reads a hypergraph. Its {@link Hypergraph#origin} holds the format and the warnings. */
  public static Hypergraph read(Input input) {
    return read(input, Request.usualWidth());
  }

  /**
   * Reads a hypergraph under the timeout and the monitor of a request. Since nothing can be said
   * about an unread input, a stream or SQL may overrun the timeout by a second, and any other file
   * by ten.
   *
   * @throws UndecidedException if the run stops first
   */
  public static Hypergraph read(Input input, Request request) {
    Patience patience = request.settings.patience().running();
    Hypergraph hypergraph =
        HypergraphReader.read(
            Reading.fetch(input.text, patience), input.format, input.schema, patience);
    return ReadQuery.withWarningsFor(request.settings.question().refinement(), hypergraph);
  }

  /**
   * Returns a graph as a hypergraph, without directions and weights. Vertices keep their order and
   * are named by {@code toString}. Edges keep their order and are named 1, 2 and so on.
   */
  public static Hypergraph fromGraph(Graph<?, ?> graph) {
    return Graphs.read(graph);
  }

  /**
   * Reads a decomposition in any supported format, or a saved result. If release 1.0.0 saved it for
   * a query that it read differently, {@link Witness#hypergraph} is that reading.
   */
  public static Witness readWitness(Input input, Hypergraph hypergraph) {
    return readWitness(input, hypergraph, Request.usualWidth());
  }

  /** Reads a witness within the same time as {@link #read(Input, Request)}. */
  public static Witness readWitness(Input input, Hypergraph hypergraph, Request request) {
    Patience patience = request.settings.patience().running();
    Source source = Reading.fetch(input.text, patience);
    EarlierReading read =
        Reading.steadily(source.name, patience, () -> EarlierReading.read(source, hypergraph));
    return new Witness(
        ReadQuery.withWarningsFor(read.file().refinement(), read.hypergraph()),
        read.file(),
        source.warnings());
  }

  /** Puts a hypergraph into a format, or refuses one that cannot hold it. */
  public static Document write(Hypergraph hypergraph, HypergraphFormat format) {
    HypergraphWriter writer = new HypergraphWriter(hypergraph, format);
    return new Document(writer, writer.warnings());
  }

  /**
   * Puts a result into a format, or refuses one that would say something false about its witness.
   */
  public static Document write(Result result, WitnessFormat format) {
    return new Document(ResultJson.as((CheckedResult) result, format), List.of());
  }

  /** Puts a witness into another format. It must have no {@link Witness#violations}. */
  public static Document write(Witness witness, WitnessFormat format) {
    Verifier checked = witness.checked();
    List<Violation> violations = witness.violations(checked);
    if (!violations.isEmpty()) {
      throw new InputException(witness.file.file() + " is invalid: " + violations.get(0).message());
    }
    BagGraph bags = witness.file.single();
    return new Document(
        WitnessWriter.of(witness.hypergraph(), new RootedTree(bags).decomposition(bags), format),
        checked.warnings());
  }

  /** Returns the names of the loaded widths. */
  public List<String> widths() {
    return host.entries().stream().map(entry -> entry.measure().name()).toList();
  }

  /** Returns the loaded widths, each with the jar that it came from. */
  public List<LoadedWidth> plugins() {
    return host.entries();
  }

  /** Returns a line for each plugin that could not be loaded. */
  public List<String> pluginProblems() {
    return host.problems();
  }

  /** Returns the width that a request names, or refuses the name, the solver or a parameter. */
  public Measure measure(Request request) {
    Measure measure = host.measure(host.forSearch(request.settings));
    Posed.check(measure, request.settings.question().refinement());
    return measure;
  }

  /** Refuses now, and not after the search, a format that cannot hold the results of a request. */
  public void checkFormat(Request request, WitnessFormat format) {
    WitnessWriter.checkPossible(format, measure(request));
  }

  /**
   * Answers a request. If the run stops early, the result has the bounds so far and a witness.
   *
   * @throws SolverException if a plugin fails or a witness does not pass its check
   */
  public Result solve(Hypergraph hypergraph, Request request) {
    return Statements.solve(host, hypergraph, request.settingsFor(hypergraph, measure(request)));
  }

  /**
   * Rewrites an SQL query so that it returns the same rows by Yannakakis' algorithm. The request's
   * width chooses the decomposition; after a timeout the best so far serves. If no rewriting is
   * known to be safe, the document is the query as written, and a warning says why.
   *
   * @throws InputException unless the input holds one SELECT, and that can be parsed
   */
  public Document plan(Input query, Dialect dialect, Request request) {
    Patience patience = request.settings.patience().running();
    Source source = Reading.fetch(query.text, patience);
    if (query.schema != null) {
      query.schema.fetch(patience);
    }
    Planner.Plan plan =
        new Planner(host, source, dialect, request.settings.with(patience)).plan(query.schema);
    return new Document(out -> out.write(plan.sql()), plan.warnings());
  }

  /** Checks a witness and its claims, under the width that it is written for. */
  public Verdict verify(Witness witness) {
    return verify(witness, Request.usualWidth(), Check.STANDARD);
  }

  /**
   * Checks a witness and its claims, and measures its bags under the width of the request. A number
   * to compare with, a backbone and a budget play no part.
   *
   * @throws UndecidedException if the run stops before the bags are measured
   */
  public Verdict verify(Witness witness, Request request, Check check) {
    return Review.of(host, witness.hypergraph(), witness.file, request.settings, check.rigour);
  }

  /**
   * Returns the cost of each bag's cover as it is written, or the bag's exact value where a cover
   * is absent or shows too little.
   *
   * @throws UndecidedException if the run stops first; it gets at least ten seconds
   */
  public List<Rational> bagValues(Witness witness, Request request) {
    String name =
        Objects.requireNonNullElse(
            request.settings.question().named(), UsualWidths.of(witness.file));
    Run run =
        new Run(Review.settingsFor(name, request.settings, witness.file), witness.hypergraph());
    Refinement refinement = witness.file.refinement().and(request.settings.question().refinement());
    BagValues bags =
        BagValues.of(
            host.function(run.settings),
            Posed.of(witness.hypergraph(), refinement),
            witness.file.single());
    return Job.complete(run, LEAST_SECONDS_FOR_VALUES, () -> bags.values(run));
  }

  /**
   * Solves with each engine and solver that the request leaves open, and compares the answers. The
   * proof of the first is checked, and its obstruction goes to the other engines. The timeout is
   * for each attempt, and ten seconds unless given.
   *
   * @param progress receives each attempt as it ends
   */
  public Crosscheck crosscheck(
      Hypergraph hypergraph, Request request, Consumer<Crosscheck.Attempt> progress) {
    return new Crosschecker(host, hypergraph, forAttempts(hypergraph, request), false, progress)
        .run();
  }

  /**
   * As {@link #crosscheck(Hypergraph, Request, Consumer)}, until a second method confirms an
   * answer.
   */
  public Crosscheck confirm(
      Hypergraph hypergraph, Request request, Consumer<Crosscheck.Attempt> progress) {
    return new Crosschecker(host, hypergraph, forAttempts(hypergraph, request), true, progress)
        .run();
  }

  /** Values each bag of a witness with each solver, and compares the values. Otherwise as above. */
  public Crosscheck crosscheck(
      Witness witness, Request request, Consumer<Crosscheck.Attempt> progress) {
    if (!witness.file.mismatches().isEmpty()) {
      throw new InputException(
          witness.file.file() + ": " + witness.file.mismatches().get(0).message());
    }
    return new BagCrosschecker(
            host, witness.hypergraph(), forAttempts(witness.hypergraph(), request), progress)
        .run(witness.file.single());
  }

  private Settings forAttempts(Hypergraph hypergraph, Request request) {
    Request limited =
        request.settings.patience().timeout() == null
            ? request.timeout(USUAL_TIME_FOR_AN_ATTEMPT)
            : request;
    return limited.settingsFor(hypergraph, measure(request));
  }

  /**
   * Counts the reduced elimination forests within the request's {@link Request#atMost width} and
   * budget.
   *
   * @throws UndecidedException if the run stops first
   */
  public ForestCount countForests(Hypergraph hypergraph, Request request) {
    WidthFunction function = host.function(request.settings);
    return Forests.count(function, hypergraph, request.settingsFor(hypergraph, function));
  }

  /**
   * Lists the forests that {@link #countForests} counts, as they are found.
   *
   * @param consumer receives each on a thread of the library, and returns false to end the list
   * @throws UndecidedException if the run stops before the list ends
   */
  public ForestCount listForests(
      Hypergraph hypergraph, Request request, Predicate<Forest> consumer) {
    WidthFunction function = host.function(request.settings);
    return Forests.list(function, hypergraph, request.settingsFor(hypergraph, function), consumer);
  }

  /**
   * Describes the shape of a hypergraph, and spends about this long on the bounds of each usual
   * width, and at most about as long on each multi-intersection and on the VC-dimension.
   */
  public Description describe(Hypergraph hypergraph, Duration timeForEachWidth) {
    return Statistics.describe(host, hypergraph, timeForEachWidth);
  }

  /**
   * Tries the laws of the request's width function as {@link LawCheck} does, with the request's
   * parameters and seed.
   *
   * @return a small counterexample, if one turns up
   * @throws UndecidedException if the run stops first
   */
  public Optional<String> findBreach(Request request) {
    WidthFunction function = host.function(request.settings);
    Run run = new Run(request.settings);
    return Job.complete(
        run, 0, () -> LawCheck.findBreach(function, run, run.settings.strategy().seed()));
  }
}
