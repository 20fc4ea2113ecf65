package org.hyperwidth.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.io.Output;
import org.jspecify.annotations.Nullable;

/** The CSV of a results table. Each row carries the settings of its run, so that runs never mix. */
public final class TableFormat {
  static final List<String> COLUMNS =
      List.of(
          "file",
          "measure",
          "status",
          "lower",
          "upper",
          "seconds",
          "message",
          "lower_decimal",
          "upper_decimal",
          "witness",
          "settings");

  private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final String FORMULA_STARTS = "=+-@\t\r\n'";

  /** The complete rows of a table by file, their settings, and how many bytes they fill. */
  public record Content(Map<String, Row> rows, @Nullable String settings, int length) {}

  private TableFormat() {}

  static String header() {
    return String.join(",", COLUMNS) + "\n";
  }

  static String line(Row row, String settings) {
    return Output.toString(
        out ->
            CSV.printRecord(
                out,
                guard(row.file()),
                guard(row.measure()),
                row.status(),
                row.lower(),
                row.upper(),
                String.format(Locale.ROOT, "%.4f", row.seconds()),
                guard(row.message()),
                decimal(row.lower()),
                decimal(row.upper()),
                guard(row.witness()),
                guard(settings)));
  }

  /** A spreadsheet takes 3/2 for a date, so it gets a decimal too. */
  private static String decimal(String exact) {
    return exact.isEmpty()
        ? ""
        : String.format(Locale.ROOT, "%.6f", Rational.parse(exact).doubleValue());
  }

  /** An apostrophe keeps a spreadsheet from running a cell as a formula. */
  private static String guard(String cell) {
    String start = cell.replaceFirst("^ +", "");
    return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + cell : cell;
  }

  private static String unguard(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }

  /** Reads a table, less a last row that a crash has cut short. */
  static Content parse(Path file, byte[] bytes) {
    int length = 0;
    boolean quoted = false;
    for (int i = 0; i < bytes.length; i++) {
      quoted ^= bytes[i] == '"';
      length = bytes[i] == '\n' && !quoted ? i + 1 : length;
    }
    String all = new String(bytes, UTF_8).replaceFirst("^\uFEFF", "");
    if (!header().startsWith(all) && !all.startsWith(header().strip())) {
      throw new InputException(file.toString(), 1, "this is no results table; it is left as it is");
    }
    Map<String, Row> rows = new LinkedHashMap<>();
    String settings = null;
    for (CSVRecord record :
        records(file, new String(bytes, 0, length, UTF_8)).stream().skip(1).toList()) {
      int line = (int) record.getRecordNumber();
      if (record.size() != COLUMNS.size()) {
        throw new InputException(
            file.toString(),
            line,
            "expected " + COLUMNS.size() + " cells, but found " + record.size());
      }
      String own = unguard(record.get(10));
      if (settings != null && !settings.equals(own)) {
        throw new InputException(file.toString(), line, "its rows have different settings");
      }
      settings = own;
      Row row = row(file, record);
      rows.putIfAbsent(row.file(), row);
    }
    return new Content(rows, settings, length);
  }

  private static Row row(Path file, CSVRecord record) {
    try {
      Stream.of(record.get(3), record.get(4)).forEach(TableFormat::decimal);
      return new Row(
          unguard(record.get(0)),
          unguard(record.get(1)),
          record.get(2),
          record.get(3),
          record.get(4),
          Rational.parse(record.get(5)).doubleValue(),
          unguard(record.get(6)),
          unguard(record.get(9)));
    } catch (NumberFormatException e) {
      throw new InputException(
          file.toString(), (int) record.getRecordNumber(), String.valueOf(e.getMessage()));
    }
  }

  public static List<CSVRecord> records(Path file, String text) {
    try (CSVParser parser = CSV.parse(new StringReader(text))) {
      return parser.getRecords();
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e.getCause() instanceof CSVException inner ? inner : e;
      throw new InputException(file + ": bad CSV: " + cause.getMessage());
    }
  }

  static Content read(Path file) {
    try {
      return parse(file, Files.readAllBytes(file));
    } catch (IOException e) {
      throw new InputException(file + ": cannot read: " + Output.describe(e));
    }
  }
}
