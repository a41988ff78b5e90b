package flatopia.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * A k-d tree that halves boxes, and reorders the points so that every node holds a run of them. Its
 * <em>blocks</em>, the largest nodes of at most BLOCK points, are the tasks that threads share.
 */
final class KdTree {
  static final int BLOCK = 1 << 14;
  static final int LEAF = 32;

  /** Deeper than this, halving is not thinning the points out, so they choose the cuts. */
  private static final int DEEP = 40;

  final Node root;
  final List<Node> blocks = new ArrayList<>();
  final List<Node> trunk = new ArrayList<>(); // the nodes above the blocks, children first
  private final Space space;
  private final Obstacles obstacles;
  private final Forest forest;

  KdTree(Space space, Obstacles obstacles, Forest forest, Workers workers) {
    this.space = space;
    this.obstacles = obstacles;
    this.forest = forest;
    root = new Node(null, 0, space.size);
    root.fit(space);
    List<Node> level = List.of(root);
    while (!level.isEmpty()) {
      level = growLevel(level, workers);
    }
    collect(root);
  }

  /** Finishes the blocks among the nodes, splits the others once, and returns their children. */
  private List<Node> growLevel(List<Node> level, Workers workers) {
    workers.run("Sorting towns by place", level.size(), (worker, i) -> grow(level.get(i)));
    var next = new ArrayList<Node>();
    for (Node node : level) {
      if (node.size() > BLOCK) {
        next.add(node.left);
        next.add(node.right);
      }
    }
    return next;
  }

  private void grow(Node top) {
    if (top.size() > BLOCK) {
      split(top);
      return;
    }
    for (Node node = top; node != null; node = node.isLeaf() ? node.after(top) : node.left) {
      split(node);
      for (Node done = node; node.isLeaf() && done != top && !done.isLeft(); done = done.parent) {
        done.parent.cover(done.parent.left, done);
      }
    }
  }

  private void collect(Node node) {
    if (node.size() <= BLOCK) {
      blocks.add(node);
    } else {
      collect(node.left);
      collect(node.right);
      node.cover(node.left, node.right);
      trunk.add(node);
    }
  }

  /** Gives a node children, or else a tight box as a leaf. Its box is loose until a cut misses. */
  private void split(Node node) {
    boolean tight = node.size() <= LEAF || node.depth > DEEP;
    while (true) {
      if (tight) {
        node.fit(space);
      }
      if (node.size() <= LEAF || cut(node)) {
        return;
      }
      if (tight) {
        break;
      }
      tight = true;
    }
    if (!mergeTwins(node)) {
      node.divide(0, node.minX, (node.lo + node.hi) >>> 1);
    }
  }

  /** Splits across the widest side. With a tight box, it fails only if all points coincide. */
  private boolean cut(Node node) {
    int axis = node.widestAxis();
    double[] along = space.along(axis);
    double at =
        node.depth <= DEEP
            ? (node.min(axis) + node.max(axis)) / 2
            : along[node.lo + Math.floorMod((node.lo + node.depth) * 0x9E3779B9, node.size())];
    at = Math.max(at, Math.nextUp(node.min(axis)));
    int middle = partition(along, at, node.lo, node.hi);
    if (middle == node.lo || middle == node.hi) {
      return false;
    }
    node.divide(axis, at, middle);
    return true;
  }

  /** Moves the points below a value to the front. Swapping always is cheaper than a branch. */
  private int partition(double[] along, double at, int lo, int hi) {
    int middle = lo;
    for (int p = lo; p < hi; p++) {
      int below = (int) (Double.doubleToRawLongBits(along[p] - at) >>> 63);
      space.swap(p, middle);
      middle += below;
    }
    return middle;
  }

  /**
   * Joins coincident points to one that has no forbidden road. Any road that another could take, it
   * can take too, so the node keeps it alone.
   */
  private boolean mergeTwins(Node node) {
    int free = node.lo;
    while (free < node.hi && obstacles.hasForbiddenRoad(space.town[free])) {
      free++;
    }
    if (free == node.hi || !areTwins(node)) {
      return false;
    }
    space.swap(node.lo, free);
    for (int p = node.lo + 1; p < node.hi; p++) {
      forest.join(node.lo, p);
    }
    node.hi = node.lo + 1;
    return true;
  }

  /** Towns a few nanometres apart on the sphere can round to one unit vector. */
  private boolean areTwins(Node node) {
    for (int p = node.lo + 1; space.curved && p < node.hi; p++) {
      if (space.key(node.lo, p) != 0) {
        return false;
      }
    }
    return true;
  }
}
