package flatopia.view;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** A line of text and the box that it is centred in. */
record Label(String text, Rectangle2D box, Font font) {
  private static final int LONGEST = 28;

  /** The text centred on a point. */
  static Label at(String text, double x, double y, Font font) {
    double width = Palette.width(text, font) + 3;
    double height = font.getSize() + 1;
    return new Label(
        text, new Rectangle2D.Double(x - width / 2, y - height / 2, width, height), font);
  }

  /** A name short enough for a map, on one line. */
  static String shorten(String name) {
    String line = name.replaceAll("\\p{Cntrl}+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)) + "…";
  }

  Label movedTo(double x, double y) {
    double width = box.getWidth();
    double height = box.getHeight();
    return new Label(
        text, new Rectangle2D.Double(x - width / 2, y - height / 2, width, height), font);
  }

  void draw(Graphics2D g, Color colour) {
    g.setFont(font);
    g.setPaint(colour);
    g.drawString(
        text, (float) box.getX() + 1.5f, (float) box.getCenterY() + 0.36f * font.getSize());
  }
}
