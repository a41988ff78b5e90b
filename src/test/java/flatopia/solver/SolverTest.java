package flatopia.solver;

import static org.assertj.core.api.Assertions.assertThat;

import flatopia.network.Network;
import flatopia.network.Plan;
import flatopia.testing.BruteForce;
import flatopia.testing.Maps;
import org.junit.jupiter.api.Test;

class SolverTest {
  @Test
  void agreesWithBruteForceUnderEveryMixOfConstraints() {
    for (long seed = 0; seed < 1500; seed++) {
      Network network = Maps.mixed(seed, 6);
      Plan plan = Solver.solve(network);
      var cheapest = BruteForce.cheapestPlans(network);
      assertThat(plan.isOptimal()).as("seed %d", seed).isEqualTo(!cheapest.isEmpty());
      assertThat(BruteForce.among(cheapest, plan.roads()))
          .as("seed %d", seed)
          .isEqualTo(plan.isOptimal());
    }
  }
}
