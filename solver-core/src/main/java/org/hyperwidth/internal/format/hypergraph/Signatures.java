package org.hyperwidth.internal.format.hypergraph;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperwidth.HypergraphFormat;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Cursor;
import org.hyperwidth.internal.io.FileNames;
import org.hyperwidth.internal.io.Lines;
import org.hyperwidth.internal.io.Source;
import org.hyperwidth.internal.query.datalog.Datalog;

/** Tells the formats that announce themselves at the start of a file. */
final class Signatures {
  private static final Set<String> SQL_OPENERS =
      Set.of(
          "select", "with", "create", "insert", "drop", "explain", "set", "use", "begin", "alter",
          "update", "delete", "copy");

  private static final Pattern SQL_LINE =
      Pattern.compile(
          "(?im)(^|;|\\(|\\b(as|for)\\s)\\s{0,20}+(create\\s++(\\w++\\s++){0,3}?(table|view)\\s|select\\s[^;]{0,2000}?\\sfrom\\s|merge\\s++into\\s)");

  private static final Pattern TEMPLATE =
      Pattern.compile(
          "(?is)(\\s++|--[^\\n]*+)*+(\\{([%#]|\\{-?\\s*+[\\w.]++\\s*+\\(|DEFAULT\\s++@|!?@)|define\\h++\\w++\\h*+=|\\[_LIMITA])");
  private static final Pattern FROM_FIRST =
      Pattern.compile("(?is)\\s++\\w[^;]{0,2000}?\\s(select|where|join)\\s");
  private static final Pattern TWO_FACTS = Pattern.compile("\\)\\.\\s++\\w++\\(");

  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)(?:\\s++|(?:#|//)[^\\n]*+|/\\*(?s:.*?)\\*/)*+(?:(?<xml><)"
              + "|(?<gml>(?:\\w++\\h++(?:\"[^\"]*+\"|[\\d.]++)\\s++){0,5}+graph\\s*+\\[)"
              + "|(?:strict\\s++)?(?:di)?graph(?:\\s*+\"[^\"]*+\"|\\s++[^\\s({]++)?\\s*+\\{(?!'|\\}\\n.))");

  private Signatures() {}

  /** Returns nothing for a file of bare numbers or names, which several formats are. */
  static Optional<HypergraphFormat> format(Source source) {
    ForeignFormats.refuseQueryLanguages(source);
    if (TEMPLATE.matcher(source.text).lookingAt()) {
      return Optional.of(HypergraphFormat.SQL);
    }
    Optional<HypergraphFormat> exchanged = exchangeFormat(source);
    if (exchanged.isPresent() || Table.isJson(source)) {
      return exchanged;
    }

    // SQL goes first: "create" would pass for a DIMACS comment.
    if (isSql(source.text)) {
      return Optional.of(HypergraphFormat.SQL);
    }
    if (Pattern.compile("(?i)\\s*+%%?MatrixMarket").matcher(source.text).lookingAt()) {
      return Optional.of(HypergraphFormat.MTX);
    }
    Lines lines = new Lines(source);
    if (lines.next()) {
      if (startsWith(lines, "(?i)p\\h+(\\p{Alpha}+\\h+\\S|\\d+\\h+\\d|(cnf|edge|tw|htd)\\b)")
          && (lines.accept("p") || lines.accept("P"))) {
        return Optional.of(Dimacs.format(lines));
      }
      if (startsWith(lines, "(?i)(markov|bayes)\\s+\\d")) {
        return Optional.of(HypergraphFormat.UAI);
      }
      if (startsWith(lines, "(h|\\d+)\\h+-?\\d")
          && Pattern.compile("(?m)^\\h*h(\\h+-?[1-9]\\d*+)++\\h+0\\h*$")
              .matcher(source.text)
              .find()) {
        return Optional.of(HypergraphFormat.WCNF);
      }
      if (startsWith(lines, "\\d+\\h+\\d+(\\h|\\n|$)")) {
        return Optional.empty();
      }
    }
    String extension = FileNames.extension(source.name);
    if (Datalog.isOne(source)
        || (extension.equals("dl")
            && (Datalog.hasDirectives(source) || TWO_FACTS.matcher(source.text).find()))) {
      return Optional.of(HypergraphFormat.DATALOG);
    }
    boolean startsWithAnEdge = startsWithAnEdge(source);
    // A dump may start with any statement, or with a command for its client.
    if ((!startsWithAnEdge || source.text.startsWith(";", source.end() - 1))
        && SQL_LINE.matcher(source.text).find()) {
      return Optional.of(HypergraphFormat.SQL);
    }
    if (startsWithAnEdge) {
      return Optional.of(HypergraphFormat.HYPERBENCH);
    }
    if (Set.of("sql", "ddl").contains(extension)) {
      return Optional.of(HypergraphFormat.SQL);
    }
    ForeignFormats.refuseByContent(source);
    ForeignFormats.refuseByExtension(source);
    if (Set.of("hif", "g6", "s6", "d6", "graphml", "gml", "dot", "gv").contains(extension)
        && (extension.endsWith("6") || !source.text.matches("[^\\[{<]*+"))) {
      return HypergraphFormat.named(extension);
    }
    boolean table =
        Set.of("csv", "tsv").contains(extension)
            || (source.text.indexOf('(') < 0 && source.text.strip().indexOf('\n') >= 0)
            || Pattern.compile("(?m)\\h\\{.*\\}$").matcher(source.text).find();
    return table ? Optional.empty() : Optional.of(HypergraphFormat.HYPERBENCH);
  }

  /** These go first, since their labels may hold any text. */
  private static Optional<HypergraphFormat> exchangeFormat(Source source) {
    String text = source.text;
    String extension = FileNames.extension(source.name);
    if (Table.isJson(source)) {
      return Pattern.compile("\"(incidences|edge-dict)\"\\s*:").matcher(text).find()
          ? Optional.of(HypergraphFormat.HIF)
          : Optional.of(HypergraphFormat.NODE_LINK)
              .filter(
                  format ->
                      Pattern.compile("\"(nodes|vertices|links|(hyper)?edges)\"\\s*:")
                          .matcher(text)
                          .find());
    }
    Matcher start = OPENING.matcher(text);
    if (start.lookingAt()) {
      if (start.group("xml") == null) {
        return Optional.of(
            start.group("gml") != null ? HypergraphFormat.GML : HypergraphFormat.DOT);
      }
      if (Pattern.compile("<(\\w+:)?graphml[\\s>/]").matcher(text).find()) {
        return Optional.of(HypergraphFormat.GRAPHML);
      }
    }
    if ((extension.equals("wcsp") || extension.equals("adjlist"))
        && !(text.contains("(") && startsWithAnEdge(source))) {
      return HypergraphFormat.named(extension);
    }
    return Wcsp.isOne(source)
        ? Optional.of(HypergraphFormat.WCSP)
        : Optional.of(HypergraphFormat.GRAPH6).filter(format -> Graph6.isOne(source));
  }

  private static boolean startsWith(Lines lines, String pattern) {
    return Pattern.compile(pattern)
        .matcher(lines.source.text)
        .region(lines.position(), lines.source.text.length())
        .lookingAt();
  }

  private static boolean startsWithAnEdge(Source source) {
    try {
      Cursor cursor = new Cursor(source);
      return cursor.peek() < 0
          || cursor.peek() == '.'
          || (!cursor.name("a name", "(),").isEmpty() && cursor.accept("("));
    } catch (InputException noName) {
      return false;
    }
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
    if (text.substring(at, end).equalsIgnoreCase("from")) {
      return FROM_FIRST.matcher(text).region(end, text.length()).lookingAt();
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
