package flatopia.check;

import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.network.internal.TownList;
import java.util.Arrays;

/** The checker's own union-find, which starts with the built and required roads in place. */
final class Merger {
  private final TownList towns;
  private final int[] up; // by index; a root holds minus the size of its group
  private int groups;

  Merger(Network network) {
    towns = TownList.of(network);
    groups = towns.size();
    up = new int[groups];
    Arrays.fill(up, -1);
    network.built().forEach(this::merge);
    network.required().forEach(this::merge);
  }

  int groups() {
    return groups;
  }

  /** The index of the town that stands for this town's group. */
  int group(int town) {
    int index = towns.index(town);
    while (up[index] >= 0) {
      index = up[index];
    }
    return index;
  }

  /** Joins the road's ends; false if they were joined already. */
  boolean merge(Road road) {
    int a = group(road.from());
    int b = group(road.to());
    if (a == b) {
      return false;
    }
    int larger = up[a] <= up[b] ? a : b;
    int smaller = a + b - larger;
    up[larger] += up[smaller];
    up[smaller] = larger;
    groups--;
    return true;
  }
}
