package flatopia.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Numbers and lists as they read in a sentence, the same in every locale. */
public final class Words {
  private static final int MOST_LISTED = 8;

  private Words() {}

  /** A cost for people: "4", "1.41", and three significant digits below 1, as in "0.00123". */
  public static String cost(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    if (Math.abs(value) < 1) {
      return exact.round(new MathContext(3)).stripTrailingZeros().toPlainString();
    }
    return exact.setScale(value == Math.rint(value) ? 0 : 2, RoundingMode.HALF_UP).toPlainString();
  }

  /** A number with all its digits, and with no exponent or needless ".0". */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  /** "1 road", "1,200 roads". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** "A", "A and B", "A, B and C"; a long list ends in "and 12 more". */
  public static <T> String list(List<T> items, Function<T, String> name) {
    int shown = items.size() > MOST_LISTED ? MOST_LISTED - 2 : items.size();
    var text = new StringBuilder();
    for (int i = 0; i < shown; i++) {
      text.append(i == 0 ? "" : i == items.size() - 1 ? " and " : ", ");
      text.append(name.apply(items.get(i)));
    }
    if (shown < items.size()) {
      text.append(String.format(Locale.ROOT, " and %,d more", items.size() - shown));
    }
    return text.toString();
  }

  /** The text, safe inside an HTML or XML element or a quoted attribute. */
  public static String html(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
