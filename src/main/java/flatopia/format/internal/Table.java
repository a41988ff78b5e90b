package flatopia.format.internal;

import flatopia.internal.Words;
import flatopia.network.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A spreadsheet saved as text: finds its separator, its header and its columns' roles. */
final class Table {
  private static final String SEPARATORS = "\t;,| ";
  private static final int MOST_TITLE_LINES = 100;

  private static final Pattern NO_TITLE = Pattern.compile("(?im)^(sep=.|#.*|[\\s,;|]*)$");

  /** A row, whose cells are stripped of stray space. */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells, without empty ones at the end. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }
  }

  private final Text text;
  private final String body; // from the header on
  private final int linesAbove;
  private final char separator;
  private final Map<Role, String> given;
  private final Map<Role, List<Integer>> candidates = new EnumMap<>(Role.class);
  private Row header = new Row(0, List.of());
  private boolean headed = true;
  private String title = "";

  private Table(Text text, String body, int linesAbove, char separator, Map<Role, String> given) {
    this.text = text;
    this.body = body;
    this.linesAbove = linesAbove;
    this.separator = separator;
    this.given = given;
  }

  /** The table whose header is the first line to hold all the roles of one layout, if any does. */
  static @Nullable Table find(Text text, List<List<Role>> layouts, Map<Role, String> given) {
    String all = text.tidy();
    int start = 0;
    for (int above = 0; above < MOST_TITLE_LINES && start < all.length(); above++) {
      int end = all.indexOf('\n', start) < 0 ? all.length() : all.indexOf('\n', start);
      String line = all.substring(start, end);
      for (char separator : SEPARATORS.toCharArray()) {
        boolean parted = line.indexOf(separator) >= 0;
        if (parted && (separator != ' ' || !line.matches(".*(\\t|[;|]|,\\D|\\D,).*"))) {
          var table = new Table(text, all.substring(start), above, separator, given);
          if (table.readHeader() && table.fits(layouts)) {
            table.title = all.substring(0, start);
            return table;
          }
        }
      }
      if (isByPlace(given) && !NO_TITLE.matcher(line).matches()) {
        break; // With no headings to look for, a short first row would pass for a title.
      }
      start = end + 1;
    }
    return null;
  }

  private boolean readHeader() {
    try {
      scan(
          row -> {
            header = row;
            return false;
          });
    } catch (BadInputException e) {
      return false; // Its quotes make sense only with another separator.
    }
    List<List<String>> headings = header.cells().stream().map(Role::words).toList();
    for (Role role : Role.values()) {
      String wanted = given.get(role);
      candidates.put(role, wanted == null ? role.among(headings) : chosen(wanted));
    }
    for (Role role : Role.values()) {
      if (!given.containsKey(role)) {
        given.keySet().forEach(taken -> columns(role).removeAll(columns(taken)));
      }
    }
    headed = !isByPlace(given) || header.cells().stream().noneMatch(Table::isValue);
    return header.line() == linesAbove + 1 && !(separator == ' ' && isComment(header));
  }

  private static boolean isByPlace(Map<Role, String> given) {
    return !given.isEmpty() && given.values().stream().allMatch(v -> Numbers.whole(v) > 0);
  }

  private List<Integer> chosen(String wanted) {
    var found = new ArrayList<Integer>();
    int place = Numbers.whole(wanted);
    for (int i = 0; i < header.width(); i++) {
      if (place > 0 && place <= header.width()
          ? i == place - 1
          : header.cell(i).equalsIgnoreCase(wanted)) {
        found.add(i);
      }
    }
    return found;
  }

  private boolean fits(List<List<Role>> layouts) {
    return has(List.copyOf(given.keySet())) && layouts.stream().anyMatch(this::has);
  }

  private void noteTitle() {
    String words = NO_TITLE.matcher(title).replaceAll("").strip();
    if (!words.isEmpty()) {
      text.note("the text above line " + header.line() + " was passed over: " + Text.quote(words));
    }
  }

  String heading(Role role) {
    return header.cell(column(role));
  }

  private List<Integer> columns(Role role) {
    return candidates.getOrDefault(role, List.of());
  }

  /** Whether each of the roles has a column of its own. */
  boolean has(List<Role> roles) {
    return roles.stream().noneMatch(role -> columns(role).isEmpty())
        && roles.stream().map(role -> columns(role).get(0)).distinct().count() == roles.size();
  }

  /** The role's column, or −1. Of several, only one that bears the role's own name is safe. */
  int column(Role role) {
    List<Integer> found = columns(role);
    if (found.size() > 1 && role != Role.NAME && role != Role.ID) {
      String hint = Hints.columns(role + "=" + (found.get(1) + 1));
      String all = Words.list(found, i -> Text.quote(header.cell(i)));
      if (found.stream().filter(i -> header.cell(i).equalsIgnoreCase(role.name())).count() != 1) {
        throw text.error(header.line(), all + " could each be " + role + "; choose, as in " + hint);
      }
      text.note("of " + all + ", the first was read as " + role + "; for another, use " + hint);
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** A reader of numbers that has seen all those in these columns. */
  Numbers numbers(int... columns) {
    var numbers = new Numbers(text, separator == ';');
    forEach(
        row -> {
          for (int column : columns) {
            numbers.learn(row.cell(column));
          }
        });
    return numbers;
  }

  /** Visits every row but blank ones, comments and the header, which joined files repeat. */
  void forEach(Consumer<Row> action) {
    noteTitle();

    scan(
        row -> {
          if (isComment(row)) {
            return true;
          }
          if (row.width() > header.width() && row.cells().size() > header.cells().size()) {
            throw text.expected(
                row.line(),
                Words.count(header.width(), "cell")
                    + " as on line "
                    + header.line()
                    + " (put quotes around"
                    + " a cell that holds the separator)",
                String.join(String.valueOf(separator), row.cells()));
          }

          if (!(headed && row.cells().equals(header.cells()))) {
            action.accept(row);
          }
          return true;
        });
  }

  /** A name may begin with #, and so may a spreadsheet's error, but their rows hold numbers. */
  private boolean isComment(Row row) {
    return row.cell(0).startsWith("#")
        && (separator == ' '
            || row.width() == 1
            || (row.cell(0).startsWith("# ") && row.cells().stream().noneMatch(Table::isValue)));
  }

  private static boolean isValue(String cell) {
    return Numbers.isNumber(cell) || !Double.isNaN(Numbers.degrees(cell, "NSEW"));
  }

  private void scan(Predicate<Row> goOn) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
            .get();
    int line = linesAbove + 1;
    try (CSVParser parser = CSVParser.parse(body, format)) {
      for (CSVRecord record : parser) {
        var cells = new ArrayList<String>(record.size());
        for (String cell : record.values()) {
          if (separator != ' ' || !cell.isEmpty()) {
            cells.add(cell.strip());
          }
        }
        var row = new Row(line, cells);
        if (row.width() > 0 && !goOn.test(row)) {
          return;
        }
        line = linesAbove + 1 + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      String found = body.lines().skip(line - linesAbove - 1L).findFirst().orElse("");
      throw text.expected(line, "a closing quote at the end of each quoted cell", found);
    }
  }
}
