package flatopia.format.internal;

import flatopia.network.Road;
import flatopia.network.internal.RoadList;
import java.util.Arrays;
import java.util.List;

/** Pairs of towns from a file, in its order and with their lines. */
public final class Answer {
  private final RoadList.Builder roads = new RoadList.Builder();
  private int[] lines = new int[8];

  Answer() {}

  void add(int line, int from, int to, double cost) {
    if (roads.size() == lines.length) {
      lines = Arrays.copyOf(lines, lines.length * 2);
    }
    lines[roads.size()] = line;
    roads.add(from, to, cost);
  }

  int size() {
    return roads.size();
  }

  /** The roads. Their costs are NaN unless the file is a table or JSON that gives them. */
  public List<Road> roads() {
    return roads.build();
  }

  /** The line of the road at this place in the list. */
  public int line(int place) {
    return lines[place];
  }
}
