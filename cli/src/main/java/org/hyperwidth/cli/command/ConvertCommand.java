package org.hyperwidth.cli.command;

import java.util.List;
import java.util.concurrent.Callable;
import org.hyperwidth.Document;
import org.hyperwidth.HypergraphFormat;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.Witness;
import org.hyperwidth.WitnessFormat;
import org.hyperwidth.api.Violation;
import org.hyperwidth.cli.option.CommonOptions;
import org.hyperwidth.cli.option.InputOptions;
import org.hyperwidth.cli.option.OutputOptions;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a hypergraph, or a decomposition of it, in another format.",
    footer = {
      "%nHypergraph formats: hyperbench (default), hgr, gr, hmetis, dimacs, cnf, datalog.",
      "Witness formats: json (default), td, htd, ghtd, fhtd, gml, balancedgo, order.",
      "%nExamples:",
      "  hyperwidth convert query.sql -o query.hg",
      "  hyperwidth convert query.hg plan.gml --to ghtd"
    })
public final class ConvertCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The hypergraph; - is standard input.")
  String file = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "WITNESS",
      description = "Convert this decomposition instead.")
  @Nullable String witness;

  @Mixin InputOptions input = new InputOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    output.protect(input.files(List.of(), file, witness));
    Request request = Request.usualWidth();
    if (witness == null) {
      HypergraphFormat format =
          output
              .format(HypergraphFormat::named, HypergraphFormat.values())
              .orElse(HypergraphFormat.HYPERBENCH);
      return write(Hyperwidth.write(input.read(file, request, common), format));
    }
    WitnessFormat format =
        output.format(WitnessFormat::named, WitnessFormat.values()).orElse(WitnessFormat.JSON);
    Witness given =
        InputOptions.witness(witness, input.read(file, request, common), request, common);
    List<Violation> violations = given.violations();
    if (!violations.isEmpty()) {
      Console.tell("error: " + witness + " is invalid: " + violations.get(0).message());
      return Exit.NO;
    }
    return write(Hyperwidth.write(given, format));
  }

  private int write(Document document) {
    common.warn(document.warnings());
    output.write(document::writeTo);
    return Exit.YES;
  }
}
