package org.hyperwidth.cli.command;

import java.util.List;
import java.util.concurrent.Callable;
import org.hyperwidth.api.CoverKind;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Violation;
import org.hyperwidth.cli.batch.Inputs;
import org.hyperwidth.cli.draw.Picture;
import org.hyperwidth.cli.draw.PictureFormat;
import org.hyperwidth.cli.option.CheckOptions;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.OutputOptions;
import org.hyperwidth.cli.option.SearchOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.report.ResultText;
import org.hyperwidth.internal.format.witness.WitnessFile;
import org.hyperwidth.internal.review.BagValues;
import org.hyperwidth.internal.review.Review;
import org.hyperwidth.internal.review.Reviewer;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.solve.CheckedResult;
import org.hyperwidth.internal.solve.Pipeline;
import org.hyperwidth.internal.verify.BagGraph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "draw",
    description =
        "Draw a decomposition as DOT, SVG or an interactive page. Without one, solve first.",
    footer = {
      "%nFormats: dot (default), svg, html.",
      "%nExamples:",
      "  hyperwidth draw query.hg -w fhw -o query.html",
      "  hyperwidth draw graph.gr graph.td -o tree.svg"
    })
public final class DrawCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "HYPERGRAPH",
      description = "The hypergraph; - is standard input.")
  String file = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "WITNESS",
      description = "The decomposition, in any format.")
  @Nullable String witness;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin CheckOptions check = new CheckOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    PictureFormat format =
        output.format(PictureFormat::named, PictureFormat.values()).orElse(PictureFormat.DOT);
    Settings settings = search.settings(common);
    CoverKind covers = common.host().function(settings).coverKind();
    Hypergraph hypergraph = input.read(file, common);
    if (witness == null) {
      CheckedResult answer = Pipeline.solve(common.host(), hypergraph, settings);
      common.warn(answer.warnings());
      BagGraph found = BagGraph.of(answer.decomposition(), covers);
      draw(
          format,
          hypergraph,
          found,
          ResultText.headline(answer),
          values(settings, hypergraph, found, false),
          List.of());
      return Exit.of(answer.status());
    }
    WitnessFile claim = InputOptions.witness(witness, hypergraph, common);
    BagGraph given = claim.single();
    Reviewer reviewer = check.reviewer(common.host(), settings, search.width, false);
    Review review = reviewer.review(hypergraph, claim);
    common.warn(review.warnings());
    String summary =
        review.valid()
            ? "valid, width " + review.width() + " (" + review.measure() + ")"
            : "invalid, " + ResultText.count(review.violations().size(), "violation", "violations");
    List<Rational> values =
        values(
            reviewer.settingsFor(review.measure(), claim),
            hypergraph,
            given,
            search.width != null && review.valid());
    draw(format, hypergraph, given, summary, values, review.violations());
    if (!review.valid()) {
      Console.tell(witness + " is " + summary + "; they are marked in the picture");
    }
    return review.valid() ? Exit.YES : Exit.NO;
  }

  private List<Rational> values(
      Settings settings, Hypergraph hypergraph, BagGraph drawn, boolean afresh) {
    Run run = new Run(settings);
    BagValues bagValues =
        new BagValues(
            common.host().function(settings), hypergraph, afresh ? drawn.withoutCovers() : drawn);
    return Job.complete(run, 10, () -> bagValues.values(run));
  }

  private void draw(
      PictureFormat format,
      Hypergraph hypergraph,
      BagGraph drawn,
      String summary,
      List<Rational> values,
      List<Violation> violations) {
    String picture =
        format.render(
            new Picture(Inputs.baseName(file), summary, hypergraph, drawn, values, violations));
    output.write(out -> out.write(picture));
  }
}
