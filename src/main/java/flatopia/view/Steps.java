package flatopia.view;

import flatopia.internal.Words;
import flatopia.network.Mark;
import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.trace.Event;
import flatopia.trace.Trace;
import flatopia.trace.internal.Evidence;
import flatopia.trace.internal.Narrator;
import flatopia.trace.internal.Replay;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.title.LegendTitle;

/** Pictures of the steps of one trace. */
final class Steps {
  private final Trace trace;
  private final Network network;
  private final Geography geography;
  private final boolean deleting;

  Steps(Trace trace) {
    this.trace = trace;
    network = trace.network();
    geography = new Geography(network);
    deleting = trace.events().stream().anyMatch(e -> e instanceof Event.Sort s && s.dearestFirst());
  }

  Picture at(int step) {
    Replay state = new Replay(trace).advanceTo(step);
    String narration = Narrator.narrate(state);
    return new Picture(
        MapPictures.panel(scene(state), heading(step), standing(state), narration),
        heading(step) + ". " + narration);
  }

  Picture filmstrip(List<Integer> steps) {
    var panels = new ArrayList<Panel>();
    var story = new StringBuilder(trace.algorithm() + " on " + network + ".");
    var state = new Replay(trace);
    int columns = steps.size() == 4 ? 2 : Math.min(3, steps.size());
    for (int step : steps) {
      state = (step < state.step() ? new Replay(trace) : state).advanceTo(step);
      Scene scene = steady(state);
      String narration = Narrator.narrate(state);
      JFreeChart chart =
          Style.chart(
              new MapPlot(scene, false, true),
              "Step " + step + " · cost " + Words.cost(state.cost()),
              "");
      chart.getTitle().setFont(Palette.bold(14));
      chart.getPlot().setOutlineVisible(true);
      chart.getPlot().setOutlinePaint(Palette.GRID);
      chart.getPlot().setOutlineStroke(Palette.stroke(1.5));
      chart.addSubtitle(Style.caption(narration, columns == 3 ? 13 : 15));
      panels.add(new Panel(chart, width -> MapPictures.height(scene, width)));
      story.append(" Step ").append(step).append(": ").append(narration);
    }
    String title = trace.algorithm() + ", " + Words.count(trace.steps(), "step");
    return new Picture(
        panels,
        columns,
        columns == 1 ? Picture.WIDTH : Picture.WIDE,
        List.of(Style.title(title), legend(panels)),
        story.toString());
  }

  /** One legend with every entry of these maps. */
  static LegendTitle legend(List<Panel> panels) {
    var byName = new LinkedHashMap<String, LegendItem>();
    for (Panel panel : panels) {
      LegendItemCollection items = panel.chart().getPlot().getLegendItems();
      for (int i = 0; i < items.getItemCount(); i++) {
        byName.putIfAbsent(items.get(i).getLabel(), items.get(i));
      }
    }
    var all = new LegendItemCollection();
    byName.values().forEach(all::add);
    return Style.legend(() -> all);
  }

  /** Steps that tell the story: new roads spread over the run, a refusal, a mistake, the end. */
  List<Integer> highlights(int most) {
    var steps = new TreeSet<>(List.of(trace.steps()));
    trace.mistake().ifPresent(mistake -> steps.add(mistake.step()));
    List<Integer> passed = where(e -> e instanceof Event.Decision d && ink(d) == Ink.BAD);
    if (!passed.isEmpty()) {
      steps.add(passed.get(deleting ? passed.size() / 2 : 0));
    }
    for (List<Integer> pool : List.of(where(Event.Accept.class::isInstance), where(e -> true))) {
      int wanted = Math.min(most - steps.size(), pool.size());
      for (int i = 0; i < wanted; i++) {
        steps.add(pool.get(i * pool.size() / wanted));
      }
    }
    return List.copyOf(steps);
  }

  /** The numbers of the steps that end in such an event. */
  List<Integer> where(Predicate<Event> test) {
    var steps = new ArrayList<Integer>();
    int step = 0;
    for (Event event : trace.events()) {
      if (event instanceof Event.Step) {
        step++;
        if (test.test(event)) {
          steps.add(step);
        }
      }
    }
    return steps;
  }

  String heading(int step) {
    return trace.algorithm() + ", step " + step + " of " + trace.steps();
  }

  static String standing(Replay state) {
    return Words.count(state.chosen().size(), "new road")
        + " · cost "
        + Words.cost(state.cost())
        + " · "
        + Words.count(state.links().count(), "group");
  }

  /** The scene with its labels where they will be in every other frame. */
  Scene steady(Replay state) {
    Scene scene = scene(state);
    var roads = new ArrayList<>(trace.plan().roads());
    Scene.of(geography).layers().forEach(layer -> roads.addAll(layer.roads()));
    scene.clearOf = roads;
    return scene;
  }

  private Scene scene(Replay state) {
    Scene scene = Scene.of(geography);
    Event.Step event = state.event();
    if (deleting && network.metric() != Metric.LIST) {
      scene.add(Layer.of(Ink.LISTED, "still there", state.upcoming(Integer.MAX_VALUE)));
    }
    var skipped = new ArrayList<Road>();
    var refused = new ArrayList<Road>();
    for (Event.Decision passed : state.passed()) {
      (passed instanceof Event.Refuse ? refused : skipped).add(passed.road());
    }
    refused.removeAll(network.forbidden());
    boolean over = event instanceof Event.Finish;
    if (!over && (!deleting || network.metric() == Metric.LIST)) {
      scene.add(Layer.of(Ink.REJECTED, deleting ? "deleted" : "skipped", skipped));
    }
    if (!over) {
      scene.add(Layer.of(Ink.REFUSED, refused));
      Layer offers = Layer.of(Ink.CANDIDATE, "best offer", state.queue());
      scene.add(network.size() <= MapPictures.MOST_PRICED ? offers.withCosts() : offers);
      scene.add(Layer.of(Ink.CANDIDATE, "picked", List.copyOf(state.picked())));
    }
    scene.add(Layer.of(Ink.CHOSEN, List.copyOf(state.chosen())));
    Evidence.witness(state).forEach(mark -> scene.add(Layer.of(mark)));
    if (!state.events(Event.Mistake.class).isEmpty()) {
      return scene; // The audit's witness says what this step's road is worth.
    }
    if (event instanceof Event.Decision decision) {
      Ink ink = ink(decision);
      String legend =
          ink == Ink.GOOD ? "taken now" : ink == Ink.BAD ? "turned down now" : ink.legend;
      Layer road = Layer.of(ink, legend, List.of(decision.road()));
      scene.add(decision instanceof Event.Built ? road : road.withCosts());
    } else if (event instanceof Event.Start start) {
      scene.add(Layer.of(Mark.onTowns(Mark.Role.GOOD, "this town", List.of(start.town()))));
    } else if (event instanceof Event.Scan scan) {
      scene.add(Layer.of(Mark.onTowns(Mark.Role.GOOD, "this town", List.of(scan.town()))));
    }
    return scene;
  }

  private static Ink ink(Event.Decision decision) {
    if (decision instanceof Event.Built || decision instanceof Event.Pick) {
      return Ink.CURRENT;
    }
    return decision instanceof Event.Accept ? Ink.GOOD : Ink.BAD;
  }
}
