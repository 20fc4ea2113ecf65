package org.hyperwidth.cli.benchmark;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hyperwidth.cli.batch.Row;

/** How many instances each solver closes within a time, on a logarithmic axis. */
public final class CactusPlot {
  private static final int LEFT = 70;
  private static final int TOP = 20;
  private static final int WIDTH = 540;
  private static final int HEIGHT = 320;
  private static final int LEAST_POWER = -3;
  private static final List<String> COLOURS = List.of("#1f6feb", "#d1242f");

  private CactusPlot() {}

  /** The names of the solvers are our own words, not users' text. */
  public static String svg(Map<String, Collection<Row>> solvers, int instances, double timeout) {
    int mostPower = Math.max(LEAST_POWER + 1, (int) Math.ceil(Math.log10(timeout)));
    ToDoubleFunction<Double> y =
        seconds ->
            TOP
                + HEIGHT
                    * (mostPower - Math.max(LEAST_POWER, Math.log10(seconds)))
                    / (mostPower - LEAST_POWER);
    ToDoubleFunction<Integer> x = count -> LEFT + (double) WIDTH * count / instances;
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 640 390' font-family='sans-serif' font-size='13'>\n");
    svg.append("<rect width='640' height='390' fill='white'/>\n");
    for (int power = LEAST_POWER; power <= mostPower; power++) {
      long at = Math.round(y.applyAsDouble(Math.pow(10, power)));
      svg.append("<path d='M" + LEFT + " " + at + "h" + WIDTH + "' stroke='#ddd'/>");
      svg.append(
          label(
              LEFT - 8,
              at + 4,
              "end",
              "black",
              BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString() + " s"));
    }
    for (int count :
        IntStream.rangeClosed(0, 4).map(quarter -> instances * quarter / 4).distinct().toArray()) {
      svg.append(
          label(
              Math.round(x.applyAsDouble(count)),
              TOP + HEIGHT + 18,
              "middle",
              "black",
              Integer.toString(count)));
    }
    svg.append(label(LEFT + WIDTH / 2, TOP + HEIGHT + 40, "middle", "black", "instances closed"));
    int series = 0;
    for (Map.Entry<String, Collection<Row>> solver : solvers.entrySet()) {
      double[] times =
          solver.getValue().stream()
              .filter(Row::closed)
              .mapToDouble(Row::seconds)
              .sorted()
              .toArray();
      String colour = COLOURS.get(series++);
      svg.append("<polyline fill='none' stroke-width='2' stroke='" + colour + "' points='");
      for (int i = 0; i < times.length; i++) {
        svg.append(
            String.format(
                Locale.ROOT, "%.1f,%.1f ", x.applyAsDouble(i + 1), y.applyAsDouble(times[i])));
      }
      svg.append("'/>\n")
          .append(
              label(
                  LEFT + 12,
                  TOP + 20L * series,
                  "start",
                  colour,
                  solver.getKey() + ": " + times.length));
    }
    return svg.append("</svg>\n").toString();
  }

  private static String label(long x, long y, String anchor, String colour, String text) {
    return "<text x='"
        + x
        + "' y='"
        + y
        + "' text-anchor='"
        + anchor
        + "' fill='"
        + colour
        + "'>"
        + text
        + "</text>\n";
  }
}
