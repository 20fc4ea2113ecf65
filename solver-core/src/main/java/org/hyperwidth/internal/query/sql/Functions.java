package org.hyperwidth.internal.query.sql;

import java.util.Locale;
import java.util.Set;
import net.sf.jsqlparser.expression.AnalyticExpression;
import net.sf.jsqlparser.expression.AnalyticType;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.JsonAggregateFunction;
import net.sf.jsqlparser.expression.MySQLGroupConcat;
import net.sf.jsqlparser.expression.NextValExpression;

/** Tells kinds of functions apart by their names. */
final class Functions {
  private static final Set<String> AGGREGATES =
      Set.of(
          "count",
          "sum",
          "avg",
          "min",
          "max",
          "total",
          "mean",
          "median",
          "mode",
          "product",
          "every",
          "first",
          "last",
          "list",
          "any_value",
          "arbitrary",
          "group_concat",
          "listagg",
          "xmlagg",
          "corr",
          "variance",
          "std",
          "count_if",
          "countif",
          "count_big",
          "sumif",
          "uniq",
          "uniqexact",
          "arg_min",
          "arg_max",
          "argmin",
          "argmax",
          "min_by",
          "max_by",
          "collect_list",
          "collect_set",
          "grouparray",
          "bit_and",
          "bit_or",
          "bit_xor",
          "histogram");
  private static final String AGGREGATE_PATTERN =
      "(stddev|stdev|var_|covar_|regr_|bool_|approx_|percentile|quantile|json_group_).*|.*_(array|object)?agg";
  private static final Set<String> GENERATORS =
      Set.of(
          "unnest",
          "explode",
          "posexplode",
          "generate_series",
          "generate_subscripts",
          "arrayjoin",
          "regexp_split_to_table",
          "json_array_elements",
          "jsonb_array_elements");
  private static final Set<String> VOLATILE =
      Set.of(
          "random",
          "rand",
          "uuid",
          "newid",
          "gen_random_uuid",
          "nextval",
          "clock_timestamp",
          "randomblob");
  // With one of these, an equality holds for some of many values.
  private static final Set<String> QUANTIFIERS = Set.of("any", "some", "all");

  private Functions() {}

  static String name(Function function) {
    String name = function.getName() == null ? "" : Masks.restore(function.getName());
    return name.toLowerCase(Locale.ROOT).replaceFirst("^pg_catalog\\.", "");
  }

  static boolean isAggregate(Object node) {
    if (node instanceof Function function) {
      String name = name(function);
      // In SQLite, min and max of several values are scalar.
      boolean isScalar =
          (name.equals("min") || name.equals("max"))
              && function.getParameters() != null
              && function.getParameters().size() > 1;
      return !isScalar
          && (AGGREGATES.contains(name)
              || name.matches(AGGREGATE_PATTERN)
              || function.isDistinct());
    }
    return node instanceof MySQLGroupConcat
        || node instanceof JsonAggregateFunction
        || (node instanceof AnalyticExpression call
            && (call.getType() == AnalyticType.FILTER_ONLY
                || call.getType() == AnalyticType.WITHIN_GROUP));
  }

  /** Tells whether a call makes its SELECT more than a projection of single rows. */
  static boolean spansRows(Object node) {
    return isAggregate(node)
        || node instanceof AnalyticExpression
        || (node instanceof Function function && GENERATORS.contains(name(function)));
  }

  /** Tells whether a call can have several values for the same arguments. */
  static boolean varies(Object node) {
    return spansRows(node)
        || node instanceof NextValExpression
        || (node instanceof Function function
            && (VOLATILE.contains(name(function)) || QUANTIFIERS.contains(name(function))));
  }
}
