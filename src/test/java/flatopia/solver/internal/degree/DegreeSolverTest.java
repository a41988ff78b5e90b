package flatopia.solver.internal.degree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flatopia.network.Constraint;
import flatopia.network.Network;
import flatopia.network.Plan;
import flatopia.network.Plan.Status;
import flatopia.network.Road;
import flatopia.network.internal.Links;
import flatopia.network.internal.Refusals;
import flatopia.solver.Solver;
import flatopia.testing.BruteForce;
import flatopia.testing.Maps;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class DegreeSolverTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  @Test
  void mixesOfAllConstraintsAgreeWithBruteForce() {
    var seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < 5000; seed++) {
      seen.add(assertAgreesWithBruteForce(Maps.capped(seed, 7)).status());
    }
    assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.IMPOSSIBLE);
  }

  private static Plan assertAgreesWithBruteForce(Network network) {
    Plan plan = solve(network, AMPLE);
    List<List<Road>> plans = BruteForce.plans(network);
    if (plans.isEmpty()) {
      assertThat(plan.status()).as("%s", network).isEqualTo(Status.IMPOSSIBLE);
      assertGoodPartial(plan);
    } else {
      double least = plans.stream().mapToDouble(BruteForce::total).min().orElseThrow();
      assertThat(plan.status()).as("%s", network).isEqualTo(Status.OPTIMAL);
      assertThat(plan.total()).isCloseTo(least, within(1e-9 * Math.abs(least)));
      assertThat(BruteForce.among(plans, plan.roads())).isTrue();
    }
    return plan;
  }

  /** Within the cap and maximal, unless the given roads alone break the cap. */
  private static void assertGoodPartial(Plan plan) {
    Network network = plan.network();
    if (!fits(network, network.required())) {
      assertThat(plan.roads()).isEqualTo(network.required());
      return;
    }
    assertLegal(plan);
    Links links = Links.withBuilt(network, plan.roads());
    assertThat(links.count()).isGreaterThan(network.networks());
    for (Road road : network.roads()) {
      if (network.allows(road) && !links.joins(road.from(), road.to())) {
        var more = new java.util.ArrayList<>(plan.roads());
        more.add(road);
        assertThat(fits(network, more)).as("%s could be added", road).isFalse();
      }
    }
  }

  /** Its roads are allowed, fit the cap and close no cycle; if it is complete, they are enough. */
  private static void assertLegal(Plan plan) {
    Network network = plan.network();
    int groups = Links.withBuilt(network, network.required()).count();
    int left = Links.withBuilt(network, plan.roads()).count();
    assertThat(plan.roads().containsAll(network.required())).isTrue();
    assertThat(plan.roads().stream().allMatch(network::allows)).isTrue();
    assertThat(plan.roads().size() - network.required().size()).isEqualTo(groups - left);
    assertThat(fits(network, plan.roads())).isTrue();
    assertThat(plan.isComplete()).isEqualTo(left == Math.min(groups, network.networks()));
  }

  private static boolean fits(Network network, List<Road> roads) {
    return Arrays.stream(Refusals.degrees(network, roads)).max().orElse(0) <= network.maxDegree();
  }

  private static Plan solve(Network network, Duration limit) {
    return DegreeSolver.solve(network, uncapped(network), limit, line -> {});
  }

  private static Plan uncapped(Network network) {
    return Solver.solve(network.without(Constraint.MAX_DEGREE));
  }
}
