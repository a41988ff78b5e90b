package flatopia.view;

import flatopia.network.BadInputException;
import flatopia.network.Constraint;
import flatopia.network.Finding;
import flatopia.network.Network;
import flatopia.network.Plan;
import flatopia.network.Road;
import java.util.List;
import org.jfree.chart.JFreeChart;

/** Pictures of a network, and of findings about it. */
final class MapPictures {
  /** Up to this many towns, a plan shows what each road costs. */
  static final int MOST_PRICED = 20;

  private MapPictures() {}

  static Picture network(Network network) {
    return picture(Scene.of(new Geography(network)), "", "Map of " + network + ".");
  }

  static Picture worksheet(Network network, List<Road> roads) {
    if (roads.size() > Layer.MOST_READABLE) {
      throw new BadInputException(
          "a worksheet has room for the costs of "
              + Layer.MOST_READABLE
              + " roads, not "
              + roads.size()
              + "; say which roads to show");
    }
    List<Road> priced =
        roads.stream().map(r -> Double.isNaN(r.cost()) ? network.priced(r) : r).toList();
    Scene scene =
        new Scene(new Geography(network))
            .addConstraints()
            .add(new Layer(Ink.LISTED, Palette.MUTED, "", priced, List.of()).withCosts());
    Panel panel = bare(scene, "", "");
    panel.chart().addSubtitle(Style.legend(panel.chart().getPlot()));
    return new Picture(panel, "Map of " + network + ", with costs.");
  }

  static Picture finding(Finding finding, String caption) {
    Network network = finding.network();
    Scene scene = Scene.of(new Geography(network));
    if (finding instanceof Plan plan && network.has(Constraint.NETWORKS) && plan.isComplete()) {
      scene.addGroups(plan.roads());
    }
    Layer roads = Layer.of(Ink.CHOSEN, finding.roads());
    scene.add(network.size() <= MOST_PRICED ? roads.withCosts() : roads);
    finding.witness().forEach(scene::add);
    return picture(scene, caption, finding.message() + " Shown on a map of " + network + ".");
  }

  private static Picture picture(Scene scene, String caption, String description) {
    Network network = scene.network;
    if (network.size() >= Overview.LEAST_TOWNS) {
      return Overview.of(scene, caption, description);
    }
    String name = network.name();
    String facts =
        network.toString().substring(name.isEmpty() ? 0 : (name + ": ").length())
            + (network.hasPositions() ? "" : " · not to scale")
            + (network.metric().isSpherical() ? " · costs in km" : "");
    return new Picture(panel(scene, name, facts, caption), description);
  }

  /** A map with its coordinates, legend and caption. */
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

  /** A map in a thin frame, with nothing around it but its titles. */
  static Panel bare(Scene scene, String title, String subtitle) {
    var plot = new MapPlot(scene, false, true);
    plot.setOutlineVisible(!title.isEmpty());
    JFreeChart chart = Style.chart(plot, title, subtitle);
    if (!title.isEmpty()) {
      chart.getTitle().setFont(Palette.bold(14));
    }
    return new Panel(chart, width -> height(scene, width));
  }

  /** As tall as the map's shape asks, within what a screen holds. */
  private static double height(Scene scene, double width) {
    double margins = 2 * Placement.margin(width);
    int n = scene.network.size();
    boolean sparse = scene.layers().stream().noneMatch(layer -> layer.isThicket(n));
    double tallest =
        Math.min(
            width * 0.92,
            n <= 3 ? 260 : n <= 12 && sparse ? 380 : Math.max(n <= 30 ? 460 : 540, width * 0.6));
    return Math.rint(
        Math.max(110, Math.min(tallest, (width - margins) * scene.geography.aspect() + margins)));
  }
}
