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
  static final int FOR_EVER = Integer.MAX_VALUE;

  private final List<int[]> spans = new ArrayList<>(); // item, from, until (exclusive)
  private final Map<Integer, int[]> open = new HashMap<>();

  /** From this time on, the set holds exactly these items. */
  void set(int time, IntStream items) {
    open.values().forEach(span -> span[2] = time);
    items.forEach(item -> open.computeIfAbsent(item, key -> add(key, time, time))[2] = FOR_EVER);
    open.values().removeIf(span -> span[2] == time);
  }

  /** Adds a span, and returns it. */
  int[] add(int item, int from, int until) {
    int[] span = {item, from, until};
    spans.add(span);
    return span;
  }

  List<int[]> toList() {
    return spans;
  }
}
