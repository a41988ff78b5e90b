package flatopia.view;

import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Road;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a map shows, at no particular size: a network's own roads, and layers on top of them. */
final class Scene {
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

  /** From the bottom up. */
  List<Layer> layers() {
    return layers;
  }
}
