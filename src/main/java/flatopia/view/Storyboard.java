package flatopia.view;

import flatopia.internal.Words;
import flatopia.network.Constraint;
import flatopia.network.Mark;
import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.network.Town;
import flatopia.trace.Event;
import flatopia.trace.Snapshot;
import flatopia.trace.Trace;
import flatopia.trace.internal.Evidence;
import flatopia.trace.internal.Narrator;
import flatopia.trace.internal.Replay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All that a player shows of one trace, worked out in one pass over its replay. */
final class Storyboard {
  /** The forest's spans hold pairs of child and parent. */
  record Run(
      String algorithm,
      String place,
      List<Line> code,
      Atlas.Sheet map,
      List<Roads> layers,
      List<int[]> forest,
      List<Frame> frames,
      Quiz.Paper quiz) {}

  record Line(String text, boolean used) {}

  /** Roads of one state, as spans of steps. The base map draws the fixed ones. */
  record Roads(String ink, String label, boolean fixed, List<int[]> spans) {}

  record Marking(String ink, String label, BitSet towns, List<Integer> roads) {}

  /** One step. Its road is −1 if it has none; its towns are the ones that it is about. */
  record Frame(
      int step,
      String tone,
      String text,
      List<Integer> lines,
      int road,
      List<Integer> towns,
      List<Marking> marks,
      String cost,
      int roads,
      int groups,
      SidePanel.Listing list,
      boolean folded,
      Folding.@Nullable Fold fold) {}

  /** More working roads than this would hide the map; the cheapest are kept. */
  private static final int MOST_DRAWN = 1_200;

  private static final int MOST_OFFERS = 30;
  private static final int LONGEST_TEXT = 1_000;

  private final Trace trace;
  private final Network network;
  private final List<Event.Step> steps = new ArrayList<>(); // from step 0
  private final Atlas atlas;
  private final Set<Road> required; // These keep their own look when they are chosen.
  private final Spans chosen = new Spans();
  private final Spans offers = new Spans();
  private final Spans picks = new Spans();
  private final Spans forest = new Spans();

  private Storyboard(Trace trace, int width, int height) {
    this.trace = trace;
    network = trace.network();
    required = Set.copyOf(network.required());
    atlas = new Atlas(network, width, height, trace.plan().roads().stream().distinct().toList());
    steps.add(new Event.Note(0, ""));
    for (Event event : trace.events()) {
      if (event instanceof Event.Step step) {
        steps.add(step);
      }
    }
  }

  /** A run that shares the player gets a smaller map, so that its labels stay as large. */
  static Run of(Trace trace, boolean alone) {
    return new Storyboard(trace, alone ? 720 : 600, alone ? 440 : 360).run();
  }

  private Run run() {
    int mistake = trace.mistake().map(Snapshot::step).orElse(0);
    var folding = new Folding(steps, mistake, 600 + 6 * network.size());
    var panel = new SidePanel(trace, steps);
    var quiz = new Quiz(network, atlas, folding.isShort());
    var frames = new ArrayList<Frame>();
    var state = new Replay(trace);
    do {
      if (folding.isShort() || folding.isShown(state.step())) {
        List<Road> queue = state.queue();
        track(state, queue);
        quiz.see(state, frames.size());
        frames.add(frame(state, panel.at(state, queue), folding));
      }
    } while (state.next());
    List<Roads> layers = layers();
    Quiz.Paper paper = quiz.paper();
    return new Run(
        trace.algorithm(),
        network.toString(),
        code(),
        atlas.sheet(),
        layers,
        forest.toList(),
        frames,
        paper);
  }

  private void track(Replay state, List<Road> queue) {
    int step = state.step();
    chosen.set(
        step,
        state.chosen().stream().filter(road -> !required.contains(road)).mapToInt(atlas::road));
    offers.set(step, queue.stream().limit(MOST_OFFERS).mapToInt(atlas::road));
    picks.set(step, state.picked().stream().mapToInt(atlas::road));
    forest.set(
        step,
        network.towns().stream()
            .mapToInt(Town::number)
            .filter(town -> state.parent(town) != town)
            .map(town -> atlas.pair(town, state.parent(town))));
  }

  private Frame frame(Replay state, SidePanel.Listing list, Folding folding) {
    Event.Step event = state.event();
    Road road = event instanceof Event.Decision decision ? decision.road() : null;
    String text = Narrator.narrate(state);
    return new Frame(
        state.step(),
        tone(state),
        text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text,
        state.events().stream()
            .filter(e -> e instanceof Event.Step || e instanceof Event.Key)
            .map(Event::line)
            .distinct()
            .toList(),
        road == null ? -1 : atlas.road(road),
        subjects(event).stream().map(atlas::town).toList(),
        Evidence.witness(state).stream().map(this::highlight).toList(),
        Words.cost(state.cost()),
        state.chosen().size(),
        state.links().count(),
        list,
        !folding.isShown(state.step()),
        folding.endingAt(state.step()));
  }

