package flatopia.view;

import flatopia.network.Network;
import flatopia.network.Road;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.RectangleInsets;

/**
 * What never changes while an algorithm runs, as a transparent chart of a fixed size, with the
 * pixel positions that a page needs to draw roads, then towns and labels, on top.
 */
final class BaseMap {
  private final Scene scene;
  private final Placement place;
  private final Lettering lettering;

  /** Labels keep clear of the network's own roads and of the given ones. */
  BaseMap(Network network, int width, int height, List<Road> clearOf) {
    scene = Scene.of(new Geography(network)).keepingClearOf(clearOf);
    place = new Placement(scene.geography, new Rectangle2D.Double(0, 0, width, height));
    lettering = new Lettering(scene, place);
  }

  String svg() {
    JFreeChart chart = Style.chart(new MapPlot(scene, false, false), "", "");
    chart.setBackgroundPaint(null);
    chart.setPadding(RectangleInsets.ZERO_INSETS);
    var panel = new Panel(chart, any -> place.area.getHeight());
    int width = (int) place.area.getWidth();
    return new Picture(List.of(panel), 1, width, List.of(), scene.network.toString()).svg();
  }

  double x(int town) {
    return place.x(scene.geography.towns.index(town));
  }

  double y(int town) {
    return place.y(scene.geography.towns.index(town));
  }

  double radius() {
    return place.radius;
  }

  boolean badges() {
    return place.badges;
  }

  double weight() {
    return place.weight;
  }

  /** The road's course as SVG path data. */
  String path(Road road) {
    var data = new StringBuilder();
    Point2D pen = null;
    for (Line2D piece : Labels.pieces(place.course(road))) {
      if (!piece.getP1().equals(pen)) {
        data.append('M').append(point(piece.getP1()));
      }
      pen = piece.getP2();
      data.append('L').append(point(pen));
    }
    return data.toString();
  }

  private static String point(Point2D point) {
    return Math.round(point.getX() * 10) / 10.0 + " " + Math.round(point.getY() * 10) / 10.0;
  }

  Map<Integer, Label> townLabels() {
    return lettering.towns;
  }

  Map<Road, Label> costLabels() {
    return lettering.costs;
  }
}
