package flatopia.check;

import flatopia.internal.Words;
import flatopia.network.Mark;
import flatopia.network.Plan;
import flatopia.network.Road;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Two plans laid over each other: the roads gained and lost, and the difference in cost. */
public final class Change extends Explanation {
  private final Plan before;
  private final Plan after;
  private final double difference;

  Change(Plan before, Plan after, double difference, String opening) {
    super(after.network(), after.roads(), opening + details(before, after), marks(before, after));
    this.before = before;
    this.after = after;
    this.difference = difference;
  }

  /** The first plan. */
  public Plan before() {
    return before;
  }

  /** The second plan. */
  public Plan after() {
    return after;
  }

  /** The roads that only the second plan has. */
  public List<Road> gained() {
    return minus(after.roads(), before.roads());
  }

  /** The roads that only the first plan has. */
  public List<Road> lost() {
    return minus(before.roads(), after.roads());
  }

  /** How much more the second plan costs. A missing plan costs infinity; two give NaN. */
  public double difference() {
    return difference;
  }

  static List<Road> minus(List<Road> roads, List<Road> others) {
    var unwanted = new HashSet<>(others);
    return roads.stream().filter(road -> !unwanted.contains(road)).toList();
  }

  private static String details(Plan before, Plan after) {
    List<Road> gained = minus(after.roads(), before.roads());
    List<Road> lost = minus(before.roads(), after.roads());
    return (gained.isEmpty() ? "" : " Gained: " + Words.list(gained, after.network()::label) + ".")
        + (lost.isEmpty() ? "" : " Lost: " + Words.list(lost, before.network()::label) + ".");
  }

  private static List<Mark> marks(Plan before, Plan after) {
    var marks = new ArrayList<>(after.witness());
    marks.add(Mark.onRoads(Mark.Role.BAD, "lost", minus(before.roads(), after.roads())));
    marks.add(Mark.onRoads(Mark.Role.GOOD, "gained", minus(after.roads(), before.roads())));
    return marks;
  }
}
