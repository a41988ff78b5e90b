package flatopia.view;

import flatopia.internal.Words;
import flatopia.network.Constraint;
import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.trace.Event;
import flatopia.trace.Trace;
import flatopia.trace.internal.Evidence;
import flatopia.trace.internal.Narrator;
import flatopia.trace.internal.Replay;
import java.util.ArrayList;
import java.util.List;

/** What the map shows at each step of one trace. */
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
    return new Picture(panel(state, scene(state)), heading(state) + ". " + Narrator.narrate(state));
  }

  Panel panel(Replay state, Scene scene) {
    var facts = new ArrayList<String>();
    if (deleting) {
      facts.add(Words.count(state.chosen().size(), "road") + " kept");
      facts.add(Words.count(state.passed().size(), "road") + " gone");
    } else {
      facts.add(Words.count(state.chosen().size(), "new road"));
      facts.add(Words.count(state.links().count(), "group"));
    }
    facts.add("cost " + Words.cost(state.cost()));
    if (network.has(Constraint.MAX_LENGTH)) {
      facts.add("max length " + Words.cost(network.maxLength()));
    }
    if (network.has(Constraint.MAX_DEGREE)) {
      facts.add("max degree " + network.maxDegree());
    }
    String standing = String.join(" · ", facts);
    return MapPictures.panel(scene, heading(state), standing, Narrator.narrate(state));
  }

  private String heading(Replay state) {
    return trace.algorithm() + ", step " + state.step() + " of " + trace.steps();
  }

  /** The scene with its labels where they will be in every other frame. */
  Scene steady(Replay state) {
    return scene(state).keepingClearOf(trace.plan().roads());
  }

  private Scene scene(Replay state) {
    Scene scene = Scene.of(geography).add(Layer.of(Ink.CHOSEN, List.copyOf(state.chosen())));
    if (!(state.event() instanceof Event.Finish)) {
      addWorkings(scene, state);
    } else if (network.has(Constraint.NETWORKS)) {
      scene.addGroups(state.chosen());
    }
    Evidence.witness(state).forEach(scene::add);
    if (state.events(Event.Mistake.class).isEmpty()) { // Else the audit's witness judges the step.
      addFocus(scene, state.event());
    }
    return scene;
  }

  private void addWorkings(Scene scene, Replay state) {
    var skipped = new ArrayList<Road>();
    var refused = new ArrayList<Road>();
    for (Event.Decision passed : state.passed()) {
      if (passed instanceof Event.Refuse refuse) {
        if (!refuse.equals(state.event()) && refuse.by() != Constraint.FORBIDDEN) {
          refused.add(passed.road());
        }
      } else if (!passed.equals(state.event())) {
        skipped.add(passed.road());
      }
    }
    if (deleting && network.metric() != Metric.LIST) {
      scene.add(Layer.cheapest(Ink.LISTED, "still there", state.upcoming(Integer.MAX_VALUE)));
    } else {
      scene.add(Layer.cheapest(Ink.REJECTED, deleting ? "deleted" : "skipped", skipped));
      scene.add(Layer.cheapest(Ink.REFUSED, Ink.REFUSED.legend, refused));
    }
    Layer offers = Layer.of(Ink.CANDIDATE, "best offer", state.queue());
    scene.add(network.size() <= MapPictures.MOST_PRICED ? offers.withCosts() : offers);
    scene.add(Layer.of(Ink.CANDIDATE, "picked", List.copyOf(state.picked())).withArrows());
  }

  private static void addFocus(Scene scene, Event event) {
    if (event instanceof Event.Built built) {
      scene.add(Layer.of(Ink.CURRENT, List.of(built.road())));
    } else if (event instanceof Event.Pick pick) {
      scene.add(Layer.of(Ink.CURRENT, List.of(pick.road())).withCosts().withArrows());
    } else if (event instanceof Event.Accept accept) {
      scene.add(Layer.of(Ink.GOOD, "chosen now", List.of(accept.road())).withCosts());
    } else if (event instanceof Event.Decision passed) {
      scene.add(Layer.of(Ink.BAD, "turned down", List.of(passed.road())).withCosts());
    } else if (event instanceof Event.Start start) {
      scene.add(Layer.onTowns(Ink.GOOD, "this town", List.of(start.town())));
    } else if (event instanceof Event.Scan scan) {
      scene.add(Layer.onTowns(Ink.GOOD, "this town", List.of(scan.town())));
    }
  }

  /** Whether the event leaves a road out of the plan. */
  static boolean isPassed(Event event) {
    return event instanceof Event.Reject
        || event instanceof Event.Refuse
        || event instanceof Event.Delete
        || event instanceof Event.Drop;
  }
}
