package org.hyperwidth.internal.io;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyperwidth.api.InputException;
import org.hyperwidth.api.Rational;

/**
 * A file that gives a non-negative number to each of some names: JSON, or a name and a number on
 * each line. Where a line can be read in two ways, the names of the hypergraph decide, or else it
 * is refused.
 */
public final class NumberTable {
  private static final Pattern NUMBER_TITLE =
      Pattern.compile("(?i)(weight|size|value|cost|row|count|cardinality|tuple|number)s?");
  private static final Pattern NAME_TITLE =
      Pattern.compile("(?i)name|vertex|variable|node|table|relation|edge|column|attribute");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?[\\d.,]*\\d[\\d.,/]*([eE][-+]?\\d+)?");
  private static final Pattern LAST_WORD = Pattern.compile("(.+?)\\h*[=:\\h]\\h*([^=:\\h]+)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private record Row(int line, List<String> cells, char separator) {}

  private final Source source;
  private final Predicate<String> isName;
  private final List<Row> rows = new ArrayList<>();
  private int nameColumn;
  private int numberColumn = 1;
  private int titledColumns;

  private NumberTable(Source source, Predicate<String> isName) {
    this.source = source;
    this.isName = isName;
  }

  /** The test tells the names of the hypergraph's vertices and edges. */
  public static Map<String, Rational> read(Source source, Predicate<String> isName) {
    return Source.readAs(
        "a table of numbers",
        () ->
            source.text.stripLeading().startsWith("{")
                ? JsonInput.read(
                    source,
                    json -> json.map("the table", value -> checked(value.number(), value::error)))
                : new NumberTable(source, isName).read());
  }

  private Map<String, Rational> read() {
    int number = 0;
    for (String line : source.text.lines().toList()) {
      number++;
      if (!Cells.isPadding(line)) {
        rows.add(split(number, line.strip()));
      }
    }
    dropHeader();
    boolean commasAreDecimal =
        rows.stream()
            .map(this::numberCell)
            .anyMatch(
                cell ->
                    DECIMAL_COMMA.matcher(cell).matches() && !THOUSANDS.matcher(cell).matches());
    Map<String, Rational> table = new LinkedHashMap<>();
    for (Row row : rows) {
      if (table.put(row.cells.get(nameColumn), value(row, commasAreDecimal)) != null) {
        throw error(row.line, row.cells.get(nameColumn) + " is listed twice");
      }
    }
    return table;
  }

  private Row split(int number, String line) {
    char separator = Cells.separator(line, ";\t,");
    List<String> cells = line.length() > Limits.NAME_LENGTH ? null : Cells.split(line, separator);
    if (cells == null || cells.isEmpty()) {
      throw error(number, "expected a name and a number");
    }
    Matcher last = LAST_WORD.matcher(line);
    boolean commaIsInTheNumber =
        separator == ','
            && cells.size() == 2
            && !isName.test(cells.get(0))
            && last.matches()
            && DECIMAL_COMMA.matcher(last.group(2)).matches()
            && !last.group(1).endsWith(",");
    if ((separator != ' ' && !commaIsInTheNumber) || !last.matches()) {
      return new Row(number, cells, separator);
    }
    List<String> words = requireNonNull(Cells.split(line, ' '));
    List<String> name = Objects.requireNonNullElse(Cells.split(last.group(1), '\n'), List.of());
    boolean hasMoreColumns =
        words.size() > 2
            && isName.test(words.get(0))
            && !isName.test(last.group(1))
            && isNumber(words.get(1));
    return new Row(
        number,
        hasMoreColumns || name.size() != 1
            ? words
            : List.of(name.get(0), last.group(2).replace("\"", "")),
        ' ');
  }

  private static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /**
   * A row without a number is a header only if it does not start with a name, or has a usual title.
   */
  private void dropHeader() {
    int first = 0;
    while (first < rows.size() && isHeader(rows.get(first).cells)) {
      first++;
    }
    if (first > 0) {
      List<String> titles = rows.get(first - 1).cells;
      titledColumns = titles.size();
      nameColumn = Math.max(0, column(titles, NAME_TITLE));
      int titled = column(titles, NUMBER_TITLE);
      numberColumn = titled >= 0 && titled != nameColumn ? titled : nameColumn + 1;
      if (titled < 0) {
        source.warn("line " + rows.get(first - 1).line + " is taken for a header");
      }
      rows.subList(0, first).clear();
    }
  }

  private boolean isHeader(List<String> cells) {
    return (cells.stream().noneMatch(NumberTable::isNumber)
            && (column(cells, NUMBER_TITLE) > 0 || !isName.test(cells.get(0))))
        || (rows.size() > 1
            && cells.equals(rows.get(0).cells)
            && !isName.test(cells.get(0))
            && column(rows.get(1).cells, NUMBER_TITLE) > 0);
  }

  private static int column(List<String> titles, Pattern title) {
    return IntStream.range(0, titles.size())
        .filter(i -> title.matcher(titles.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  private String numberCell(Row row) {
    if (row.cells.size() <= Math.max(nameColumn, numberColumn)) {
      throw error(row.line, "expected a name and a number");
    }
    return row.cells.get(numberColumn);
  }

  private Rational value(Row row, boolean commasAreDecimal) {
    String cell = numberCell(row);
    boolean numberFollows =
        row.cells.size() > Math.max(numberColumn + 1, titledColumns)
            && isNumber(row.cells.get(numberColumn + 1));
    if (numberFollows
        && row.separator == ','
        && cell.matches("\\d+")
        && row.cells.get(numberColumn + 1).matches("\\d+")) {
      throw error(
          row.line,
          cell
              + ","
              + row.cells.get(numberColumn + 1)
              + " may be one number or two columns; write a decimal point, or add a header");
    }
    if (numberFollows) {
      source.warn("the first number of each line is taken, and the others are left out");
    }
    if (THOUSANDS.matcher(cell).matches() && !commasAreDecimal) {
      throw error(
          row.line,
          cell + " may have a decimal comma or a thousands separator; write it without a comma");
    }
    if (commasAreDecimal && cell.contains(".")) {
      throw error(
          row.line,
          cell + " has a point, and other numbers have decimal commas; use one of the two");
    }
    return number(
        DECIMAL_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell,
        cause -> error(row.line, cause));
  }

  private InputException error(int line, String cause) {
    return new InputException(source.name, line, cause);
  }

  /** Reads a non-negative number. */
  public static Rational number(String text, Function<String, InputException> error) {
    try {
      return checked(Rational.parse(text), error);
    } catch (NumberFormatException e) {
      throw error.apply(String.valueOf(e.getMessage()));
    }
  }

  private static Rational checked(Rational value, Function<String, InputException> error) {
    if (value.signum() < 0) {
      throw error.apply(value + " is negative");
    }
    return value;
  }
}
