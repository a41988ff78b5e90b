package flatopia.view;

import flatopia.internal.Words;
import flatopia.network.Constraint;
import flatopia.network.Finding;
import flatopia.network.Mark;
import flatopia.network.Network;
import flatopia.network.Plan;
import flatopia.network.Road;
import flatopia.network.internal.Links;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;

/** Pictures of a network, and of findings about it. */
final class MapPictures {
  /** Up to this many towns, a plan shows what each road costs. */
  static final int MOST_PRICED = 16;

  private static final int MOST_GROUPS = 40;

  private MapPictures() {}

  static Picture network(Network network) {
    return new Picture(
        panel(Scene.of(new Geography(network)), network.name(), facts(network), ""),
        "Map of " + network + ".");
  }

  static Picture worksheet(Network network, List<Road> roads) {
    var scene = new Scene(new Geography(network)).addConstraints();
    List<Road> priced =
        roads.stream()
            .map(road -> Double.isNaN(road.cost()) ? network.priced(road) : road)
            .toList();
    scene.add(new Layer(Ink.LISTED, Palette.MUTED, "", priced, List.of(), true));
    var plot = new MapPlot(scene, false, true);
    JFreeChart chart = Style.chart(plot, "", "");
    chart.addSubtitle(Style.legend(plot));
    return new Picture(
        new Panel(chart, width -> height(scene, width)), "Map of " + network + ", with costs.");
  }

  static Picture finding(Finding finding) {
    Network network = finding.network();
    Scene scene = Scene.of(new Geography(network));
    if (finding instanceof Plan plan && network.has(Constraint.NETWORKS) && plan.isComplete()) {
      addGroups(scene, plan.roads());
    }
    Layer roads = Layer.of(Ink.CHOSEN, finding.roads());
    scene.add(network.size() <= MOST_PRICED ? roads.withCosts() : roads);
    for (Mark mark : finding.witness()) {
      scene.add(Layer.of(mark));
    }
    return new Picture(
        panel(scene, network.name(), facts(network), finding.message()),
        finding.message() + " Shown on a map of " + network + ".");
  }

  /** Gives each separate network a tint of its own. */
  static void addGroups(Scene scene, List<Road> chosen) {
    Links links = Links.withBuilt(scene.network, chosen);
    if (links.count() == 1 || links.count() > MOST_GROUPS) {
      return;
    }
    var all = new ArrayList<>(chosen);
    all.addAll(scene.network.built());
    List<List<Integer>> groups = links.groups();
    for (int i = 0; i < groups.size(); i++) {
      List<Integer> towns = groups.get(i);
      List<Road> roads = all.stream().filter(r -> links.joins(r.from(), towns.get(0))).toList();
      String legend = groups.size() <= 6 ? Words.count(towns.size(), "town") : "";
      var tint = Palette.tint(Palette.series(i + 1), 0.3);
      scene.add(new Layer(Ink.CONTEXT, tint, legend, roads, towns, false));
    }
  }

  /** The size and the constraints, without the name. */
  static String facts(Network network) {
    return network.toString().substring(network.name().isEmpty() ? 0 : network.name().length() + 2);
  }

  static Panel panel(Scene scene, String title, String subtitle, String caption) {
    var plot = new MapPlot(scene, true, true);
    JFreeChart chart = Style.chart(plot, title, subtitle);
    if (!caption.isEmpty()) {
      chart.addSubtitle(Style.caption(caption, 16));
    }
    chart.addSubtitle(Style.legend(plot));
    double axis = scene.geography.hasCoordinates() ? 20 : 0;
    return new Panel(chart, width -> height(scene, width - axis) + axis);
  }

  /** As tall as the map's shape asks, within what a screen holds. */
  static double height(Scene scene, double width) {
    double margins = 2 * Placement.margin(width);
    int n = scene.network.size();
    double tallest = width * (width < 500 ? 0.9 : n <= 3 ? 0.4 : n <= 12 ? 0.56 : 0.72);
    return Math.rint(
        Math.max(110, Math.min(tallest, (width - margins) * scene.geography.aspect() + margins)));
  }
}
