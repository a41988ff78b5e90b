package flatopia.check;

import flatopia.internal.Limits;
import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.network.internal.RoadList;
import java.util.List;

/** Compares totals, which only a degree cap makes necessary. */
final class Totals {

  private Totals() {}

  /** Whether a figure is less than the roads' total by more than rounding could explain. */
  static boolean below(double figure, Network network, List<Road> roads) {
    return figure < RoadList.copyOf(roads).total() - slack(network, roads);
  }

  /** Whether a figure is more than the roads' total by more than rounding could explain. */
  static boolean above(double figure, Network network, List<Road> roads) {
    return figure > RoadList.copyOf(roads).total() + slack(network, roads);
  }

  private static double slack(Network network, List<Road> roads) {
    boolean whole = network.isExact() && network.metric() != Metric.PLANE;
    return whole
        ? 0
        : Limits.TOLERANCE * roads.stream().mapToDouble(road -> Math.abs(road.cost())).sum();
  }
}
