package org.hyperwidth.internal.format.hypergraph;

import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hyperwidth.HypergraphFormat;
import org.hyperwidth.api.Hypergraph;
import org.hyperwidth.internal.format.query.Datalog;
import org.hyperwidth.internal.format.query.SqlReader;
import org.hyperwidth.internal.format.query.SqlSchema;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.io.Lines;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.run.Patience;
import org.hyperwidth.internal.run.Reading;
import org.jspecify.annotations.Nullable;

/** Reads a hypergraph in any format, which it tells from the content. */
public final class HypergraphReader {

  private static final Set<String> SQL_OPENERS =
      Set.of(
          "select", "with", "create", "insert", "drop", "explain", "set", "use", "begin", "alter",
          "update", "delete");

  private HypergraphReader() {}

  public static Hypergraph read(Source source) {
    return read(source, null, null, Patience.ENDLESS);
  }

  /** The format and the SQL schema are optional. */
  public static Hypergraph read(
      Source source,
      @Nullable HypergraphFormat given,
      @Nullable SqlSchema schema,
      Patience patience) {
    if (schema != null) {
      schema.fetch(patience);
    }
    HypergraphFormat format = given != null ? given : detect(source);
    Hypergraph hypergraph =
        switch (format) {
          case HYPERBENCH -> parse(source, patience, HyperBench::read);
          case HGR, GR, DIMACS, CNF -> parse(source, patience, text -> Dimacs.read(text, format));
          case HMETIS -> parse(source, patience, Hmetis::read);
          case DATALOG -> parse(source, patience, Datalog::read);
          case SQL -> SqlReader.read(source, schema, patience);
        };
    return hypergraph.withOrigin(new Hypergraph.Origin(format.toString(), source.warnings()));
  }

  private static Hypergraph parse(
      Source source, Patience patience, Function<Source, Hypergraph> parser) {
    return Reading.steadily(source.name, patience, () -> source.parse(parser));
  }

  private static HypergraphFormat detect(Source source) {
    // SQL goes first: "create" would pass for a DIMACS comment.
    if (isSql(source.text)) {
      return HypergraphFormat.SQL;
    }
    Lines lines = new Lines(source);
    if (lines.next()) {
      if (lines.accept("p") && lines.hasWord() && source.text.charAt(lines.position()) != '(') {
        return Dimacs.format(lines);
      }
      if (Pattern.compile("\\d+\\h+\\d+(\\h+\\d+)?\\h*([%#].*)?(\n|$)")
          .matcher(source.text)
          .region(lines.position(), source.text.length())
          .lookingAt()) {
        return HypergraphFormat.HMETIS;
      }
    }
    return Datalog.startsWithRule(source) ? HypergraphFormat.DATALOG : HypergraphFormat.HYPERBENCH;
  }

  private static boolean isSql(String text) {
    int at = 0;
    while (at < text.length()) {
      if (text.startsWith("--", at) || text.startsWith("/*", at)) {
        String closer = text.charAt(at) == '-' ? "\n" : "*/";
        int end = text.indexOf(closer, at);
        at = end < 0 ? text.length() : end + closer.length();
      } else if (Cursor.isBlank(text.charAt(at)) || text.charAt(at) == '(') {
        at++;
      } else {
        break;
      }
    }
    int end = at;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    if (!SQL_OPENERS.contains(text.substring(at, end).toLowerCase(Locale.ROOT))) {
      return false;
    }
    // An edge may be named "select" too. Then a bracket follows it, and no FROM follows that.
    String rest = text.substring(end);
    return rest.stripLeading().startsWith("(")
        ? Pattern.compile("(?i)[\\w)]\\s+from\\s+[\\w\"]").matcher(rest).find()
        : !rest.isEmpty() && (Cursor.isBlank(rest.charAt(0)) || rest.charAt(0) == '*');
  }
}
