package flatopia.view;

import flatopia.network.Network;

/** Positions for towns that have none. */
final class Layout {
  private Layout() {}

  static double[][] of(Network network) {
    int n = network.size();
    var xy = new double[2][n];
    for (int i = 0; i < n; i++) {
      xy[0][i] = -StrictMath.cos(2 * Math.PI * i / n);
      xy[1][i] = StrictMath.sin(2 * Math.PI * i / n);
    }
    return xy;
  }
}
