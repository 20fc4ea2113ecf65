package org.hyperwidth.internal.query.sql;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import net.sf.jsqlparser.expression.AnalyticExpression;
import net.sf.jsqlparser.expression.AnalyticType;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.JsonAggregateFunction;
import net.sf.jsqlparser.expression.MySQLGroupConcat;
import net.sf.jsqlparser.expression.NextValExpression;
import net.sf.jsqlparser.expression.VariableAssignment;
import org.hyperwidth.internal.query.tree.Expr;
import org.hyperwidth.internal.query.tree.Flavour;

/** Tells kinds of functions apart by their names. */
final class Functions {
  private static final Set<String> AGGREGATES =
      words(
"""
count sum avg min max total mean median mode product every first last list any_value
arbitrary group_concat listagg xmlagg corr variance std count_if countif count_big sumif
uniq uniqexact arg_min arg_max argmin argmax min_by max_by collect_list collect_set
grouparray bit_and bit_or bit_xor histogram
""");
  private static final Pattern AGGREGATE_PATTERN =
      Pattern.compile(
          "(stddev|stdev|var_|covar_|regr_|bool_|approx_|percentile|quantile|json_group_).*|.*_(array|object)?agg|(sum|avg|min|max|any|uniq(exact)?|argm(in|ax)|grouparray)(if|state|merge|ornull)");
  private static final Pattern GENERATORS =
      Pattern.compile(
          "unnest|(pos)?explode(_outer)?|inline(_outer)?|stack|generate_(series|subscripts)|arrayjoin|.*_to_table|jsonb?_(array_elements|each|object_keys)(_text)?");
  private static final Set<String> VOLATILE =
      words(
"""
random rand uuid newid gen_random_uuid nextval clock_timestamp randomblob uniform normal
randstr zipf rand_integer randn randcanonical generate_uuid uuid_string identity setval
next_value crypt_gen_random sys_guid
""");

  // Clocks, settings, and what converts or works out dates.
  private static final Pattern FIXED =
      Pattern.compile(
          "(current|cur|local|utc|sys|session|scope_|unix|db_|host_|s?user|schema|to_|add_|try_).*|.*(date|time|month|day).*|version|database|convert|isnull|nvl");

  // With one of these, an equality holds for some of many values.
  private static final Set<String> QUANTIFIERS = Set.of("any", "some", "all");

  // Any other function might be an aggregate, return rows, or give another value at each call.
  private static final Set<String> SCALARS =
      words(
"""
coalesce nullif ifnull greatest least length lower upper abs sign round floor ceil
ceiling trunc mod power pow sqrt exp ln log log10 log2 sin cos tan pi min max if iif
substr substring left right trim ltrim rtrim btrim lpad rpad replace concat concat_ws
reverse repeat position strpos instr char_length octet_length starts_with split_part
regexp_replace md5 hex ascii chr typeof printf format date time datetime julianday
strftime date_part date_trunc date_diff datediff year month day quarter make_date
to_char to_date now
""");

  private Functions() {}

  private static Set<String> words(String all) {
    return Set.of(all.strip().split("\\s+"));
  }

  static String name(Function function) {
    String name = function.getName() == null ? "" : Masks.restore(function.getName());
    return name.toLowerCase(Locale.ROOT).replaceFirst("^pg_catalog\\.", "");
  }

  static boolean isScalar(Function function) {
    return SCALARS.contains(name(function));
  }

  static boolean isAggregate(Object node, Flavour flavour) {
    if (node instanceof Function function) {
      String name = name(function);
      boolean isScalar =
          flavour.hasScalarExtremes()
              && name.matches("min|max")
              && Syntax.list(function.getParameters()).size() > 1;
      return !isScalar
          && (AGGREGATES.contains(name)
              || AGGREGATE_PATTERN.matcher(name).matches()
              || function.isDistinct());
    }
    return node instanceof MySQLGroupConcat
        || node instanceof JsonAggregateFunction
        || (node instanceof AnalyticExpression call
            && (call.getType() == AnalyticType.FILTER_ONLY
                || call.getType() == AnalyticType.WITHIN_GROUP));
  }

  /** Tells whether a call makes its SELECT more than a projection of single rows. */
  static boolean spansRows(Object node, Flavour flavour) {
    return isAggregate(node, flavour)
        || node instanceof AnalyticExpression
        || (node instanceof Function function && GENERATORS.matcher(name(function)).matches());
  }

  static Expr.Nature nature(Object node, Flavour flavour) {
    if (spansRows(node, flavour)
        || node instanceof NextValExpression
        || node instanceof VariableAssignment) {
      return Expr.Nature.VARYING;
    }
    if (!(node instanceof Function function)) {
      return Expr.Nature.FIXED;
    }
    String name = name(function);
    if (VOLATILE.contains(name)
        || QUANTIFIERS.contains(name)
        || name.equals(Blurs.BLURRED)
        || name.matches("seq[1248]")) {
      return Expr.Nature.VARYING;
    }
    return isScalar(function) || FIXED.matcher(name).matches()
        ? Expr.Nature.FIXED
        : Expr.Nature.UNKNOWN;
  }
}
