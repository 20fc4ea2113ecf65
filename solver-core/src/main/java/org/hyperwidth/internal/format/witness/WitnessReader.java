package org.hyperwidth.internal.format.witness;

import java.util.regex.Pattern;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.io.FileNames;
import org.hyperwidth.internal.io.Source;

/** Reads a witness in any format, which it tells from the content. */
public final class WitnessReader {
  private static final Pattern SOLUTION_LINE =
      Pattern.compile("(?m)^\\h*s\\h+(td|htd|ghtd|fhtd)\\b");
  private static final Pattern GML_START = Pattern.compile("(?m)^\\h*graph\\s*\\[");
  private static final Pattern BAG_LINE = Pattern.compile("(?m)^b \\d+( \\d+)+$");

  private WitnessReader() {}

  public static WitnessFile read(Source source, Hypergraph hypergraph) {
    return source.parse(
        text -> {
          int first = new Cursor(text).peek();
          if (first < 0) {
            throw text.error(0, "the file is empty");
          }
          if (first == '{') {
            return Source.readAs("json", () -> JsonWitness.read(text, hypergraph));
          }
          if (GML_START.matcher(text.text).find()) {
            return Source.readAs("gml", () -> Gml.read(text, hypergraph));
          }
          boolean isPace =
              SOLUTION_LINE.matcher(text.text).find()
                  || FileNames.extension(text.name).endsWith("td")
                  || BAG_LINE
                      .matcher(text.text.substring(0, Math.min(2000, text.text.length())))
                      .find();
          return isPace
              ? Source.readAs("a PACE decomposition", () -> Pace.read(text, hypergraph))
              : Source.readAs("order", () -> OrderFile.read(text, hypergraph));
        });
  }
}
