package flatopia.solver;

import flatopia.network.Barrier;
import flatopia.network.internal.TownList;
import java.util.List;

/** A barrier with two shortcuts: for roads that pass far from it, and for nodes that it parts. */
final class Outline {
  /** Far above the relative rounding error of the sums here. */
  private static final double SLACK = 1e-13;

  private final Barrier barrier;
  private final double[] x; // a polygon's first corner comes again at the end
  private final double[] y;
  private double minX = Double.POSITIVE_INFINITY;
  private double minY = Double.POSITIVE_INFINITY;
  private double maxX = Double.NEGATIVE_INFINITY;
  private double maxY = Double.NEGATIVE_INFINITY;

  Outline(Barrier barrier) {
    this.barrier = barrier;
    List<Barrier.Point> corners = barrier.points();
    x = new double[corners.size() + (barrier.filled() ? 1 : 0)];
    y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = corners.get(i % corners.size()).x();
      y[i] = corners.get(i % corners.size()).y();
      minX = Math.min(minX, x[i]);
      minY = Math.min(minY, y[i]);
      maxX = Math.max(maxX, x[i]);
      maxY = Math.max(maxY, y[i]);
    }
  }

  boolean blocks(TownList towns, int i, int j) {
    return Math.max(towns.x(i), towns.x(j)) >= minX
        && Math.min(towns.x(i), towns.x(j)) <= maxX
        && Math.max(towns.y(i), towns.y(j)) >= minY
        && Math.min(towns.y(i), towns.y(j)) <= maxY
        && barrier.blocks(towns.get(i), towns.get(j));
  }

  /**
   * True only if it meets every road between two boxes. Those roads all run along one corridor, so
   * it is enough that a stretch of the outline crosses from wall to wall between the boxes.
   */
  boolean separates(Node a, Node b) {
    double originX = (a.minX + a.maxX) / 2;
    double originY = (a.minY + a.maxY) / 2;
    double dx = (b.minX + b.maxX) / 2 - originX;
    double dy = (b.minY + b.maxY) / 2 - originY;
    double length = Math.sqrt(dx * dx + dy * dy);
    if (length < 1e-100) {
      return false;
    }
    dx /= length;
    dy /= length;
    double scale = Math.max(maxX, -minX) + Math.max(maxY, -minY);
    double slack = SLACK * (scale + Math.abs(originX) + Math.abs(originY) + length);
    double start = reach(a, dx, dy) + slack;
    double end = length - reach(b, dx, dy) - slack;
    double wall = Math.max(reach(a, dy, dx), reach(b, dy, dx)) + slack;
    double entry = 0; // the sign of the wall that this stretch came in by; 0 once it has strayed
    double lastAlong = 0;
    double lastAside = 0;
    for (int i = 0; i < x.length && start < end; i++) {
      double along = (x[i] - originX) * dx + (y[i] - originY) * dy;
      double aside = (y[i] - originY) * dx - (x[i] - originX) * dy;
      if (i > 0 && Math.min(aside, lastAside) <= wall && Math.max(aside, lastAside) >= -wall) {
        double first = clip(lastAlong, lastAside, along, aside, wall);
        double last = clip(along, aside, lastAlong, lastAside, wall);
        if (Math.min(first, last) <= start || Math.max(first, last) >= end) {
          entry = 0;
        }
      }
      if (Math.abs(aside) > wall) {
        if (entry == -Math.signum(aside)) {
          return true;
        }
        entry = Math.signum(aside);
      }
      lastAlong = along;
      lastAside = aside;
    }
    return false;
  }

  /** How far a box reaches from its centre in a direction. */
  private static double reach(Node box, double dx, double dy) {
    return (box.width(0) * Math.abs(dx) + box.width(1) * Math.abs(dy)) / 2;
  }

  /** How far along the corridor a side is first within its walls, coming from its first end. */
  private static double clip(
      double along, double aside, double toAlong, double toAside, double wall) {
    double outside = Math.abs(aside) - wall;
    return outside <= 0 ? along : along + (toAlong - along) * (outside / Math.abs(toAside - aside));
  }
}