  private static String tone(Replay state) {
    Event.Step event = state.event();
    if (!state.events(Event.Mistake.class).isEmpty()) {
      return "mistake";
    } else if (event instanceof Event.Stop) {
      return "stuck";
    } else if (event instanceof Event.Finish) {
      return state.plan().isComplete() ? "done" : "stuck";
    }
    return event instanceof Event.Accept ? "good" : Steps.isPassed(event) ? "bad" : "current";
  }

  private static List<Integer> subjects(Event.Step event) {
    if (event instanceof Event.Decision decision) {
      return List.of(decision.road().from(), decision.road().to());
    } else if (event instanceof Event.Start start) {
      return List.of(start.town());
    }
    return event instanceof Event.Scan scan ? List.of(scan.town()) : List.of();
  }

  private Marking highlight(Mark mark) {
    return new Marking(
        WebApp.Pen.name(Ink.of(mark.role())),
        mark.label(),
        atlas.towns(mark.towns()),
        mark.roads().stream().limit(MOST_DRAWN).map(atlas::road).toList());
  }

  /** From the bottom up. */
  private List<Roads> layers() {
    var layers = new ArrayList<Roads>();
    int sortStep = SidePanel.sortStep(steps);
    boolean deleting = sortStep >= 0 && ((Event.Sort) steps.get(sortStep)).dearestFirst();
    if (deleting && network.metric() != Metric.LIST) {
      layers.add(decided(Ink.LISTED, "still there", sortStep, step -> true));
    } else {
      Predicate<Event> refused = Event.Refuse.class::isInstance;
      Predicate<Event> drawn = e -> e instanceof Event.Refuse r && r.by() != Constraint.FORBIDDEN;
      String label = deleting ? "deleted" : "skipped";
      layers.add(decided(Ink.REJECTED, label, 0, refused.negate().and(Steps::isPassed)));
      layers.add(decided(Ink.REFUSED, Ink.REFUSED.legend, 0, drawn));
    }
    layers.add(layer(Ink.CANDIDATE, "best offer", offers));
    layers.add(layer(Ink.CANDIDATE, "picked", picks));
    layers.add(layer(Ink.CHOSEN, Ink.CHOSEN.legend, chosen));
    Map<Ink, List<Road>> given =
        Map.of(
            Ink.BUILT,
            network.built(),
            Ink.REQUIRED,
            network.required(),
            Ink.FORBIDDEN,
            network.forbidden());
    for (Ink ink : Ink.values()) {
      if (!given.getOrDefault(ink, List.of()).isEmpty()) {
        layers.add(new Roads(WebApp.Pen.name(ink), ink.legend, true, List.of()));
      }
    }
    return layers;
  }

  /** The roads of such steps: after their step, or if they wait since a sort, until it. */
  private Roads decided(Ink ink, String label, int since, Predicate<Event> test) {
    var firstSteps = new LinkedHashMap<Road, Integer>();
    for (int step = since; step < steps.size(); step++) {
      if (steps.get(step) instanceof Event.Decision decision && test.test(decision)) {
        firstSteps.putIfAbsent(decision.road(), step);
      }
    }
    var spans = new Spans();
    firstSteps.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> entry.getKey().cost()))
        .limit(MOST_DRAWN)
        .forEachOrdered(
            entry ->
                spans.add(
                    atlas.road(entry.getKey()),
                    since > 0 ? since : entry.getValue(),
                    since > 0 ? entry.getValue() : Spans.FOR_EVER));
    String part = String.format(Locale.ROOT, " (only the %,d cheapest)", MOST_DRAWN);
    return layer(ink, label + (firstSteps.size() > MOST_DRAWN ? part : ""), spans);
  }

  private static Roads layer(Ink ink, String label, Spans spans) {
    return new Roads(WebApp.Pen.name(ink), label, false, spans.toList());
  }

  /** A line is used if an event names it or a line indented under it, or if no line is named. */
  private List<Line> code() {
    List<String> lines = trace.pseudocode();
    var used = new BitSet();
    trace.events().stream().filter(e -> e.line() > 0).forEach(e -> used.set(e.line() - 1));
    for (int i = lines.size() - 1; i >= 0; i--) {
      for (int j = i + 1; j < lines.size() && indent(lines.get(j)) > indent(lines.get(i)); j++) {
        used.set(i, used.get(i) || used.get(j));
      }
    }
    return IntStream.range(0, lines.size())
        .mapToObj(i -> new Line(lines.get(i), used.isEmpty() || used.get(i)))
        .toList();
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }
}
