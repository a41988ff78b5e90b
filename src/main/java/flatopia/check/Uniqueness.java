package flatopia.check;

import flatopia.internal.Words;
import flatopia.network.Mark;
import flatopia.network.Network;
import flatopia.network.Road;
import java.util.List;
import java.util.stream.Stream;

/** Which roads are in every cheapest plan, in some, and in none. */
public final class Uniqueness extends Explanation {
  private final List<Road> some;

  private Uniqueness(Network network, List<Road> every, List<Road> some, String message) {
    super(
        network,
        every,
        message,
        List.of(Mark.onRoads(Mark.Role.CONTEXT, "in some cheapest plans", some)));
    this.some = some;
  }

  static Uniqueness of(Exchanges swaps) {
    Network network = swaps.network;
    List<Road> some =
        Stream.concat(swaps.movable.stream(), swaps.outside.stream())
            .filter(swaps::isTied)
            .distinct()
            .sorted(network.order())
            .toList();
    List<Road> every = Change.minus(swaps.plan.roads(), some);
    String message =
        some.isEmpty()
            ? "The cheapest plan is unique: no tie offers another."
            : "The cheapest plan is not unique. In every one: "
                + Words.count(every.size(), "road")
                + ". In only some: "
                + Words.list(some, network::label)
                + ".";
    return new Uniqueness(network, every, some, message);
  }

  /** Whether there is only one cheapest plan. */
  public boolean isUnique() {
    return some.isEmpty();
  }

  /** The roads that every cheapest plan has. */
  public List<Road> inEvery() {
    return roads();
  }

  /** The roads that some cheapest plans have and others do not. */
  public List<Road> inSome() {
    return some;
  }

  /** The roads that no cheapest plan has. */
  public List<Road> inNone() {
    return Change.minus(Change.minus(network().roads(), inEvery()), some);
  }
}
