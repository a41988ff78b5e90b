package flatopia.view;

import flatopia.internal.Words;
import flatopia.network.Barrier;
import flatopia.network.Road;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides which towns, costs and barriers of a scene get a label, and where each one goes. */
final class Lettering {
  /** A label needs about this many square pixels of map to itself. */
  private static final double ROOM = 3_000;

  private static final int ALWAYS_NAMED = 30;
  private static final int MOST_AVOIDED = 20_000;

  final Map<Integer, Label> towns = new LinkedHashMap<>();
  final Map<Road, Label> costs = new LinkedHashMap<>();
  final List<Label> barriers = new ArrayList<>();

  private final Scene scene;
  private final Placement place;
  private final Labels labels;
  private final double capacity;
  private final int size;

  Lettering(Scene scene, Placement place) {
    this.scene = scene;
    this.place = place;
    labels = new Labels(place.area);
    double width = place.area.getWidth();
    capacity = Math.max(30, width * Math.max(place.area.getHeight(), width / 3) / ROOM);
    boolean wordy =
        scene.network.size() <= capacity
            && scene.network.towns().stream().mapToInt(town -> town.name().length()).sum()
                > 2 * capacity;
    size = (int) Math.round(Math.min(8.5 + width / 90, (wordy ? 5 : 7) + 10 * place.weight));
    for (int i = 0; i < scene.network.size() && scene.network.size() <= capacity; i++) {
      labels.avoidTown(place.disc(i, place.radius + 1));
    }
    scene.network.barriers().forEach(barrier -> labels.avoidLine(outline(barrier)));
    avoid(scene.clearOf);
    if (scene.clearOf.isEmpty()) {
      avoidLayers();
    }
    nameTowns();
    scene.network.barriers().forEach(this::name);
    scene.layers().stream().filter(layer -> layer.ink() == Ink.LISTED).forEach(this::price);
    if (!scene.clearOf.isEmpty()) {
      avoidLayers();
    }
    for (int i = scene.layers().size() - 1; i >= 0; i--) {
      price(scene.layers().get(i));
    }
  }

  private void avoidLayers() {
    scene.layers().stream()
        .filter(layer -> !layer.isBackdrop())
        .forEach(layer -> avoid(layer.roads()));
  }

  private void avoid(List<Road> roads) {
    if (roads.size() <= MOST_AVOIDED) {
      roads.forEach(road -> labels.avoidLine(place.course(road)));
    }
  }

  private void nameTowns() {
    int n = scene.network.size();
    List<Integer> order = n > capacity ? List.of() : crowdedFirst();
    order.forEach(town -> name(town, false, Palette.plain(size)));
    order.forEach(town -> name(town, false, Palette.plain(Math.max(10, size - 2))));
    order.forEach(town -> name(town, n <= ALWAYS_NAMED, Palette.plain(Math.max(10, size - 2))));
    for (int town : pointedOut()) {
      name(town, true, Palette.bold(Math.max(size, 13)));
    }
  }

  /** Towns with close neighbours have the fewest places for a label, so they choose first. */
  private List<Integer> crowdedFirst() {
    int n = scene.network.size();
    var crowding = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        crowding[i] +=
            1 / (400 + Point2D.distanceSq(place.x(i), place.y(i), place.x(j), place.y(j)));
      }
    }
    return IntStream.range(0, n)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -crowding[i]))
        .map(scene.geography.towns::number)
        .toList();
  }

  /** The few towns that the caption is likely to speak of. */
  private Set<Integer> pointedOut() {
    var all = new LinkedHashSet<Integer>();
    for (Layer layer : scene.layers()) {
      if (layer.isFocus() && !place.isBlurred()) {
        all.addAll(layer.towns());
        layer.roads().forEach(road -> all.addAll(List.of(road.from(), road.to())));
      }
    }
    return all;
  }

  private void name(int town, boolean insist, Font font) {
    if (towns.containsKey(town)) {
      return;
    }
    int i = scene.geography.towns.index(town);
    String text = Label.shorten(scene.network.label(town));
    if (place.badges) {
      Font inside = Palette.bold((int) Math.round(place.radius * 1.02));
      towns.put(town, Label.at(text, place.x(i), place.y(i), inside));
    } else {
      labels
          .beside(text, font, place.x(i), place.y(i), place.radius, insist)
          .ifPresent(label -> towns.put(town, label));
    }
  }

  private void name(Barrier barrier) {
    Font font = Palette.plain(size).deriveFont(Font.ITALIC);
    String text = Label.shorten(barrier.name());
    Shape shape = outline(barrier);
    Rectangle2D seen = shape.getBounds2D().createIntersection(place.area);
    var inside = new ArrayList<Label>();
    for (int i = 0; barrier.filled() && i < 7; i++) {
      double y = seen.getCenterY() + seen.getHeight() * (i % 2 == 0 ? i : -i - 1) / 20;
      inside.add(Label.at(text, seen.getCenterX(), y, font));
    }
    inside.removeIf(label -> !shape.contains(label.box()));
    var found = labels.take(inside, List.of(), 0, true);
    var shores = new ArrayList<>(Labels.pieces(shape));
    shores.sort(Comparator.comparingDouble(shore -> -shore.getP1().distanceSq(shore.getP2())));
    for (Line2D shore : shores.subList(0, Math.min(20, shores.size()))) {
      for (int i = 0; i < Labels.ALONG.size() && found.isEmpty(); i++) {
        double x = shore.getX1() + (shore.getX2() - shore.getX1()) * Labels.ALONG.get(i);
        double y = shore.getY1() + (shore.getY2() - shore.getY1()) * Labels.ALONG.get(i);
        found = labels.beside(text, font, x, y, 5, false);
      }
    }
    found.ifPresent(barriers::add);
  }

  private void price(Layer layer) {
    int count = layer.roads().size();
    if (!layer.priced()
        || layer.isBackdrop()
        || count > Math.max(24, place.area.getWidth() / 7)
        || scene.network.size() > capacity) {
      return;
    }
    boolean bold = layer.isFocus();
    Font font =
        bold ? Palette.bold(Math.max(size - 1, 12)) : Palette.plain(size - (count > 24 ? 3 : 1));
    boolean thicket = layer.isThicket(scene.network.size());
    for (Road road : layer.roads()) {
      if (!costs.containsKey(road) && road.from() != road.to() && !Double.isNaN(road.cost())) {
        boolean insist = layer.ink() == Ink.LISTED;
        labels
            .along(Words.cost(road.cost()), font, place.course(road), thicket, insist)
            .ifPresent(label -> costs.put(road, label));
      }
    }
  }

  private Shape outline(Barrier barrier) {
    return place.pixels(Geography.outline(barrier));
  }
}
