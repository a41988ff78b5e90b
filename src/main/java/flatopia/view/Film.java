package flatopia.view;

import flatopia.internal.Words;
import flatopia.trace.Event;
import flatopia.trace.Trace;
import flatopia.trace.internal.Narrator;
import flatopia.trace.internal.Replay;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.LegendTitle;

/** Several steps of one trace: which to show, and their frames for a strip or an animation. */
final class Film {
  private static final int MOST_FRAMES = 80;

  private final Trace trace;
  private final Steps steps;

  Film(Trace trace) {
    this.trace = trace;
    steps = new Steps(trace);
  }

  Picture strip(List<Integer> shown) {
    var panels = new ArrayList<Panel>();
    var story = new StringBuilder(trace.algorithm() + " on " + trace.network() + ".");
    var state = new Replay(trace);
    int columns = Picture.columns(shown.size());
    for (int step : shown) {
      state = (step < state.step() ? new Replay(trace) : state).advanceTo(step);
      Scene scene = steps.steady(state);
      String narration = Narrator.narrate(state);
      String title = "Step " + step + " · cost " + Words.cost(state.cost());
      Panel panel = MapPictures.bare(scene, title, "");
      panel.chart().addSubtitle(Style.caption(narration, columns == 3 ? 13 : 15));
      panels.add(panel);
      story.append("\nStep ").append(step).append(": ").append(narration);
    }
    String title = trace.algorithm() + ", " + Words.count(trace.steps(), "step");
    return new Picture(panels, List.of(Style.title(title), Style.legend(panels)), story.toString());
  }

  /** Frames that share their legend and the places of their labels, so that nothing jumps. */
  List<Picture> animation() {
    var panels = new ArrayList<Panel>();
    var state = new Replay(trace);
    for (int step : folded()) {
      panels.add(steps.panel(state.advanceTo(step), steps.steady(state)));
    }
    LegendTitle legend = Style.legend(panels);
    for (Panel panel : panels) {
      JFreeChart chart = panel.chart();
      chart.removeSubtitle(chart.getLegend());
      chart.addSubtitle(legend);
    }
    return panels.stream().map(panel -> new Picture(panel, "")).toList();
  }

  /** Every step, but only the first two of a run of refusals; fewer if that is still too many. */
  private List<Integer> folded() {
    var passed = new TreeSet<>(where(Steps::isPassed));
    var shown = new TreeSet<>(List.of(0));
    for (int step = 1; step <= trace.steps(); step++) {
      if (!passed.containsAll(List.of(step, step - 1, step - 2))) {
        shown.add(step);
      }
    }
    trace.mistake().ifPresent(mistake -> shown.add(mistake.step()));
    shown.add(trace.steps());
    return shown.size() <= MOST_FRAMES ? List.copyOf(shown) : highlights(MOST_FRAMES * 3 / 4);
  }

  /** Steps that tell the story: new roads spread over the run, a refusal, a mistake, the end. */
  List<Integer> highlights(int most) {
    var shown = new TreeSet<>(List.of(trace.steps()));
    trace.mistake().ifPresent(mistake -> shown.add(mistake.step()));
    List<Integer> passed = where(Steps::isPassed);
    if (!passed.isEmpty()) {
      shown.add(passed.get(passed.size() / 2));
    }
    for (List<Integer> pool : List.of(where(Event.Accept.class::isInstance), where(e -> true))) {
      pool.removeAll(shown);
      int wanted = Math.min(most - shown.size(), pool.size());
      for (int i = 0; i < wanted; i++) {
        shown.add(pool.get(i * pool.size() / wanted));
      }
    }
    return List.copyOf(shown);
  }

  /** The numbers of the steps that end in such an event. */
  private List<Integer> where(Predicate<Event> test) {
    var found = new ArrayList<Integer>();
    int step = 0;
    for (Event event : trace.events()) {
      if (event instanceof Event.Step) {
        step++;
        if (test.test(event)) {
          found.add(step);
        }
      }
    }
    return found;
  }
}
