package flatopia.view;

import flatopia.view.internal.Fonts;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Locale;

/** The colours and type that all pictures share; {@link Ink} has those of roads. */
final class Palette {
  static final Color PAPER = Color.WHITE;
  static final Color TEXT = new Color(0x1C2330);
  static final Color MUTED = new Color(0x5F6875);
  static final Color GRID = new Color(0xE9ECF0);
  static final Color WATER = new Color(0xC5E4F5);
  static final Color SHORE = new Color(0x7DBDE3);
  static final Color WATER_TEXT = new Color(0x22678F);

  private static final List<Integer> SERIES =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0x7B3F9E, 0xDB9000, 0x56B4E9, 0xCC79A7, 0x4A5260);
  private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

  private Palette() {}

  /** The colour of a series or group, counted from 0. */
  static Color series(int index) {
    return new Color(SERIES.get(index % SERIES.size()));
  }

  /** The colour thinned with white; a strength of 1 leaves it as it is. */
  static Color tint(Color colour, double strength) {
    return new Color(
        (int) (255 - (255 - colour.getRed()) * strength),
        (int) (255 - (255 - colour.getGreen()) * strength),
        (int) (255 - (255 - colour.getBlue()) * strength));
  }

  static String css(Color colour) {
    return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xFFFFFF);
  }

  static BasicStroke stroke(double width, float... dash) {
    int round = BasicStroke.CAP_ROUND;
    return new BasicStroke(
        (float) width, round, BasicStroke.JOIN_ROUND, 1, dash.length == 0 ? null : dash, 0);
  }

  static Font plain(int size) {
    Fonts.require();
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  static Font bold(int size) {
    return plain(size).deriveFont(Font.BOLD);
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, MEASURE).getWidth();
  }
}
