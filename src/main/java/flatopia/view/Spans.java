package flatopia.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A set that changes over time, stored as when each member came and went. A page can read it at any
 * moment without playing the moments before, so going back is as exact as going forward.
 */
final class Spans {
  private static final int FOR_EVER = Integer.MAX_VALUE;

  private final List<int[]> spans = new ArrayList<>(); // item, from, until (exclusive)
  private Map<Integer, int[]> open = new HashMap<>();

  /** From this time on, the set holds exactly these items. */
  void set(int time, IntStream items) {
    Map<Integer, int[]> before = open;
    open = new HashMap<>(2 * before.size());
    items.forEach(
        item ->
            open.computeIfAbsent(
                item, key -> before.containsKey(key) ? before.remove(key) : add(key, time)));
    before.values().forEach(span -> span[2] = time);
  }

  /** Adds an item that stays, and returns its span. */
  int[] add(int item, int from) {
    int[] span = {item, from, FOR_EVER};
    spans.add(span);
    return span;
  }

  /** Adds an item that goes again. */
  void add(int item, int from, int until) {
    add(item, from)[2] = until;
  }

  List<int[]> toList() {
    return spans;
  }
}
