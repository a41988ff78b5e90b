package flatopia.solver;

import java.util.Arrays;

/** Prim on arrays: looks at every pair of towns, and knows nothing of geometry. */
final class DensePrim {
  private DensePrim() {}

  static void solve(Job job) {
    int n = job.towns.size();
    var done = new boolean[n];
    var key = new long[n];
    var price = new double[n];
    var via = new int[n];
    Arrays.fill(key, Long.MAX_VALUE);
    Arrays.fill(via, -1);
    for (int town = 0; town >= 0; ) {
      done[town] = true;
      if (via[town] >= 0) {
        job.add(via[town], town, price[town]);
      }
      int next = -1;
      for (int j = 0; j < n; j++) {
        if (done[j]) {
          continue;
        }
        if (job.groups.root(j) == job.groups.root(town)) {
          key[j] = Long.MIN_VALUE;
          via[j] = -1;
        } else {
          double cost = job.cost(town, j);
          long bits = Double.doubleToLongBits(cost);
          long k = job.bySquares ? job.towns.squared(town, j) : bits ^ (bits >> 63 >>> 1);
          if (k < key[j] && cost < Double.POSITIVE_INFINITY && job.allows(town, j, cost)) {
            key[j] = k;
            via[j] = town;
            price[j] = cost;
          }
        }
        if (next < 0 || key[j] < key[next]) {
          next = j;
        }
      }
      town = next;
    }
  }
}
