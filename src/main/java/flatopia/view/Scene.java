package flatopia.view;

import flatopia.internal.Words;
import flatopia.network.Mark;
import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.network.internal.Links;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;

/** What a map shows, at no particular size: a network's own roads, and layers on top of them. */
final class Scene {
  private static final int MOST_GROUPS = 40;
  private static final int MOST_GROUPS_NAMED = 7;

  final Network network;
  final Geography geography;
  private final List<Layer> layers = new ArrayList<>();

  /** The roads that town labels avoid, if not those drawn: frames of a film must agree. */
  List<Road> clearOf = List.of();

  Scene(Geography geography) {
    this.geography = geography;
    network = geography.network;
  }

  /** The listed roads and the constraints. */
  static Scene of(Geography geography) {
    var scene = new Scene(geography);
    if (scene.network.metric() == Metric.LIST) {
      scene.add(Layer.of(Ink.LISTED, scene.network.roads()).withCosts());
    }
    return scene.addConstraints();
  }

  Scene addConstraints() {
    return add(Layer.of(Ink.BUILT, network.built()))
        .add(Layer.of(Ink.REQUIRED, network.required()))
        .add(Layer.of(Ink.FORBIDDEN, network.forbidden()));
  }

  Scene add(Layer layer) {
    if (!layer.isEmpty()) {
      layers.add(layer);
      layers.sort(Comparator.comparing(Layer::ink));
    }
    return this;
  }

  /** Adds part of a witness. A side of a cut takes in the roads within it, to read as one land. */
  void add(Mark mark) {
    Ink ink = Ink.of(mark.role());
    var layer = new Layer(ink, ink.colour, mark.label(), mark.roads(), mark.towns());
    if (ink == Ink.CONTEXT && mark.roads().isEmpty()) {
      var side = new HashSet<>(mark.towns());
      List<Road> within =
          layers.stream()
              .filter(drawn -> drawn.ink() == Ink.BUILT || drawn.ink() == Ink.CHOSEN)
              .flatMap(drawn -> drawn.roads().stream())
              .filter(road -> side.contains(road.from()) && side.contains(road.to()))
              .toList();
      layer = layer.on(within, mark.towns());
    }
    long earlier = layers.stream().filter(drawn -> drawn.ink() == Ink.CONTEXT).count();
    if (ink == Ink.CONTEXT
        && earlier > 0) { // Two highlighters of one colour could not be told apart.
      var tint = Palette.tint(Palette.series((int) earlier + 4), 0.4);
      layer = new Layer(ink, tint, mark.label(), layer.roads(), layer.towns());
    }
    add(ink.stands() ? layer.withCosts() : layer);
  }

  /** Gives each separate network a tint of its own. */
  void addGroups(List<Road> chosen) {
    Links links = Links.withBuilt(network, chosen);
    if (links.count() == 1 || links.count() > MOST_GROUPS) {
      return;
    }
    var all = new ArrayList<>(chosen);
    all.addAll(network.built());
    var groups = new ArrayList<>(links.groups());
    groups.sort(Comparator.comparingInt(group -> -group.size()));
    for (int i = 0; i < groups.size(); i++) {
      List<Integer> towns = groups.get(i);
      List<Road> roads = all.stream().filter(r -> links.joins(r.from(), towns.get(0))).toList();
      String legend = groups.size() > MOST_GROUPS_NAMED ? "" : Words.count(towns.size(), "town");
      add(new Layer(Ink.CONTEXT, Palette.tint(Palette.series(i), 0.3), legend, roads, towns));
    }
  }

  /** Fixes the labels of towns, clear of these roads and of the network's own. */
  Scene keepingClearOf(List<Road> roads) {
    var all = new ArrayList<>(roads);
    of(geography).layers.stream()
        .filter(layer -> !layer.isBackdrop())
        .forEach(layer -> all.addAll(layer.roads()));
    clearOf = all;
    return this;
  }

  /** From the bottom up. */
  List<Layer> layers() {
    return layers;
  }

  /** The layer's roads, less those whose grey would fill the gaps in another layer's dashes. */
  List<Road> showing(Layer layer) {
    if (layer.ink() != Ink.LISTED) {
      return layer.roads();
    }
    var dashed = new HashSet<Road>();
    layers.stream()
        .filter(other -> other.ink().dash.length > 0)
        .forEach(other -> dashed.addAll(other.roads()));
    return layer.roads().stream().filter(road -> !dashed.contains(road)).toList();
  }
}
