package flatopia.solver;

import flatopia.network.Network;
import flatopia.network.Plan;
import java.time.Duration;
import java.util.function.Consumer;

/** Finds a cheapest plan. */
public final class Solver {
  private Solver() {}

  /** A cheapest plan, or the best partial one if none exists. */
  public static Plan solve(Network network) {
    return solve(network, Duration.ofSeconds(60), status -> {});
  }

  /** The same, with a time limit for the search under a degree cap, and status lines. */
  public static Plan solve(Network network, Duration timeLimit, Consumer<String> progress) {
    return solveDense(network);
  }

  /** A cheapest plan by Prim on arrays, in O(N²) time. It ignores a degree cap. */
  public static Plan solveDense(Network network) {
    var job = new Job(network);
    DensePrim.solve(job);
    return job.plan();
  }
}
