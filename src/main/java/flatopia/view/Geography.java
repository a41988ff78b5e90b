package flatopia.view;

import flatopia.network.Barrier;
import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.network.internal.TownList;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a network's towns and roads lie on flat paper, in the units of the chart's axes. */
final class Geography {
  /** Beyond this many listed roads, nobody could tell parallel ones apart. */
  private static final int MOST_BOWED = 2_000;

  final Network network;
  final TownList towns;
  final double[] x; // by index, as is y
  final double[] y;
  final Rectangle2D bounds;

  /** About how many towns lie within the bounds. */
  final int inSight;

  private final @Nullable Projection projection;
  private final Map<Road, Double> bows = new HashMap<>();

  Geography(Network network) {
    this.network = network;
    towns = TownList.of(network);
    inSight = towns.size();
    projection = network.metric().isSpherical() ? Projection.around(towns) : null;
    double[][] xy = network.hasPositions() ? positions() : Layout.of(network);
    x = xy[0];
    y = xy[1];
    bounds = new Rectangle2D.Double(x[0], y[0], 0, 0);
    for (int i = 0; i < x.length; i++) {
      bounds.add(x[i], y[i]);
    }
    if (projection != null) {
      projection.widen(bounds);
    }
    takeInBarriers();
    if (network.metric() == Metric.LIST && network.roads().size() <= MOST_BOWED) {
      bowParallels();
    }
  }

  private Geography(Geography whole, Rectangle2D bounds, int inSight) {
    network = whole.network;
    towns = whole.towns;
    x = whole.x;
    y = whole.y;
    projection = whole.projection;
    this.bounds = bounds;
    this.inSight = inSight;
  }

  /** A close-up of one part, which holds so many towns. */
  Geography within(Rectangle2D window, int count) {
    return new Geography(this, window, count);
  }

  /** Whether the straight line between the road's ends meets the window. */
  boolean passes(Road road, Rectangle2D window) {
    int a = towns.index(road.from());
    int b = towns.index(road.to());
    return window.intersectsLine(x[a], y[a], x[b], y[b]);
  }

  private double[][] positions() {
    var xy = new double[2][towns.size()];
    for (int i = 0; i < towns.size(); i++) {
      double[] at =
          projection == null
              ? new double[] {towns.x(i), towns.y(i)}
              : projection.project(towns.x(i), towns.y(i));
      xy[0][i] = at[0];
      xy[1][i] = at[1];
    }
    return xy;
  }

  /** A barrier may run far off the map; only the part near the towns is worth the room. */
  private void takeInBarriers() {
    double reach = 0.15 * Math.max(bounds.getWidth(), bounds.getHeight());
    Rectangle2D near = bounds.getBounds2D();
    for (Barrier barrier : network.barriers()) {
      for (Barrier.Point point : barrier.points()) {
        bounds.add(
            Math.max(near.getMinX() - reach, Math.min(near.getMaxX() + reach, point.x())),
            Math.max(near.getMinY() - reach, Math.min(near.getMaxY() + reach, point.y())));
      }
    }
  }

  private void bowParallels() {
    var byEnds = new HashMap<Road, List<Road>>();
    for (Road road : network.roads().stream().distinct().sorted(network.order()).toList()) {
      byEnds.computeIfAbsent(new Road(road.from(), road.to()), ends -> new ArrayList<>()).add(road);
    }
    for (List<Road> parallel : byEnds.values()) {
      int count = parallel.size();
      for (int i = 0; count > 1 && i < count; i++) {
        bows.put(parallel.get(i), (i - (count - 1) / 2.0) * Math.min(0.4, 1.2 / count));
      }
    }
  }

  /** Whether the axes' numbers are the towns' own coordinates. */
  boolean hasCoordinates() {
    return projection == null && network.metric() != Metric.LIST;
  }

  /** Height over width. */
  double aspect() {
    double aspect = bounds.getHeight() / bounds.getWidth();
    return Double.isNaN(aspect) ? 0 : aspect;
  }

  /** The line that a road follows: straight, bowed beside its parallels, or a great circle. */
  Shape course(Road road) {
    int a = towns.index(road.low());
    int b = towns.index(road.high());
    if (projection != null) {
      return projection.arc(towns.x(a), towns.y(a), towns.x(b), towns.y(b));
    }
    Double bow = bows.isEmpty() ? null : bows.get(road);
    if (bow == null) {
      return new Line2D.Double(x[a], y[a], x[b], y[b]);
    }
    var curve = new Path2D.Double();
    curve.moveTo(x[a], y[a]);
    curve.quadTo(
        (x[a] + x[b]) / 2 - bow * (y[b] - y[a]),
        (y[a] + y[b]) / 2 + bow * (x[b] - x[a]),
        x[b],
        y[b]);
    return curve;
  }

  /** Meridians and parallels; empty off the sphere. */
  Shape graticule() {
    return projection == null ? new Path2D.Double() : projection.graticule();
  }

  static Shape outline(Barrier barrier) {
    var path = new Path2D.Double();
    path.moveTo(barrier.points().get(0).x(), barrier.points().get(0).y());
    barrier.points().forEach(point -> path.lineTo(point.x(), point.y()));
    if (barrier.filled()) {
      path.closePath();
    }
    return path;
  }
}
