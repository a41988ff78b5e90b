package flatopia.solver.internal.degree;

import flatopia.network.internal.RoadList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Branch and bound, lowest bound first. The invariant: every plan that beats the scoreboard's best
 * lies in a branch that is waiting or being explored. So when none is left, the best is proved.
 */
final class Search {
  /** Once the queue holds this much, new branches are searched depth first. */
  private static final long MOST_BYTES = 16 << 20;

  /** With more open roads than this for each town, tolls are first set on a shortlist. */
  private static final int CROWD = 100;

  private static final int MOST_TOWNS_POLISHED = 300;
  private static final int ROOT_ROUNDS = 40;
  private static final int STEPS = 50;

  private final Scoreboard board;
  private final Relaxation relaxation;
  private final Ascent ascent;
  private final Exchanges exchanges;
  private final Splitter splitter;
  private final PriorityQueue<Branch> queue;
  private final Deque<Branch> stack = new ArrayDeque<>();
  private long bytes;

  Search(Problem problem, RoadList roads, Scoreboard board) {
    this.board = board;
    board.study(roads);
    relaxation = new Relaxation(problem, roads, board);
    ascent = new Ascent(relaxation, board);
    exchanges = new Exchanges(relaxation, board);
    splitter = new Splitter(relaxation, ascent, board);
    queue =
        new PriorityQueue<>(
            Comparator.<Branch>comparingDouble(branch -> board.roundUp(branch.bound))
                .thenComparingInt(branch -> -branch.depth));
  }

  /** Searches until the scoreboard says to stop; true if the search came to its end. */
  boolean run() {
    keep(root());
    long memory = Runtime.getRuntime().maxMemory() / 2;
    while (!(queue.isEmpty() && stack.isEmpty()) && !board.isOver() && bytes < memory) {
      boolean lowest = stack.isEmpty();
      Branch branch = lowest ? queue.remove() : stack.pop();
      bytes -= branch.bytes();
      if (lowest) {
        board.raise(branch.bound);
      }
      explore(branch);
    }
    return (queue.isEmpty() && stack.isEmpty()) || board.isClosed();
  }

  /** The whole problem as one branch, with as high a bound and as few roads as tolls can give. */
  private Branch root() {
    int towns = relaxation.problem.size;
    int[] all = IntStream.range(0, relaxation.roads.size()).toArray();
    var root = new Branch(new int[0], all, new double[towns], Double.NEGATIVE_INFINITY, 0);
    relaxation.narrow(root);
    double share = climbOnShortlist(root);
    for (int round = 0; round < ROOT_ROUNDS && isWorthClimbing(root, share); round++) {
      share = ascent.climb(root, STEPS, share, 10);
      tighten(root, round < 3);
    }
    if (towns <= MOST_TOWNS_POLISHED && board.isWorthSearching(root)) {
      ascent.polish(root, 40 * towns);
      tighten(root, true);
    }
    return root;
  }

  /**
   * While the root has a crowd of roads, climbs on a few of them, which is quick but proves
   * nothing, and then tries the tolls on all. Each time the shortlist gains the roads that the
   * forest took or nearly took. Gives up if that keeps failing. Returns the share to go on with.
   */
  private double climbOnShortlist(Branch root) {
    var shortlist = new BitSet();
    double share = 1;
    int failures = 0;
    for (int round = 0; round < ROOT_ROUNDS && failures < 4; round++) {
      if (root.open.length <= CROWD * root.tolls.length || !isWorthClimbing(root, share)) {
        break;
      }
      if (round == 0) {
        extend(shortlist, root);
      }
      int[] roads = shortlist.stream().toArray();
      var few = new Branch(root.fixed, roads, root.tolls, Double.NEGATIVE_INFINITY, 1);
      double next = ascent.climb(few, 4 * STEPS, share, 25);
      if (board.isOver()) {
        break;
      }
      boolean adopted = ascent.tryTolls(root, few.tolls);
      extend(shortlist, root);
      share = adopted ? next : share;
      failures += adopted ? 0 : 1;
      tighten(root, round < 3);
    }
    return share;
  }

  private boolean isWorthClimbing(Branch root, double share) {
    return share > 1e-3 && board.isWorthSearching(root);
  }

  private void extend(BitSet shortlist, Branch solved) {
    Arrays.stream(relaxation.forest.taken).forEach(shortlist::set);
    Arrays.stream(Neighbours.of(relaxation, solved))
        .flatMapToInt(Arrays::stream)
        .forEach(shortlist::set);
  }

  /** Closes hopeless roads, and looks for a better plan if that has not had its share of time. */
  private void tighten(Branch branch, boolean insist) {
    if (board.isWorthSearching(branch)) {
      relaxation.narrow(branch);
    }
    if (board.isWorthSearching(branch) && (insist || exchanges.steps() < board.trees())) {
      exchanges.tryFor(branch);
    }
  }

  private void explore(Branch branch) {
    if (board.isWorthSearching(branch)) {
      ascent.nudge(branch, STEPS);
    }
    tighten(branch, false);
    if (board.isWorthSearching(branch)) {
      splitter.split(branch).forEach(this::keep);
    } else {
      keep(branch);
    }
  }

  private void keep(Branch branch) {
    if (board.rulesOut(branch.bound)) {
      return;
    }
    bytes += branch.bytes();
    if (bytes < MOST_BYTES && stack.isEmpty()) {
      queue.add(branch);
    } else {
      stack.push(branch);
    }
  }
}
