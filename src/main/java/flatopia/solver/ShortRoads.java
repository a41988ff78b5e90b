package flatopia.solver;

import java.util.Arrays;

/**
 * A head start on evenly filled nodes: Kruskal on just the pairs that {@link Grid} finds close.
 *
 * <p>A point's <em>horizon</em> is the key up to which those pairs hold all its roads: the grid's
 * radius, or less near the node's edge. A group's horizon is the least of its points'. A road
 * within the horizon of either end's group is that group's cheapest way out, so it is safe to take.
 * Other roads are left for {@link Boruvka}, and on even maps they are about one in fifty.
 */
final class ShortRoads {
  private static final int FEWEST_POINTS = 64;

  private final Space space;
  private final Obstacles obstacles;
  private final Forest forest;
  private final Grid grid;
  private final KeySort sorter = new KeySort();
  private final long[] horizon; // by root, counted from the node's first point
  private long[] keys = new long[0];

  ShortRoads(Space space, Obstacles obstacles, Forest forest) {
    this.space = space;
    this.obstacles = obstacles;
    this.forest = forest;
    horizon = new long[Math.min(space.size, KdTree.BLOCK)];
    grid = new Grid(space, horizon.length);
  }

  /** Takes the safe short roads within a block, or within its parts if it is unevenly filled. */
  void build(Node block) {
    for (Node node = block; node != null; ) {
      boolean few = node.size() < FEWEST_POINTS;
      boolean even = !few && grid.lay(node);
      if (even) {
        buildWithin(node);
      }
      node = few || even ? node.after(block) : node.left;
    }
  }

  private void buildWithin(Node node) {
    Arrays.fill(forest.floor, node.lo, node.hi, space.keyBelow(grid.radius(), 0, 0));
    lowerFloorsAtEdges(node);
    System.arraycopy(forest.floor, node.lo, horizon, 0, node.size());
    int count = grid.findPairs();
    int[] pairs = grid.pairs();
    if (keys.length < count) {
      keys = new long[pairs.length];
    }
    rank(pairs, count, node.lo);
    sorter.sort(keys, pairs, count);
    take(pairs, count, node.lo);
  }

  /** Every point outside the node lies in the sibling of an ancestor, and so beyond a wall. */
  private void lowerFloorsAtEdges(Node node) {
    for (Node side = node; !side.isRoot(); side = side.parent) {
      int axis = side.parent.axis;
      lowerFloors(node, axis, side.isLeft() ? side.sibling().min(axis) : side.sibling().max(axis));
    }
  }

  private void lowerFloors(Node top, int axis, double wall) {
    for (Node node = top; node != null; ) {
      boolean near = Math.max(node.min(axis) - wall, wall - node.max(axis)) <= grid.radius();
      if (near && node.isLeaf()) {
        lowerLeafFloors(node, axis, wall);
      }
      node = near && !node.isLeaf() ? node.left : node.after(top);
    }
  }

  private void lowerLeafFloors(Node node, int axis, double wall) {
    double[] along = space.along(axis);
    for (int p = node.lo; p < node.hi; p++) {
      forest.floor[p] = Math.min(forest.floor[p], space.keyBelow(along[p] - wall, 0, 0));
    }
  }

  private void rank(int[] pairs, int count, int lo) {
    for (int i = 0; i < count; i++) {
      keys[i] = space.key(lo + Grid.first(pairs[i]), lo + Grid.second(pairs[i]));
    }
  }

  private void take(int[] pairs, int count, int lo) {
    for (int i = 0; i < count; i++) {
      int p = lo + Grid.first(pairs[i]);
      int q = lo + Grid.second(pairs[i]);
      int a = forest.groups.root(p);
      int b = forest.groups.root(q);
      if (a == b) {
        continue;
      }
      long key = keys[i];
      if (key > horizon[a - lo] && key > horizon[b - lo]) {
        forest.floor[p] = Math.min(forest.floor[p], key);
        forest.floor[q] = Math.min(forest.floor[q], key);
      } else if (obstacles.permit(space.town[p], space.town[q])) {
        horizon[forest.add(p, q, a, b) - lo] = Math.min(horizon[a - lo], horizon[b - lo]);
      }
    }
  }
}
