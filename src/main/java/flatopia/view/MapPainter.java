package flatopia.view;

import flatopia.network.Barrier;
import flatopia.network.Road;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.BitSet;
import java.util.List;

/** Paints the parts of a map in pixels. */
final class MapPainter {
  /** Java2D slows down on one huge path, and SVG swells with many small ones. */
  private static final int BATCH = 200;

  private static final int MOST_BOLD = 30;

  private final Graphics2D g;
  private final Scene scene;
  private final Placement place;

  MapPainter(Graphics2D g, Scene scene, Placement place) {
    this.g = g;
    this.scene = scene;
    this.place = place;
  }

  void ground() {
    g.setPaint(new Color(128, 140, 160, 46)); // translucent, for the player's dark theme
    g.setStroke(Palette.stroke(1));
    g.draw(place.pixels(scene.geography.graticule()));
    for (Barrier barrier : scene.network.barriers()) {
      Shape outline = place.pixels(Geography.outline(barrier));
      if (barrier.filled()) {
        g.setPaint(Palette.WATER);
        g.fill(outline);
      }
      g.setPaint(Palette.SHORE);
      g.setStroke(Palette.stroke(barrier.filled() ? 1.5 : 2 + 5 * place.weight));
      g.draw(outline);
    }
  }

  /** A disc under each of the layer's towns: a highlighter, or a ring that survives greyscale. */
  void halos(Layer layer, Paint paint) {
    boolean few = layer.towns().size() <= MOST_BOLD;
    double size = place.radius + 8 * (few ? Math.max(0.6, place.weight) : place.weight);
    for (int town : layer.towns()) {
      Shape disc = place.disc(scene.geography.towns.index(town), size);
      g.setPaint(layer.ink().stands() ? Palette.tint(layer.colour(), 0.25) : paint);
      g.fill(disc);
      if (layer.ink().stands()) {
        g.setPaint(paint);
        g.setStroke(
            layer.ink() == Ink.BAD && few
                ? Palette.stroke(2, 4, 4)
                : Palette.stroke(few ? 2 : 2 * place.weight));
        g.draw(disc);
      }
    }
  }

  void roads(Layer layer, Paint paint, Stroke stroke) {
    List<Road> roads = scene.showing(layer);
    boolean few = roads.size() <= MOST_BOLD;
    double weight = weight(layer);
    if (layer.isFocus() && place.weight < 0.5) {
      roads.forEach(road -> spotlight(road, layer.colour()));
    }
    Stroke pen = stroke instanceof BasicStroke basic ? scaled(basic, weight) : stroke;
    for (int start = 0; start < roads.size(); start += BATCH) {
      var path = new Path2D.Float();
      for (Road road : roads.subList(start, Math.min(roads.size(), start + BATCH))) {
        if (!place.isSpeck(road)) {
          path.append(place.course(road), false);
        }
      }
      if (few && (layer.ink() == Ink.BAD || layer.ink() == Ink.REQUIRED)) {
        g.setPaint(Palette.tint(layer.colour(), 0.2)); // hides the road beneath the dashes
        g.setStroke(Palette.stroke(layer.ink().width * weight));
        g.draw(path);
      }
      g.setPaint(paint);
      g.setStroke(pen);
      g.draw(path);
    }
    if (layer.ink() == Ink.FORBIDDEN && few) {
      roads.forEach(this::crossOut);
    }
    if (layer.arrows() && place.weight > 0.45) {
      double size = (7 + layer.ink().width) * weight;
      roads.forEach(road -> arrowhead(road, size));
    }
  }

  /** What is pointed out stays bold on a crowded map, and a throng must not drown the plan. */
  private double weight(Layer layer) {
    int count = layer.roads().size();
    if (layer.ink().stands() && count <= MOST_BOLD) {
      return Math.max(0.7, place.weight);
    }
    if (layer.isBackdrop()) {
      return Math.max(0.25, 0.4 * place.weight);
    }
    if (layer.ink().isWorking() && layer.ink() != Ink.LISTED) {
      return place.weight * Math.max(0.55, Math.min(1, Math.sqrt(12.0 / count)));
    }
    return place.weight * (layer.ink() == Ink.BUILT && count > Layer.MOST_READABLE ? 0.65 : 1);
  }

