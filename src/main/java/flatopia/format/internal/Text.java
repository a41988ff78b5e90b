package flatopia.format.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import flatopia.format.ReadOptions;
import flatopia.network.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A decoded file, which every reader starts from and reports its errors and guesses to. */
final class Text {
  private static final int LONGEST_QUOTE = 60;

  final String name;
  final ReadOptions options;
  final byte[] utf8;
  private final boolean ascii;
  private final List<String> notes = new ArrayList<>();
  private int counted; // utf8[counted] is on line countedLine
  private int countedLine = 1;

  /** Decodes the bytes. Plain ASCII, which the largest files are, is used as it lies. */
  Text(String name, byte[] bytes, ReadOptions options) {
    this.name = name;
    this.options = options;
    ascii = options.encoding().isEmpty() && isPlain(bytes);
    utf8 = ascii ? bytes : Decoder.decode(bytes, this).getBytes(UTF_8);
  }

  Text(String name, String content, ReadOptions options) {
    this.name = name;
    this.options = options;
    utf8 = Decoder.trimMarks(content).getBytes(UTF_8);
    ascii = isPlain(utf8);
  }

  private static boolean isPlain(byte[] bytes) {
    for (int from = 0; from < bytes.length; from += 1024) {
      if (!isPlain(bytes, from, Math.min(bytes.length, from + 1024))) {
        return false;
      }
    }
    return true;
  }

  /** Short calls get compiled much sooner than one long loop. */
  private static boolean isPlain(byte[] bytes, int from, int to) {
    int bad = 0;
    for (int i = from; i < to; i++) {
      int b = bytes[i];
      bad |= (b - '\t') | (('\r' - b) & (b - ' ')); // negative below tab, and between CR and space
    }
    return bad >= 0;
  }

  /** The text with plain spaces and line ends, for every format but JSON. */
  String tidy() {
    String text = new String(utf8, UTF_8).replace("\r\n", "\n").replace('\r', '\n');
    return ascii ? text : Decoder.tidy(text);
  }

  byte[] tidyBytes() {
    return ascii ? utf8 : tidy().getBytes(UTF_8);
  }

  /** Whether the text opens as JSON does. */
  boolean isJson() {
    for (byte b : utf8) {
      if (b < 0 || b > ' ') {
        return b == '{' || b == '[';
      }
    }
    return false;
  }

  /** The line of an offset. Asking in rising order takes linear time in all. */
  int lineAt(int offset) {
    if (offset < counted) {
      counted = 0;
      countedLine = 1;
    }
    for (; counted < Math.min(offset, utf8.length); counted++) {
      countedLine += endsLine(utf8, counted) ? 1 : 0;
    }
    return countedLine;
  }

  static boolean endsLine(byte[] bytes, int i) {
    return bytes[i] == '\n'
        || (bytes[i] == '\r' && (i + 1 == bytes.length || bytes[i + 1] != '\n'));
  }

  BadInputException error(String message) {
    return new BadInputException(oneLine(name + ": " + message));
  }

  BadInputException error(int line, String message) {
    return new BadInputException(oneLine(name + ", line " + line + ": " + message));
  }

  BadInputException expected(int line, String what, String found) {
    return error(line, "expected " + what + ", but found " + quote(found));
  }

  /** Runs a step of building the network, and adds the place to any complaint that it makes. */
  <T> T at(int line, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw error(line, String.valueOf(e.getMessage()));
    }
  }

  /** Tells the user of a guess, or of something that was passed over. */
  void note(String message) {
    if (!notes.contains(name + ": " + message)) {
      notes.add(name + ": " + message);
    }
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** A value from the file, made short and fit for a one-line message. */
  static String quote(String value) {
    if (value.isEmpty()) {
      return "nothing";
    }
    String cut = value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "…" : value;
    return "\"" + oneLine(cut) + "\"";
  }

  private static String oneLine(String message) {
    return message.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
