package flatopia.view;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds room for labels, first come, first served. A label never covers a town or another label,
 * and lies across a road only when it is wanted badly and has nowhere else to go.
 */
final class Labels {
  /** Degrees from east, anticlockwise, in a map-maker's order of preference. */
  private static final List<Integer> BEARINGS =
      List.of(45, 135, 315, 225, 90, 0, 180, 270, 22, 158, 338, 202, 68, 112, 292, 248);

  /** Places along a line, as parts of its length, from the middle outward. */
  static final List<Double> ALONG =
      List.of(0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.26, 0.74, 0.2, 0.8);

  private final Rectangle2D area;
  private final List<Rectangle2D> taken = new ArrayList<>();
  private final List<Point2D> towns = new ArrayList<>();
  private final List<Line2D> roads = new ArrayList<>();

  Labels(Rectangle2D area) {
    this.area = area;
  }

  void avoidTown(Shape disc) {
    Rectangle2D box = disc.getBounds2D();
    taken.add(box);
    towns.add(new Point2D.Double(box.getCenterX(), box.getCenterY()));
  }

  void avoidLine(Shape line) {
    roads.addAll(pieces(line));
  }

  /** A label beside a town of this radius, and nearer to it than to any other town. */
  Optional<Label> beside(String text, Font font, double x, double y, double gap, boolean insist) {
    Label label = Label.at(text, x, y, font);
    var places = new ArrayList<Label>();
    for (double distance : new double[] {gap + 2, gap + 6, gap + 11}) {
      for (int bearing : BEARINGS) {
        double angle = Math.toRadians(bearing);
        places.add(pushed(label, StrictMath.cos(angle), -StrictMath.sin(angle), distance));
      }
    }
    var own = new Point2D.Double(x, y);
    List<Point2D> rivals = towns.stream().filter(town -> town.distance(own) > 2 * gap).toList();
    var plain = new ArrayList<>(places);
    plain.removeIf(
        place ->
            rivals.stream()
                .anyMatch(town -> distance(place.box(), town) < distance(place.box(), own) + 2));
    return take(plain, List.of(), 2, insist)
        .or(() -> insist ? take(places, List.of(), 2, true) : Optional.empty());
  }

  private static double distance(Rectangle2D box, Point2D point) {
    double dx = Math.max(0, Math.abs(point.getX() - box.getCenterX()) - box.getWidth() / 2);
    double dy = Math.max(0, Math.abs(point.getY() - box.getCenterY()) - box.getHeight() / 2);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** A label beside a road. In a thicket it sits on its road, to leave no doubt whose it is. */
  Optional<Label> along(String text, Font font, Shape road, boolean thicket, boolean insist) {
    List<Line2D> own = pieces(road);
    var beside = new ArrayList<Label>();
    var upon = new ArrayList<Label>();
    for (int i = 0; i < ALONG.size() && !own.isEmpty(); i++) {
      double part = ALONG.get(i) * own.size();
      Line2D piece = own.get((int) part);
      double dx = piece.getX2() - piece.getX1();
      double dy = piece.getY2() - piece.getY1();
      double length = Math.copySign(Math.max(1e-9, Math.hypot(dx, dy)), dx);
      Label label =
          Label.at(text, piece.getX1() + dx * (part % 1), piece.getY1() + dy * (part % 1), font);
      upon.add(label);
      beside.add(pushed(label, dy / length, -dx / length, font.getSize() / 2.5));
      beside.add(pushed(label, -dy / length, dx / length, font.getSize() / 2.5));
    }
    Rectangle2D span = road.getBounds2D();
    if (Math.hypot(span.getWidth(), span.getHeight()) < 48 + Palette.width(text, font)) {
      upon.clear(); // The label would hide the road.
    }
    return take(thicket ? upon : beside, own, thicket ? 4 : 10, false)
        .or(() -> take(thicket ? upon : beside, own, thicket ? 1 : 6, false))
        .or(() -> take(thicket ? beside : upon, own, thicket ? 6 : 1, false))
        .or(() -> take(beside, own, 2, false))
        .or(() -> insist ? take(upon, own, 0, true) : Optional.empty())
        .or(() -> insist ? take(beside, own, 0, true) : Optional.empty());
  }

  /** The first of these places that is free, or the one that crosses the fewest roads. */
  Optional<Label> take(List<Label> places, List<Line2D> own, double margin, boolean insist) {
    if (places.isEmpty()) {
      return Optional.empty();
    }
    Rectangle2D reach = grown(places.get(0).box(), margin);
    places.forEach(place -> reach.add(grown(place.box(), margin)));
    List<Rectangle2D> boxes = taken.stream().filter(reach::intersects).toList();
    List<Line2D> lines =
        roads.stream().filter(line -> reach.intersectsLine(line) && !among(own, line)).toList();
    Label best = null;
    long fewest = insist ? Long.MAX_VALUE : 1;
    for (Label place : places) {
      if (fewest > 0
          && area.contains(place.box())
          && boxes.stream().noneMatch(place.box()::intersects)) {
        long crossed = lines.stream().filter(grown(place.box(), margin)::intersectsLine).count();
        if (crossed < fewest) {
          fewest = crossed;
          best = place;
        }
      }
    }
    if (best != null) {
      taken.add(grown(best.box(), 1.5));
    }
    return Optional.ofNullable(best);
  }

  /**
   * The label moved in a direction until its nearest edge is this far from where it was centred.
   */
  private static Label pushed(Label label, double dx, double dy, double gap) {
    Rectangle2D box = label.box();
    return label.movedTo(
        box.getCenterX() + dx * gap + clamp(dx * 2.5) * box.getWidth() / 2,
        box.getCenterY() + dy * gap + clamp(dy * 2.5) * box.getHeight() / 2);
  }

  private static double clamp(double value) {
    return Math.max(-1, Math.min(1, value));
  }

  private static boolean among(List<Line2D> lines, Line2D line) {
    return lines.stream()
        .anyMatch(own -> own.getP1().equals(line.getP1()) && own.getP2().equals(line.getP2()));
  }

  static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }

  /** The straight pieces that a line is made of. */
  static List<Line2D> pieces(Shape line) {
    var pieces = new ArrayList<Line2D>(1);
    var to = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator it = line.getPathIterator(null, 0.2); !it.isDone(); it.next()) {
      if (it.currentSegment(to) == PathIterator.SEG_LINETO) {
        pieces.add(new Line2D.Double(x, y, to[0], to[1]));
      }
      x = to[0];
      y = to[1];
    }
    return pieces;
  }
}
