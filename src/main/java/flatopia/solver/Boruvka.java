package flatopia.solver;

/**
 * Borůvka's rounds over the tree: every group but one takes its cheapest way out. Ties need no
 * rule, because the ways out can only form a cycle of equal roads, and the last of them is dropped.
 */
final class Boruvka {
  private final Space space;
  private final KdTree tree;
  private final Forest forest;
  private final Workers workers;
  private final Scout[] scouts;
  private final Obstacles obstacles;
  private final int[] label; // label[point] is its group's root, kept up only in MIXED leaves
  private final int[] pick; // pick[root] is 0, or during a round 1 + the place of its best exit

  private int rounds;

  /** The largest group that has just grown. It would be the dearest to search, so it rests. */
  private int resting = Node.MIXED;

  Boruvka(Space space, Obstacles obstacles, Forest forest, KdTree tree, Workers workers) {
    this.space = space;
    this.obstacles = obstacles;
    this.forest = forest;
    this.tree = tree;
    this.workers = workers;
    scouts = new Scout[workers.count];
    label = new int[space.size];
    pick = new int[space.size];
  }

  /**
   * Completes the forest. A long search is dear among barriers, so there the rounds first take all
   * the short roads that they can, and then look further and further.
   */
  void run() {
    double across = Math.sqrt(tree.root.bulk());
    double reach = obstacles.hasBarriers() ? across / Math.sqrt(space.size) : across;
    while (reach > 0 && reach < across) {
      joinBelow(space.keyBelow(reach, 0, 0));
      reach *= 4;
    }
    joinBelow(Space.FAR);
  }

  private void joinBelow(long limit) {
    var exits = new int[tree.blocks.size()][];
    do {
      String stage = "Joining groups, round " + ++rounds;
      workers.run(stage, exits.length, (worker, i) -> relabel(tree.blocks.get(i)));
      for (Node node : tree.trunk) {
        inherit(node);
      }
      if (tree.root.group != Node.MIXED) {
        return;
      }
      workers.run(
          stage,
          exits.length,
          (worker, i) -> exits[i] = scout(worker).exits(tree.blocks.get(i), resting, limit));
    } while (takeBest(concatenate(exits)));
  }

  private Scout scout(int worker) {
    if (scouts[worker] == null) {
      var search = new ClosestPair(space, obstacles, forest.floor, label, workers);
      scouts[worker] = new Scout(search, forest.floor, label);
    }
    return scouts[worker];
  }

  /** Brings groups up to date, down to the largest nodes that lie within one group. */
  private void relabel(Node block) {
    for (Node node = block; node != null; node = node.after(block)) {
      node = node.firstWholeOrLeaf();
      if (node.group == Node.MIXED) {
        relabelLeaf(node);
      } else {
        node.group = forest.groups.peek(node.group);
      }
      for (Node done = node; done != block && !done.isLeft(); done = done.parent) {
        inherit(done.parent);
      }
    }
  }

  private void relabelLeaf(Node leaf) {
    int first = forest.groups.peek(leaf.lo);
    int differences = 0;
    long floor = Space.FAR;
    for (int p = leaf.lo; p < leaf.hi; p++) {
      label[p] = forest.groups.peek(label[p] == 0 ? p : label[p]);
      differences |= label[p] ^ first;
      floor = Math.min(floor, forest.floor[p]);
    }
    leaf.group = differences == 0 ? first : Node.MIXED;
    leaf.floor = floor;
  }

  private static void inherit(Node node) {
    node.group = node.left.group == node.right.group ? node.left.group : Node.MIXED;
    node.floor = Math.min(node.left.floor, node.right.floor);
  }

  private static int[] concatenate(int[][] parts) {
    int length = 0;
    for (int[] part : parts) {
      length += part.length;
    }
    var all = new int[length];
    for (int i = parts.length - 1; i >= 0; i--) {
      length -= parts[i].length;
      System.arraycopy(parts[i], 0, all, length, parts[i].length);
    }
    return all;
  }

  /** Takes each group's cheapest exit, of those that its blocks found; false if there is none. */
  private boolean takeBest(int[] exits) {
    for (int i = 0; i < exits.length; i += Scout.STRIDE) {
      int rival = pick[exits[i]] - 1;
      if (rival < 0 || key(exits, i) < key(exits, rival)) {
        pick[exits[i]] = i + 1;
      }
    }
    for (int i = 0; i < exits.length; i += Scout.STRIDE) {
      if (pick[exits[i]] == i + 1) {
        pick[exits[i]] = 0;
        join(exits[i + 1], exits[i + 2]);
      }
    }
    return exits.length > 0;
  }

  private long key(int[] exits, int i) {
    return space.key(exits[i + 1], exits[i + 2]);
  }

  private void join(int p, int q) {
    forest.join(p, q);
    Groups groups = forest.groups;
    int grown = groups.root(p);
    resting = resting == Node.MIXED ? grown : groups.root(resting);
    if (groups.size(grown) > groups.size(resting)) {
      resting = grown;
    }
  }
}
