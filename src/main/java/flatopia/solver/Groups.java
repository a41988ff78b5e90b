package flatopia.solver;

import java.util.Arrays;

/** Disjoint sets of the numbers from 0, by union by size with path halving. */
final class Groups {
  private final int[] up; // up[i] is i's parent, or minus the size of its group if i is a root
  private int count;

  Groups(int size) {
    up = new int[size];
    Arrays.fill(up, -1);
    count = size;
  }

  int count() {
    return count;
  }

  /** The member that stands for i's group. */
  int root(int i) {
    int at = i;
    for (int parent = up[at]; parent >= 0; parent = up[at]) {
      int next = up[parent];
      if (next < 0) {
        return parent;
      }
      up[at] = next;
      at = next;
    }
    return at;
  }

  /** Makes one group of two; false if they were one already. */
  boolean join(int i, int j) {
    int a = root(i);
    int b = root(j);
    if (a == b) {
      return false;
    }
    int kept = up[a] <= up[b] ? a : b;
    int gone = a ^ b ^ kept;
    up[kept] += up[gone];
    up[gone] = kept;
    count--;
    return true;
  }
}
