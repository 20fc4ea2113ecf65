package com.example;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.hyperwidth.Hyperwidth;
import org.hyperwidth.Request;
import org.hyperwidth.Result;
import org.hyperwidth.api.Hypergraph;

/** Prints the usual widths of a file: {@code java -jar library-example-1.0.0.jar query.sql}. */
public final class Widths {
  private Widths() {}

  public static void main(String[] arguments) {
    Hyperwidth library = Hyperwidth.load();
    Hypergraph hypergraph = Hyperwidth.read(Path.of(arguments[0]));
    for (String width : List.of("ghw", "fhw", "tw", "adw")) {
      Result result =
          library.solve(hypergraph, Request.width(width).timeout(Duration.ofMinutes(1)));
      result.warnings().forEach(System.err::println);
      System.out.println(result.lower() + " <= " + width + " <= " + result.upper());
    }
  }
}
