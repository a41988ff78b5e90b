package flatopia.view;

import flatopia.internal.Words;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.network.internal.TownList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A player's map: JFreeChart's base picture, and where towns, labels and roads lie on it. The page
 * knows a town by its index, and a road by the order in which it was first mentioned.
 */
final class Atlas {
  record Sheet(
      int width,
      int height,
      String svg,
      double radius,
      boolean badges,
      double weight,
      List<Spot> towns,
      List<Inscription> names,
      List<Inscription> costs,
      List<Course> roads) {}

  record Spot(int number, String label, double x, double y) {}

  record Inscription(String text, double x, double y, int size) {}

  /** The path is empty for a straight road. */
  record Course(int from, int to, String cost, String path) {}

  private final TownList towns;
  private final int width;
  private final int height;
  private final BaseMap base;
  private final Map<Road, Integer> ids = new HashMap<>();
  private final List<Course> courses = new ArrayList<>();

  Atlas(Network network, int width, int height, List<Road> clearOf) {

    this.width = width;
    this.height = height;
    towns = TownList.of(network);
    base = new BaseMap(network, width, height, clearOf);
  }

  int town(int number) {
    return towns.index(number);
  }

  BitSet towns(List<Integer> numbers) {
    var set = new BitSet();
    numbers.forEach(number -> set.set(town(number)));
    return set;
  }

  /** One number for two towns in order. */
  int pair(int first, int second) {
    return town(first) * towns.size() + town(second);
  }

  int road(Road road) {
    return ids.computeIfAbsent(road, this::add);
  }

  private int add(Road road) {
    String path = base.path(road);
    boolean bends = path.indexOf('L') != path.lastIndexOf('L');
    String cost = Double.isNaN(road.cost()) ? "" : Words.cost(road.cost());
    courses.add(new Course(town(road.from()), town(road.to()), cost, bends ? path : ""));
    return courses.size() - 1;
  }

  /** The map, with every road that has been asked for. */
  Sheet sheet() {
    List<Spot> spots =
        towns.stream()
            .map(
                t ->
                    new Spot(t.number(), t.label(), px(base.x(t.number())), px(base.y(t.number()))))
            .toList();
    return new Sheet(
        width,
        height,
        base.svg(),
        base.radius(),
        base.badges(),
        base.weight(),
        spots,
        texts(base.townLabels()),
        texts(base.costLabels()),
        courses);
  }

  private static List<Inscription> texts(Map<?, Label> labels) {
    return labels.values().stream()
        .map(
            label ->
                new Inscription(
                    label.text(),
                    px(label.box().getCenterX()),
                    px(label.box().getCenterY()),
                    label.font().getSize()))
        .toList();
  }

  private static double px(double position) {
    return Math.round(position * 10) / 10.0;
  }
}
