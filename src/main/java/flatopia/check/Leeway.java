package flatopia.check;

import flatopia.internal.Words;
import flatopia.network.Constraint;
import flatopia.network.Mark;
import flatopia.network.Network;
import flatopia.network.Road;
import java.util.List;
import java.util.Optional;

/** How far one road's cost may move, all else staying put, while the plan stays a cheapest one. */
public final class Leeway extends Explanation {
  private final Road road;
  private final double lowest;
  private final double highest;

  private Leeway(Exchanges swaps, Road road, double limit, String message, List<Mark> witness) {
    super(swaps.network, swaps.plan.roads(), message, witness);
    this.road = road;
    lowest = swaps.has(road) ? Double.NEGATIVE_INFINITY : limit;
    highest = swaps.has(road) ? limit : Double.POSITIVE_INFINITY;
  }

  static Leeway of(Exchanges swaps, Road road) {
    Network network = swaps.network;
    boolean inside = swaps.has(road);
    boolean eligible = network.without(Constraint.MAX_LENGTH).allows(road);
    Optional<Road> rival = eligible ? swaps.rival(road) : Optional.empty();
    double none = inside ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    double limit = Math.min(network.maxLength(), rival.map(Road::cost).orElse(none));
    String name = network.label(road) + " (" + Words.cost(road.cost()) + ")";
    String message;
    if (Double.isInfinite(limit)) {
      message = name + (inside ? " stays in" : " stays out of") + " the plan at any cost.";
    } else {
      String move = Words.cost(Math.abs(limit - road.cost())) + ", to " + Words.cost(limit);
      Optional<String> other = rival.filter(r -> r.cost() == limit).map(network::label);
      message =
          inside
              ? name
                  + " may rise by "
                  + move
                  + "; above that, "
                  + other.map(o -> o + " takes its place.").orElse("it breaks the max length.")
              : name
                  + " may fall by "
                  + move
                  + "; below that, it takes the place of "
                  + network.label(rival.orElseThrow())
                  + ".";
    }
    return new Leeway(
        swaps,
        road,
        limit,
        message,
        List.of(
            Mark.onRoads(
                Mark.Role.CONTEXT,
                "the cycle",
                rival.isEmpty()
                    ? List.of()
                    : Change.minus(
                        swaps.cycle(inside ? rival.get() : road), List.of(road, rival.get()))),
            Mark.onRoads(
                Mark.Role.BAD, "would leave", inside ? List.of(road) : rival.stream().toList()),
            Mark.onRoads(
                Mark.Role.GOOD, "would enter", inside ? rival.stream().toList() : List.of(road))));
  }

  /** The road, at its present cost. */
  public Road road() {
    return road;
  }

  /** The least it may cost; −infinity for a road of the plan. */
  public double lowest() {
    return lowest;
  }

  /** The most it may cost; infinity for a road outside the plan. */
  public double highest() {
    return highest;
  }
}
