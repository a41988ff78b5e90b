package flatopia.view;

import flatopia.network.BadInputException;
import flatopia.network.Finding;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.trace.Snapshot;
import flatopia.trace.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;

/** Every still picture that the kit draws. */
public final class Pictures {
  private Pictures() {}

  /** The map: towns, listed roads with their costs, and constraints. */
  public static Picture of(Network network) {
    return MapPictures.network(network);
  }

  /** A plan, verdict or what-if answer on its map, with its witness and its message. */
  public static Picture of(Finding finding) {
    return MapPictures.finding(finding);
  }

  /** One step of a run, with its reason drawn and its narration. */
  public static Picture of(Snapshot step) {
    return new Steps(step.trace()).at(step.step());
  }

  /** A chart of your own, ready to show or save. */
  public static Picture of(JFreeChart chart) {
    String title = chart.getTitle() == null ? "" : chart.getTitle().getText();
    return new Picture(new Panel(chart, width -> width / 2), "Chart. " + title);
  }

  /** The given steps as small maps; with none given, up to six that tell the story. */
  public static Picture filmstrip(Trace trace, int... steps) {
    if (steps.length > 30) {
      throw new BadInputException("a filmstrip holds at most 30 steps, not " + steps.length);
    }
    var film = new Steps(trace);
    return film.filmstrip(
        steps.length == 0
            ? film.highlights(6)
            : Arrays.stream(steps).mapToObj(step -> trace.at(step).step()).toList());
  }

  /** A map to print, with the cost of every possible road and no hint of the answer. */
  public static Picture worksheet(Network network) {
    return worksheet(network, network.roads());
  }

  /** A map to print, with only these roads and their costs. */
  public static Picture worksheet(Network network, List<Road> roads) {
    return MapPictures.worksheet(network, roads);
  }

  /** The pictures' charts side by side; more than three go into rows. */
  public static Picture beside(Picture first, Picture... others) {
    var all = new ArrayList<>(List.of(first));
    all.addAll(List.of(others));
    List<Panel> panels = all.stream().flatMap(picture -> picture.panels.stream()).toList();
    return new Picture(
        panels,
        panels.size() == 4 ? 2 : Math.min(3, panels.size()),
        Picture.WIDE,
        List.of(),
        all.stream().map(Picture::toString).collect(Collectors.joining("\n")));
  }
}