  /** A ring around a road so short that it would be lost in a crowded map. */
  private void spotlight(Road road, Color colour) {
    Rectangle2D box = place.course(road).getBounds2D();
    double radius = 9 + Math.hypot(box.getWidth(), box.getHeight()) / 2;
    if (radius < 30) {
      g.setPaint(colour);
      g.setStroke(Palette.stroke(1.6));
      g.draw(
          new Ellipse2D.Double(
              box.getCenterX() - radius, box.getCenterY() - radius, 2 * radius, 2 * radius));
    }
  }

  private void arrowhead(Road road, double size) {
    int end = scene.geography.towns.index(road.to());
    var tip = new Point2D.Double(place.x(end), place.y(end));
    List<Line2D> pieces = Labels.pieces(place.course(road));
    Point2D tail =
        road.to() == road.low() ? pieces.get(0).getP2() : pieces.get(pieces.size() - 1).getP1();
    var head = new Path2D.Double();
    // Set back from the town, so that the heads of several arrows stay apart.
    double back =
        pieces.size() > 1 ? place.radius : Math.max(place.radius, tip.distance(tail) * 0.4 - size);
    head.moveTo(back - 2, 0);
    head.lineTo(back + size * 1.2, size * 0.55);
    head.lineTo(back + size * 1.2, -size * 0.55);
    var turn = AffineTransform.getTranslateInstance(tip.x, tip.y);
    turn.rotate(tail.getX() - tip.x, tail.getY() - tip.y);
    g.fill(turn.createTransformedShape(head));
  }

  private void crossOut(Road road) {
    List<Line2D> pieces = Labels.pieces(place.course(road));
    Rectangle2D middle = pieces.get(pieces.size() / 2).getBounds2D();
    double x = middle.getCenterX();
    double y = middle.getCenterY();
    double arm = 2 + 4 * place.weight;
    g.setStroke(Palette.stroke(arm / 2));
    g.draw(new Line2D.Double(x - arm, y - arm, x + arm, y + arm));
    g.draw(new Line2D.Double(x - arm, y + arm, x + arm, y - arm));
  }

  private static BasicStroke scaled(BasicStroke stroke, double weight) {
    float[] dash = stroke.getDashArray() == null ? new float[0] : stroke.getDashArray();
    for (int i = 0; i < dash.length; i++) {
      dash[i] *= (float) Math.max(0.5, weight);
    }
    return Palette.stroke(stroke.getLineWidth() * weight, dash);
  }

  /** Tints every pixel that holds a town. */
  void shade() {
    int width = (int) place.area.getMaxX() + 2;
    var held = new BitSet();
    for (int i = 0; i < scene.network.size(); i++) {
      int row = (int) place.y(i);
      held.set(row * width + (int) place.x(i));
    }
    g.setPaint(Palette.tint(Palette.MUTED, scene.layers().size() > 1 ? 0.13 : 0.5));
    var runs = new Path2D.Float();
    for (int start = held.nextSetBit(0), end; start >= 0; start = held.nextSetBit(end)) {
      end = held.nextClearBit(start);
      runs.append(new Rectangle(start % width, start / width, end - start, 1), false);
    }
    Object smoothing = g.getRenderingHint(RenderingHints.KEY_ANTIALIASING);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    g.fill(runs);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, smoothing);
  }

  void towns(Paint paint) {
    int n = scene.network.size();
    for (int i = 0; i < n; i++) {
      if (!place.area.contains(place.x(i), place.y(i))) {
        continue;
      }
      if (n <= 200) {
        g.setPaint(Palette.PAPER);
        g.fill(place.disc(i, place.badges ? place.radius : place.radius + place.weight));
      }
      g.setPaint(paint);
      if (place.badges) {
        g.setStroke(Palette.stroke(place.radius / 8));
        g.draw(place.disc(i, place.radius));
      } else {
        g.fill(place.disc(i, place.radius));
      }
    }
  }

  void labels(Lettering lettering) {
    lettering.barriers.forEach(label -> label.draw(g, Palette.WATER_TEXT));
    lettering.costs.values().forEach(label -> backed(label, Ink.BUILT.colour));
    for (Label label : lettering.towns.values()) {
      if (place.badges) {
        label.draw(g, Palette.TEXT);
      } else {
        backed(label, Palette.TEXT);
      }
    }
  }

  private void backed(Label label, Color colour) {
    Rectangle2D box = label.box();
    g.setPaint(new Color(255, 255, 255, 235));
    g.fill(
        new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 8, 8));
    label.draw(g, label.font().isBold() ? Palette.TEXT : colour);
  }
}
