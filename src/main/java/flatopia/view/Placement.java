package flatopia.view;

import flatopia.network.Metric;
import flatopia.network.Road;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;

/** A geography fitted into a rectangle of pixels, at one scale for both axes. */
final class Placement {
  private static final int MOST_BADGES = 100;
  private static final double SMALLEST_BADGE = 8.5;

  final Geography geography;
  final Rectangle2D area;
  final double scale;

  /** How thick lines are, from 1 on a roomy map down to a hair on a crowded one. */
  final double weight;

  /** Whether each town is a circle with its label inside, rather than a dot. */
  final boolean badges;

  final double radius;
  private final AffineTransform toPixels = new AffineTransform();

  Placement(Geography geography, Rectangle2D area) {
    this.geography = geography;
    this.area = area;
    Rectangle2D bounds = geography.bounds;
    double margin = margin(area.getWidth());
    double fit =
        Math.min(
            Math.max(1, area.getWidth() - 2 * margin) / bounds.getWidth(),
            Math.max(1, area.getHeight() - 2 * margin) / bounds.getHeight());
    double size = Math.abs(bounds.getX()) + Math.abs(bounds.getY());
    scale = Double.isFinite(fit) ? fit : 50 / Math.max(1, size * 1e-6);
    toPixels.translate(area.getCenterX(), area.getCenterY());
    toPixels.scale(scale, -scale);
    toPixels.translate(-bounds.getCenterX(), -bounds.getCenterY());

    double side = Math.min(area.getWidth(), Math.max(area.getHeight(), area.getWidth() / 3));
    double spacing = side / Math.sqrt(geography.inSight);
    weight = Math.max(0.19, Math.min(1, 0.105 * Math.sqrt(spacing) - 0.08));
    double badge = Math.min(Math.min(16, 6 + area.getWidth() / 60), room() * 0.38);
    badges = badge >= SMALLEST_BADGE;
    radius = badges ? badge : weight * Math.min(5.6, 0.4 + 10 * weight);
  }

  /** The room left around the towns, for their labels. */
  static double margin(double width) {
    return Math.min(34, 8 + width / 26);
  }

  /** The least distance between towns, or 0 if their labels would not fit into circles. */
  private double room() {
    int n = geography.x.length;
    double least = n > MOST_BADGES ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < n && least > 0; i++) {
      least = geography.towns.get(i).label().length() > 2 ? 0 : least;
      for (int j = 0; j < i; j++) {
        least = Math.min(least, Math.hypot(x(i) - x(j), y(i) - y(j)));
      }
    }
    return least;
  }

  /** Where the town at this index is drawn, as is {@link #y}. */
  double x(int index) {
    return area.getCenterX() + (geography.x[index] - geography.bounds.getCenterX()) * scale;
  }

  double y(int index) {
    return area.getCenterY() - (geography.y[index] - geography.bounds.getCenterY()) * scale;
  }

  Shape disc(int index, double size) {
    return new Ellipse2D.Double(x(index) - size, y(index) - size, 2 * size, 2 * size);
  }

  /** Whether there are too many towns to draw each as a dot. */
  boolean isBlurred() {
    return geography.inSight >= Overview.LEAST_TOWNS;
  }

  /**
   * Whether, on a blurred map, the road lies within one pixel. The roads that leave it cover it.
   */
  boolean isSpeck(Road road) {
    int a = geography.towns.index(road.from());
    int b = geography.towns.index(road.to());
    return isBlurred()
        && (int) (2 * x(a)) == (int) (2 * x(b))
        && (int) (2 * y(a)) == (int) (2 * y(b));
  }

  /** The road's line. One that would seem to end at a town on its way bends around that town. */
  Shape course(Road road) {
    Shape course = geography.course(road);
    int n = geography.x.length;
    if (n > MOST_BADGES || !(course instanceof Line2D)) {
      return pixels(course);
    }
    int a = geography.towns.index(road.low());
    int b = geography.towns.index(road.high());
    double dx = x(b) - x(a);
    double dy = y(b) - y(a);
    double length = Math.hypot(dx, dy);
    // A real highway is straight, so it bends only where it runs right through a town.
    double tooClose = badges && geography.network.metric() == Metric.LIST ? radius : 0.1;
    double bend = 0;
    for (int i = 0; i < n && length > 4 * radius; i++) {
      double along = ((x(i) - x(a)) * dx + (y(i) - y(a)) * dy) / length;
      double aside = ((y(i) - y(a)) * dx - (x(i) - x(a)) * dy) / length;
      if (along > 2 * radius && along < length - 2 * radius && Math.abs(aside) < tooClose) {
        double part = along / length;
        double needed = Math.min(length / 2, (radius + 7) / (2 * part * (1 - part)));
        bend = needed > Math.abs(bend) ? (aside < -1e-6 ? needed : -needed) : bend;
      }
    }
    return bend == 0
        ? pixels(course)
        : new QuadCurve2D.Double(
            x(a),
            y(a),
            x(a) + dx / 2 - bend * dy / length,
            y(a) + dy / 2 + bend * dx / length,
            x(b),
            y(b));
  }

  Shape pixels(Shape shape) {
    return toPixels.createTransformedShape(shape);
  }
}
