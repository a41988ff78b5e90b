package flatopia.view;

import flatopia.internal.Words;
import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.network.internal.Refusals;
import flatopia.trace.Event;
import flatopia.trace.Reason;
import flatopia.trace.internal.Evidence;
import flatopia.trace.internal.Replay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Predict mode's questions, with every fact that the page needs to judge and explain an answer. */
final class Quiz {
  /** The right answers are pairs of towns, by question number. Quotes cover only small maps. */
  record Paper(List<Question> questions, List<int[]> right, List<Quote> quotes) {}

  /**
   * Asked at one frame and answered by another.
   *
   * @param rule "join" two groups, "grow" the tree, "pick" for a group, or "delete"
   * @param inside the towns that the road must leave, if the rule has such
   * @param groups for each town, the index of the first town in its group
   * @param full the towns that the degree cap leaves no room at
   */
  @SuppressWarnings("ArrayRecordComponent") // Only ever written out, and too large to box.
  record Question(
      int asked, int answered, String rule, int road, BitSet inside, int[] groups, BitSet full) {}

  /** A pair's cheapest road. Equal costs have equal ranks; the refusal is "" if it is allowed. */
  record Quote(int pair, String cost, int rank, String refusal) {}

  /** Questions grow with the square of the towns, and nobody predicts on a map so large. */
  private static final int MOST_TOWNS = 1_000;

  private static final int MOST_ROADS = 5_000;

  private final Network network;
  private final Atlas atlas;
  private final boolean deletions;
  private final List<Question> questions = new ArrayList<>();
  private final Spans right = new Spans();
  private boolean open;
  private int asked; // the last frame that gives nothing away: before any run of skipped roads
  private int[] groups = {};
  private BitSet full = new BitSet();

  /** Deletions can be asked for only if the player has a frame for each. */
  Quiz(Network network, Atlas atlas, boolean deletions) {
    this.network = network;
    this.atlas = atlas;
    this.deletions = deletions;
    open = network.size() <= MOST_TOWNS;
  }

  /** Takes note of a frame, and asks for its road if the algorithm's rule foretells it. */
  void see(Replay state, int frame) {
    Event.Step event = state.event();
    String rule = rule(event);
    if (open && rule != null && event instanceof Event.Decision decision) {
      ask(state, frame, rule, decision.road());
    }
    if (open && !(event instanceof Event.Reject || event instanceof Event.Refuse)) {
      asked = frame;
      groups = new int[network.size()];
      for (List<Integer> group : state.links().groups()) {
        group.forEach(town -> groups[atlas.town(town)] = atlas.town(group.get(0)));
      }
      int[] degrees = Refusals.degrees(network, state.chosen());
      full = new BitSet();
      for (int town = 0; town < degrees.length; town++) {
        full.set(town, degrees[town] >= network.maxDegree());
      }
    }
  }

  private @Nullable String rule(Event.Step event) {
    if (event instanceof Event.Accept accept) {
      return accept.reason() == Reason.CHEAPEST_LEFT
          ? "join"
          : accept.reason() == Reason.CHEAPEST_OUT ? "grow" : null;
    }
    return event instanceof Event.Pick
        ? "pick"
        : deletions && event instanceof Event.Delete ? "delete" : null;
  }

  private void ask(Replay state, int frame, String rule, Road road) {
    List<Road> choices = Evidence.choices(state);
    // With so many ties nearly every answer is right, and listing them would swell the page.
    open = choices.size() <= MOST_ROADS;
    if (open) {
      boolean outward = rule.equals("grow") || rule.equals("pick");
      BitSet inside = atlas.towns(outward ? Evidence.cut(state) : List.of());
      right.set(questions.size(), choices.stream().mapToInt(this::pair));
      questions.add(new Question(asked, frame, rule, atlas.road(road), inside, groups, full));
    }
  }

  Paper paper() {
    long n = network.size();
    long roads = network.metric() == Metric.LIST ? network.roads().size() : n * (n - 1) / 2;
    boolean quoted = roads <= MOST_ROADS && !questions.isEmpty();
    return new Paper(questions, right.toList(), quoted ? quotes() : List.of());
  }

  private List<Quote> quotes() {
    List<Road> roads = network.roads().stream().sorted(network.order()).toList();
    var quotes = new ArrayList<Quote>();
    int rank = 0;
    for (int i = 0; i < roads.size(); i++) {
      Road road = roads.get(i);
      rank += i > 0 && network.compare(roads.get(i - 1), road) != 0 ? 1 : 0;
      String refusal =
          network.refusal(road).map(by -> Refusals.phrase(network, road, by)).orElse("");
      quotes.add(new Quote(pair(road), Words.cost(road.cost()), rank, refusal));
    }
    return quotes;
  }

  private int pair(Road road) {
    return atlas.pair(road.low(), road.high());
  }
}
