package flatopia.solver.internal.degree;

import flatopia.network.internal.RoadList;
import java.util.Arrays;

/**
 * The Lagrangian bound. Lift the cap, but let each town charge a toll of 0 or more on every road
 * that ends there, and refund the toll on as many roads as it has room for. A plan within the cap
 * pays no more than it gets back, so whatever the tolls, none costs less than the lightest forest.
 */
final class Relaxation {
  private static final double ULP = Math.ulp(1.0);

  final Problem problem;
  final RoadList roads;
  final Forest forest; // the lightest one in the branch last solved, fixed roads first
  final double[] weight; // cost and tolls, for the roads of that branch
  private final Scoreboard board;
  private int fixed; // how many fixed roads that branch has

  Relaxation(Problem problem, RoadList roads, Scoreboard board) {
    this.problem = problem;
    this.roads = roads;
    this.board = board;
    forest = new Forest(problem);
    weight = new double[roads.size()];
  }

  /** A bound on the branch, safe from rounding; infinity if its roads cannot join the towns. */
  double solve(Branch branch, double[] tolls) {
    board.countTree();
    forest.plant(roads, branch.fixed);
    fixed = forest.size;
    weigh(branch.fixed, tolls);
    weigh(branch.open, tolls);
    forest.grow(roads, branch.open, weight, false);
    if (!forest.isComplete()) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = 0;
    double magnitude = 0;
    for (int road : forest.taken) {
      sum += weight[road];
      magnitude += Math.abs(weight[road]);
    }
    boolean fits = true;
    double highest = 0;
    for (int town = 0; town < tolls.length; town++) {
      sum -= tolls[town] * problem.room[town];
      magnitude += tolls[town] * problem.room[town];
      highest = Math.max(highest, tolls[town]);
      fits &= excess(town) <= 0;
    }
    // The first term covers rounding in the sum; the second, in the weights of any other forest.
    double bound = sum - ULP * (tolls.length + 4) * (2 * magnitude + 8 * highest);
    if (fits && !board.rulesOut(bound)) {
      board.offer(select(forest.taken));
    }
    return bound;
  }

  /** How many roads too many the forest gives the town: the bound's slope along its toll. */
  int excess(int town) {
    return forest.degree[town] - problem.room[town];
  }

  /** At least how much the bound of the branch last solved rises if an open road is fixed. */
  double surcharge(int road) {
    int displaced = Math.min(forest.sets.met(roads.from(road), roads.to(road)), forest.size - 1);
    if (displaced < fixed) {
      return Double.POSITIVE_INFINITY;
    }
    double saved = weight[forest.taken[displaced]];
    return weight[road] - saved - 4 * ULP * (Math.abs(weight[road]) + Math.abs(saved));
  }

  /** Solves the branch at its own tolls, and closes the roads that no better plan can hold. */
  void narrow(Branch branch) {
    double bound = solve(branch, branch.tolls);
    branch.bound = Math.max(branch.bound, bound);
    if (!board.rulesOut(branch.bound)) {
      branch.open =
          Arrays.stream(branch.open)
              .filter(road -> !board.rulesOut(bound + surcharge(road)))
              .toArray();
    }
  }

  /** The part of the branch whose plans hold this open road. */
  Branch with(Branch branch, int road) {
    forest.plant(roads, branch.fixed);
    forest.take(roads, road);
    int[] open =
        Arrays.stream(branch.open)
            .filter(other -> forest.accepts(roads.from(other), roads.to(other), true))
            .toArray();
    int[] more = Arrays.copyOf(forest.taken, forest.size);
    return new Branch(more, open, branch.tolls, branch.bound, branch.depth + 1);
  }

  void weigh(int[] some, double[] tolls) {
    for (int road : some) {
      weight[road] = weight(road, tolls);
    }
  }

  double weight(int road, double[] tolls) {
    return roads.cost(road) + (tolls[roads.from(road)] + tolls[roads.to(road)]);
  }

  RoadList select(int[] some) {
    var selected = new RoadList.Builder();
    for (int road : some) {
      selected.add(roads.from(road), roads.to(road), roads.cost(road));
    }
    return selected.build();
  }
}
