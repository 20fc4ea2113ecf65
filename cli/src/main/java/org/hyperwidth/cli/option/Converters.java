package org.hyperwidth.cli.option;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperwidth.Dialect;
import org.hyperwidth.Engine;
import org.hyperwidth.HypergraphFormat;
import org.hyperwidth.WitnessFormat;
import org.hyperwidth.api.Rational;
import org.hyperwidth.api.Solver;
import org.hyperwidth.cli.batch.Shard;
import org.hyperwidth.internal.io.Spelling;
import picocli.CommandLine;

/** Reads the values of options. */
public final class Converters {
  private static final long LONGEST_MILLIS = Duration.ofDays(36_500).toMillis();

  private Converters() {}

  public static void register(CommandLine line) {
    line.registerConverter(Rational.class, Converters::rational);
    line.registerConverter(Duration.class, Converters::duration);
    line.registerConverter(Engine.class, text -> choice(text, Engine.values()));
    line.registerConverter(
        HypergraphFormat.class,
        text ->
            HypergraphFormat.named(text).orElseGet(() -> choice(text, HypergraphFormat.values())));
    line.registerConverter(WitnessFormat.class, text -> choice(text, WitnessFormat.values()));
    line.registerConverter(Dialect.class, text -> choice(text, Dialect.values()));
    line.registerConverter(Shard.class, Shard::parse);
    line.registerConverter(Solver.class, text -> choice(text, Solver.values()));
  }

  private static Rational rational(String text) {
    try {
      Rational value = Rational.parse(text);
      if (value.signum() < 0) {
        throw new CommandLine.TypeConversionException(text + " is negative");
      }
      return value;
    } catch (NumberFormatException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static Duration duration(String text) {
    Matcher parts = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) *(ms|s|m|min|h|)").matcher(text);
    if (!parts.matches()) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a time such as 500ms, 10s, 2m or 1h");
    }
    double unit =
        switch (parts.group(2)) {
          case "ms" -> 1;
          case "m", "min" -> 60_000;
          case "h" -> 3_600_000;
          default -> 1000;
        };
    return Duration.ofMillis(
        Math.min(LONGEST_MILLIS, Math.round(Double.parseDouble(parts.group(1)) * unit)));
  }

  static <T> T choice(String text, T[] values) {
    for (T value : values) {
      if (value.toString().equalsIgnoreCase(text)) {
        return value;
      }
    }
    List<String> names = Arrays.stream(values).map(Object::toString).toList();
    throw new CommandLine.TypeConversionException(
        "'" + text + "' is unknown; " + Spelling.hint(text, names));
  }

  private static int atLeast(int least, String text) {
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a whole number of at least " + least);
    }
    return Integer.parseInt(text);
  }

  static final class Natural implements CommandLine.ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return atLeast(0, text);
    }
  }

  public static final class Positive implements CommandLine.ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return atLeast(1, text);
    }
  }
}
