package org.hyperwidth.internal.format.hypergraph;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.FileNames;
import org.hyperwidth.internal.io.Source;

/**
 * Formats that are known and not read. Naming one says more than any error about its first line.
 */
final class ForeignFormats {
  private record Signature(String name, Pattern start) {
    Signature(String name, String start) {
      this(name, Pattern.compile(start));
    }
  }

  private static final int LOOKED_AT = 4000;
  private static final Pattern COMMENTS =
      Pattern.compile("(?:\\s++|(?:%|//|--|#\\s|c\\s|;|\\\\)[^\\n]*+)*+");
  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("XML (such as XCSP3 or GEXF)", "<(\\?xml|!|[A-Za-z][\\w:]*[\\s>])"),
          new Signature("Hugin's net format", "net\\s*\\{"),
          new Signature("the Bayesian interchange format BIF", "network\\s+[^\\s(]+\\s*\\{"),
          new Signature("Pajek", "(?i)\\*(vertices|network)\\s"),
          new Signature("LEDA", "LEDA\\.GRAPH"),
          new Signature("OPB", "\\*\\s*#variable="),
          new Signature(
              "SMT-LIB", "\\((set-logic|set-info|set-option|declare-fun|declare-const)\\s"),
          new Signature("AIGER", "a[ai]g \\d+ \\d+ \\d+ \\d+ \\d+"),
          new Signature("MPS", "NAME\\b[^\\n(]*\\nROWS\\b"),
          new Signature("SteinLib", "33D32945|SECTION Graph"),
          new Signature("a zip archive or a spreadsheet (save it as CSV)", "PK\\x03\\x04"),
          new Signature(
              "a decomposition (name the hypergraph first)", "s\\h+(td|htd|ghtd|fhtd)\\h+\\d"));
  private static final Map<String, String> BY_EXTENSION =
      Map.of(
          "b",
          "binary DIMACS",
          "lp",
          "the LP format",
          "fzn",
          "FlatZinc",
          "mzn",
          "MiniZinc",
          "lgl",
          "the LGL format");

  // These may start as SQL or an edge does.
  private static final List<Signature> QUERY_LANGUAGES =
      List.of(
          new Signature(
              "SPARQL",
              "(?is)PREFIX\\s+[\\w.-]*:\\s*<|BASE\\s+<|(SELECT|ASK|CONSTRUCT|DESCRIBE)\\b[^{;'\"]*+(?<![$#])\\{[^}]*?[?$]\\p{L}"),
          new Signature("Gremlin", "g\\s*\\.\\s*(V|E|with\\w*)\\s*\\("),
          new Signature(
              "GraphQL",
              "(query|mutation|subscription)(\\s++\\w++)?\\s*+(\\(\\s*+\\$\\w++\\s*+:[^)]*+\\))?\\s*+\\{"),
          new Signature(
              "MongoDB's query language", "db\\.\\w++\\.(aggregate|find)\\s*\\(\\s*[\\[{]"),
          new Signature("Datomic's Datalog", "'?[\\[{]\\s*:find\\s"),
          new Signature("XQuery", "xquery\\s+version|(for|let)\\s++\\$\\w++\\s++(in|:=)\\s"),
          new Signature(
              "PRQL",
              "(prql\\s[^\\n]*+\\s++)?from\\s++[^\\n|]++(\\n|\\|(?!>))\\s*+((filter|derive|take|aggregate|sort)\\s|(select|group)\\s*+\\{|join\\s[^\\n]*==)"),
          new Signature("the pipe syntax of SQL", "(?is)FROM\\s[^;'\"]*?\\|>\\s*+[a-z]"),
          new Signature(
              "Kusto's KQL", "\\w++\\s*+\\|\\s*+(where|project|join|summarize|extend)\\s"),
          new Signature("TypeQL", "match\\s++\\$\\w++\\s++isa\\s"),
          new Signature(
              "Cypher",
              "(?is)((WITH|UNWIND|CALL|EXPLAIN|PROFILE)\\s(?!.*\\bSELECT\\b).*?)?(OPTIONAL\\s+)?MATCH\\s*(\\w+\\s*=\\s*\\w*)?\\((?=.*(\\)\\s*<?-[-\\[]|\\sRETURN\\s))"));

  private ForeignFormats() {}

  static void refuseQueryLanguages(Source source) {
    refuse(source, QUERY_LANGUAGES);
  }

  static void refuseByContent(Source source) {
    refuse(source, SIGNATURES);
  }

  private static void refuse(Source source, List<Signature> signatures) {
    String head = source.text.substring(0, Math.min(LOOKED_AT, source.text.length()));
    Matcher comments = COMMENTS.matcher(head);
    int start = comments.lookingAt() ? comments.end() : 0;
    for (Signature signature : signatures) {
      if (signature.start.matcher(head).region(start, head.length()).lookingAt()) {
        throw refusal(source, start, signature.name);
      }
    }
  }

  /** For a file whose content says nothing. */
  static void refuseByExtension(Source source) {
    String name = BY_EXTENSION.get(FileNames.extension(source.name));
    if (name != null) {
      throw refusal(source, 0, name);
    }
  }

  private static InputException refusal(Source source, int position, String name) {
    return source.error(position, "this is " + name + ", which is not read as a hypergraph");
  }
}
