package flatopia.solver;

import flatopia.network.Constraint;
import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Plan;
import flatopia.network.Road;
import flatopia.network.internal.RoadList;
import flatopia.network.internal.TownList;
import java.util.Arrays;

/**
 * What every method of solving shares: the groups that built and required roads make, the rules for
 * a single road, and the plan being collected. Towns go by their indexes.
 */
final class Job {
  final Network network;
  final TownList towns;
  final Groups groups;
  final boolean bySquares;
  private final boolean restricted;
  private final int required;
  private final int wanted;
  private final int[] from;
  private final int[] to;
  private final double[] cost;
  private int size;

  Job(Network network) {
    this.network = network;
    towns = TownList.of(network);
    groups = new Groups(towns.size());
    bySquares = network.metric() == Metric.PLANE && towns.whole();
    restricted =
        network.has(Constraint.FORBIDDEN)
            || network.has(Constraint.MAX_LENGTH)
            || network.has(Constraint.BARRIER);
    joinAll(RoadList.copyOf(network.built()));
    joinAll(RoadList.copyOf(network.required()));
    required = network.required().size();
    wanted = Math.max(0, groups.count() - network.networks());
    from = new int[required + groups.count() - 1];
    to = new int[from.length];
    cost = new double[from.length];
    for (Road road : network.required()) {
      add(towns.index(road.from()), towns.index(road.to()), road.cost());
    }
  }

  private void joinAll(RoadList roads) {
    for (int r = 0; r < roads.size(); r++) {
      groups.join(towns.index(roads.from(r)), towns.index(roads.to(r)));
    }
  }

  double cost(int i, int j) {
    return network.cost(towns.number(i), towns.number(j));
  }

  boolean allows(int i, int j, double price) {
    return !restricted || network.allows(new Road(towns.number(i), towns.number(j), price));
  }

  void add(int i, int j, double price) {
    from[size] = towns.number(i);
    to[size] = towns.number(j);
    cost[size++] = price;
  }

  Plan plan() {
    var roads = new RoadList(from, to, cost, size).toArray(new Road[0]);
    Arrays.sort(roads, required, size, network.order());
    return Plan.of(
        network,
        Arrays.asList(roads).subList(0, Math.min(size, required + wanted)),
        size < required + wanted ? Plan.Status.IMPOSSIBLE : Plan.Status.OPTIMAL);
  }
}
