package org.hyperwidth.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.process.Signals;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("hyperwidth");
    Path query =
        Files.writeString(
            folder.resolve("q.hg"),
            "A(a,b),B(b,c),C(c,d),D(d,e,f),E(e,a),F(a,d),G(f,b),H(b,g),I(g,h),J(h,b).");
    Path result = folder.resolve("r.json");
    Signals.install();
    for (String width : List.of("ghw", "fhw", "tw")) {
      Main.run("solve", query.toString(), "-w", width, "--timeout", "9s");
      Main.run(
          "solve", query.toString(), "-w", width, "-k", "2", "--json", "-o", result.toString());
    }
    Main.run("verify", query.toString(), result.toString());
    for (Path file : List.of(query, result, folder)) {
      Files.deleteIfExists(file);
    }
    Signals.exit(Exit.YES);
  }
}
