package flatopia.solver;

/**
 * Finds the cheapest allowed road from a point, or from a node within one group, to another group.
 * It walks pairs of nodes, opening the bulkier, and drops a pair that cannot beat the best road so
 * far. Whatever it finds, it has proved that nothing is cheaper, and raises the floor.
 */
final class ClosestPair {
  /** A leaf is taken point by point against a node of less than this share of its bulk. */
  private static final double SPECK = 1.0 / 16;

  /** After so many refused roads, a search starts asking whether barriers hide whole nodes. */
  private static final int PATIENCE = 4;

  private final Space space;
  private final Obstacles obstacles;
  private final long[] floor;
  private final int[] label;
  private final Workers workers;
  private final Node ourPoint = new Node(null, 0, 0);
  private final Node theirPoint = new Node(null, 0, 0);
  private final Node probe = new Node(null, 0, 0);
  private int group;
  private long best;
  private int inside;
  private int outside;
  private long refusals;

  ClosestPair(Space space, Obstacles obstacles, long[] floor, int[] label, Workers workers) {
    this.space = space;
    this.obstacles = obstacles;
    this.floor = floor;
    this.label = label;
    this.workers = workers;
  }

  /** The end in the group of the road last found. */
  int inside() {
    return inside;
  }

  /** Its other end. */
  int outside() {
    return outside;
  }

  /** The least key of a road out of the node's group from the node, or the bound if lower. */
  long fromNode(Node node, long bound) {
    begin(node.group, bound);
    climb(node, node);
    node.floor = best;
    return best;
  }

  /** The same from a point of a MIXED leaf. */
  long fromPoint(int p, Node leaf, long bound) {
    begin(label[p], bound);
    scan(p, leaf);
    climb(ours(p), leaf);
    floor[p] = best;
    return best;
  }

  private void begin(int from, long bound) {
    group = from;
    best = bound;
    refusals = 0;
  }

  private Node ours(int p) {
    ourPoint.floor = floor[p];
    return ourPoint.become(space, p);
  }

  /** The siblings of its ancestors hold all other points, roughly the nearest first. */
  private void climb(Node ours, Node start) {
    for (Node node = start; !node.isRoot() && ours.floor < best; node = node.parent) {
      Node theirs = node.sibling();
      long gap = ours.gap(theirs, space);
      if (gap < best) {
        visit(ours, theirs, gap);
      }
    }
  }

  /** Long on purpose: the JIT would spend a good part of a run inlining a short one in itself. */
  private void visit(Node ours, Node theirs, long gap) {
    if (gap >= best || ours.floor >= best || theirs.group == group) {
      return;
    }
    // Capsules only tell more than boxes about nodes that are far apart.
    if (space.squareOf(gap) > ours.bulk() + theirs.bulk() && best < Space.FAR) {
      double length = Math.sqrt(space.squareOf(best));
      if (ours.capsule(space).isFartherThan(length, theirs.capsule(space), space)) {
        return;
      }
    }
    if (refusals > PATIENCE) {
      workers.poll();
      if (obstacles.hide(ours, theirs)) {
        return;
      }
    }
    boolean openOurs = shouldOpenOurs(ours, theirs);
    Node opened = openOurs ? ours : theirs;
    if (opened.isLeaf()) {
      visitPoints(ours, theirs, openOurs);
      return;
    }
    Node other = openOurs ? theirs : ours;
    long leftGap = opened.left.gap(other, space);
    long rightGap = opened.right.gap(other, space);
    boolean leftFirst = leftGap <= rightGap;
    for (int i = 0; i < 2; i++) {
      boolean left = leftFirst == (i == 0);
      Node child = left ? opened.left : opened.right;
      visit(openOurs ? child : ours, openOurs ? theirs : child, left ? leftGap : rightGap);
    }
  }

  /** Opens the node that keeps a barrier from hiding the pair, or else the bulkier. */
  private boolean shouldOpenOurs(Node ours, Node theirs) {
    if (refusals > PATIENCE && ours.size() > 1) {
      if (obstacles.hide(probe.become(space, ours.lo), theirs)) {
        return true;
      }
      if (obstacles.hide(ours, probe.become(space, theirs.lo))) {
        return false;
      }
    }
    if (ours.isLeaf() == theirs.isLeaf()) {
      return ours.isLeaf() || ours.bulk() > theirs.bulk();
    }
    return ours.isLeaf()
        ? SPECK * ours.bulk() > theirs.bulk()
        : SPECK * theirs.bulk() <= ours.bulk();
  }

  private void visitPoints(Node ours, Node theirs, boolean openOurs) {
    if (!openOurs) {
      for (int q = theirs.lo; q < theirs.hi; q++) {
        if (theirs.group != Node.MIXED || label[q] != group) {
          visit(ours, theirPoint, ours.gap(theirPoint.become(space, q), space));
        }
      }
    } else if (ours.size() == 1 && theirs.isLeaf()) {
      scan(ours.lo, theirs);
    } else {
      for (int p = ours.lo; p < ours.hi; p++) {
        if (floor[p] < best) {
          visit(ourPoint, theirs, ours(p).gap(theirs, space));
        }
      }
    }
  }

  /** Labels outside MIXED leaves may be old roots, but never the root of another group. */
  private void scan(int p, Node leaf) {
    for (int q = leaf.lo; q < leaf.hi; q++) {
      if (label[q] != group) {
        long key = space.key(p, q);
        if (key < best) {
          offer(p, q, key);
        }
      }
    }
  }

  private void offer(int p, int q, long key) {
    if (obstacles.permit(space.town[p], space.town[q])) {
      best = key;
      inside = p;
      outside = q;
    } else {
      refusals++;
    }
  }
}
