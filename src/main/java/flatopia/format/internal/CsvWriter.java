package flatopia.format.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes tables that a spreadsheet shows as they were meant. */
final class CsvWriter {
  private CsvWriter() {}

  static void write(List<List<String>> rows, char separator, Writer out) throws IOException {
    if (!isAscii(rows)) {
      out.write(0xFEFF); // Without the byte-order mark, Excel assumes a legacy code page.
    }
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(separator).get();
    var line = new StringBuilder();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        format.print(asText(row.get(i)), line, i == 0);
      }
      out.append(line.append('\n'));
      line.setLength(0);
    }
  }

  private static boolean isAscii(List<List<String>> rows) {
    for (List<String> row : rows) {
      for (String cell : row) {
        for (int i = 0; i < cell.length(); i++) {
          if (cell.charAt(i) > 127) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** An apostrophe keeps a spreadsheet from running a cell as a formula. */
  private static String asText(String cell) {
    String start = cell.stripLeading();
    boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    return formula && !Numbers.isNumber(cell) ? "'" + cell : cell;
  }
}
