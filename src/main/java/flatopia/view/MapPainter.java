package flatopia.view;

import flatopia.network.Barrier;
import flatopia.network.Road;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** Paints the parts of a map in pixels. */
final class MapPainter {
  /** Java2D slows down on one huge path, and SVG swells with many small ones. */
  private static final int BATCH = 200;

  private static final int MOST_BOLD = 30;
  private static final int MOST_DOTS = 50_000;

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
      g.setPaint(layer.ink().stands() ? Palette.tint(layer.colour(), 0.3) : paint);
      g.fill(disc);
      if (layer.ink().stands() && layer.towns().size() <= MOST_DOTS) {
        g.setPaint(paint);
        g.setStroke(
            layer.ink() == Ink.BAD && few
                ? Palette.stroke(2, 4, 4)
                : Palette.stroke(2 * place.weight));
        g.draw(disc);
      }
    }
  }

  void roads(Layer layer, Paint paint, Stroke stroke) {
    List<Road> roads = layer.roads();
    boolean few = roads.size() <= MOST_BOLD;
    double weight = layer.ink().stands() && few ? Math.max(0.7, place.weight) : place.weight;
    if (roads.size() > 4L * scene.network.size()) {
      weight *= 0.6;
    }
    Stroke pen = stroke instanceof BasicStroke basic ? scaled(basic, weight) : stroke;
    for (int start = 0; start < roads.size(); start += BATCH) {
      var path = new Path2D.Float();
      for (Road road : roads.subList(start, Math.min(roads.size(), start + BATCH))) {
        Shape course = place.course(road);
        if (place.area.intersects(Labels.grown(course.getBounds2D(), 1))) {
          path.append(course, false);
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
    lettering.costs.values().forEach(label -> backed(label, Palette.MUTED));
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
    g.setPaint(new Color(255, 255, 255, 225));
    g.fill(
        new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 8, 8));
    label.draw(g, label.font().isBold() ? Palette.TEXT : colour);
  }
}
