package flatopia.network.internal;

import flatopia.internal.Words;
import flatopia.network.Barrier;
import flatopia.network.Constraint;
import flatopia.network.Network;
import flatopia.network.Road;
import java.util.List;
import java.util.Optional;

/** Why a constraint refuses a road, in the same words wherever it is said. */
public final class Refusals {
  private Refusals() {}

  /** What follows the road's name in a sentence: "would cross the lake". */
  public static String phrase(Network network, Road road, Constraint by) {
    return switch (by) {
      case BUILT -> "is built already";
      case REQUIRED -> "is required already";
      case FORBIDDEN -> "is forbidden";
      case BARRIER ->
          "would cross " + barrier(network, road).map(Barrier::name).orElse("a barrier");
      case MAX_LENGTH ->
          "would cost "
              + Words.cost(road.cost())
              + ", over the max length of "
              + Words.exact(network.maxLength());
      case NETWORKS -> "is not needed for " + Words.count(network.networks(), "network");
      case MAX_DEGREE -> "would give a town more than " + Words.count(network.maxDegree(), "road");
    };
  }

  /** The first barrier in the road's way. */
  public static Optional<Barrier> barrier(Network network, Road road) {
    for (Barrier barrier : network.barriers()) {
      if (barrier.blocks(network.town(road.from()), network.town(road.to()))) {
        return Optional.of(barrier);
      }
    }
    return Optional.empty();
  }

  /** Each town's number of roads, by index: the given ones, and each built pair of towns once. */
  public static int[] degrees(Network network, List<Road> roads) {
    TownList towns = TownList.of(network);
    var degrees = new int[towns.size()];
    for (List<Road> part : List.of(Pairs.distinct(RoadList.copyOf(network.built())), roads)) {
      for (Road road : part) {
        if (road.from() != road.to()) {
          degrees[towns.index(road.from())]++;
          degrees[towns.index(road.to())]++;
        }
      }
    }
    return degrees;
  }
}
