package flatopia.solver.internal.degree;

import flatopia.network.internal.RoadList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Branch and bound, lowest bound first. The invariant: every plan that beats the scoreboard's best
 * lies in a branch that is waiting or being split. So when none is left, the best is proved.
 */
final class Search {
  /** Once the queue holds this much, new branches are searched depth first. */
  private static final long MOST_BYTES = 32 << 20;

  private static final int MOST_TOWNS_POLISHED = 300;
  static final int TRIALS = 6;
  static final int TSTEPS = 15;
  static final int NSTEPS = 50;
  static final int PAT = 4;
  static final int HEUR = 1;
  static final double SHARE = 1;

  private final Scoreboard board;
  private final Relaxation relaxation;
  private final Ascent ascent;
  private final Exchanges exchanges;
  private final PriorityQueue<Branch> queue;
  private final Deque<Branch> stack = new ArrayDeque<>();
  private long bytes;

  Search(Problem problem, RoadList roads, Scoreboard board) {
    this.board = board;
    board.study(roads);
    relaxation = new Relaxation(problem, roads, board);
    ascent = new Ascent(relaxation, board);
    exchanges = new Exchanges(relaxation, board);
    queue =
        new PriorityQueue<>(
            Comparator.<Branch>comparingDouble(branch -> board.roundUp(branch.bound))
                .thenComparingInt(branch -> -branch.depth));
  }

  /** Searches until the scoreboard says to stop; true if the search came to its end. */
  boolean run() {
    keep(root());
    while (!(queue.isEmpty() && stack.isEmpty()) && !board.isOver()) {
      if (stack.isEmpty()) {
        Branch lowest = queue.remove();
        bytes -= lowest.bytes();
        board.raise(lowest.bound);
        split(lowest);
      } else {
        split(stack.pop());
      }
    }
    return (queue.isEmpty() && stack.isEmpty()) || board.isClosed();
  }

  /** The whole problem as one branch, with as high a bound and as few roads as tolls can give. */
  private Branch root() {
    int towns = relaxation.problem.size;
    int[] all = IntStream.range(0, relaxation.roads.size()).toArray();
    var root = new Branch(new int[0], all, new double[towns], Double.NEGATIVE_INFINITY, 0);
    double share = 1;
    for (int round = 0; round < 40 && share > 1e-3 && isAlive(root); round++) {
      share = ascent.climb(root, 40, share, 10);
      tighten(root, round < 3);
    }
    if (towns <= MOST_TOWNS_POLISHED && isAlive(root)) {
      ascent.polish(root, 40 * towns);
      tighten(root, true);
    }
    return root;
  }

  /** Closes hopeless roads, and looks for a better plan if that has not had its share of time. */
  private void tighten(Branch branch, boolean insist) {
    if (isAlive(branch)) {
      relaxation.narrow(branch);
    }
    if (isAlive(branch) && (insist || exchanges.steps() < HEUR * board.trees())) {
      exchanges.tryFor(branch);
    }
  }

  /** Replaces a branch by its parts with and without one road: the best of a few that it tries. */
  private void split(Branch branch) {
    if (board.rulesOut(branch.bound)) {
      return;
    }
    ascent.climb(branch, NSTEPS, SHARE, PAT);
    tighten(branch, false);
    if (!isAlive(branch)) {
      keep(branch);
      return;
    }
    List<Branch> parts = List.of(); // stays empty if the fixed roads are the branch's only plan
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int road : mostDoubtful(branch)) {
      Branch with = relaxation.with(branch, road);
      Branch without = branch.without(road);
      double score = gain(branch, with) * gain(branch, without);
      boolean decided = !isAlive(with) || !isAlive(without);
      if (decided || parts.isEmpty() || score > bestScore) {
        parts = List.of(without, with);
        bestScore = score;
      }
      if (decided) {
        break;
      }
    }
    parts.forEach(this::keep);
  }

  /** The open roads on which the forests of the last climb disagreed most. */
  private int[] mostDoubtful(Branch branch) {
    return Arrays.stream(branch.open)
        .boxed()
        .sorted(Comparator.comparingDouble(road -> Math.abs(ascent.usage[road] - 0.5)))
        .limit(TRIALS)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Climbs a little in a part, and returns what share of its parent's gap that closed. */
  private double gain(Branch parent, Branch part) {
    ascent.climb(part, TSTEPS, SHARE, PAT);
    return 1e-3 + (part.bound - parent.bound) / (board.target() - parent.bound);
  }

  private boolean isAlive(Branch branch) {
    return !board.rulesOut(branch.bound) && !board.isOver();
  }

  private void keep(Branch branch) {
    if (board.rulesOut(branch.bound)) {
      return;
    }
    if (bytes < MOST_BYTES && stack.isEmpty()) {
      bytes += branch.bytes();
      queue.add(branch);
    } else {
      stack.push(branch);
    }
  }
}
