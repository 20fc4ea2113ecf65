import com.fasterxml.jackson.core.JsonGenerator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Scanner;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.api.Limit;
import org.hyperwidth.api.WidthFunction;
import org.hyperwidth.internal.format.witness.ProofJson;
import org.hyperwidth.internal.host.PluginHost;
import org.hyperwidth.internal.io.Json;
import org.hyperwidth.internal.io.Output;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.proof.Proof;
import org.hyperwidth.internal.prover.Blame;
import org.hyperwidth.internal.prover.LowerClaim;
import org.hyperwidth.internal.prover.Prover;
import org.hyperwidth.internal.run.Job;
import org.hyperwidth.internal.run.Run;
import org.hyperwidth.internal.run.Settings;
import org.hyperwidth.internal.search.Progress;
import org.hyperwidth.internal.search.WidthSearch;

/**
 * Times search, proof and check apart, on one thread, and prints a row for each file named on
 * standard input.
 *
 * <p>{@code java -cp 'DIST/lib/*' bench/Proofs.java DIST/plugins WIDTH SEARCH_SECONDS ALL_SECONDS}
 */
final class Proofs {
  public static void main(String[] arguments) {
    WidthFunction function =
        new PluginHost(List.of(Path.of(arguments[0]))).plainFunction(arguments[1]);
    System.out.println("file,vertices,outcome,lower,search,proof,check,argument,obstruction,bytes");
    for (Scanner files = new Scanner(System.in, "UTF-8"); files.hasNextLine(); ) {
      Path file = Path.of(files.nextLine());
      Hypergraph h = Hyperwidth.read(file);
      System.out.println(
          file.getFileName()
              + ","
              + h.vertexCount()
              + ","
              + row(h, function, Double.parseDouble(arguments[2]), Long.parseLong(arguments[3])));
    }
  }

  private static String row(
      Hypergraph h, WidthFunction function, double searchSeconds, long allSeconds) {
    Settings usual = Settings.defaults();
    Settings settings =
        usual
            .with(usual.strategy().withThreads(1))
            .with(usual.patience().withTimeout(Duration.ofSeconds(allSeconds)));
    Run run = new Run(settings);
    Progress found =
        WidthSearch.briefly(run, settings, searchSeconds, own -> new WidthSearch(h, function, own));
    if (found == null || !found.lower().equals(found.upper())) {
      return "open";
    }
    double searched = run.seconds();
    LowerClaim claim = LowerClaim.of(h, function, Limit.below(found.lower()));
    Run proving = run.sibling(settings);
    Prover prover =
        new Prover(
            Problem.open(h, function, proving),
            claim.limit(),
            () -> run.seconds() < allSeconds / 2.0);
    Job.within(
        proving,
        () -> {
          prover.prove(found.evidence());
          return true;
        });
    Proof proof = prover.best();
    if (proof == null) {
      return "unproved," + found.lower() + "," + searched;
    }
    double proved = run.seconds();
    Run checking = run.sibling(claim.forChecking(settings));
    Optional<Optional<String>> flaw = Job.within(checking, () -> claim.flaw(proof, checking));
    return String.format(
        Locale.ROOT,
        "%s,%s,%.3f,%.3f,%.3f,%s,%d,%d",
        flaw.map(why -> why.orElse("proved")).orElse("unchecked"),
        found.lower(),
        searched,
        proved - searched,
        run.seconds() - proved,
        proof.argument().kind(),
        Blame.of(h, proof).vertices().size(),
        bytes(h, proof));
  }

  private static int bytes(Hypergraph h, Proof proof) {
    return Output.toString(
            out -> {
              try (JsonGenerator json = Json.generator(out)) {
                json.writeStartObject();
                ProofJson.write(json, h, proof);
              }
            })
        .length();
  }
}
