package flatopia.network.internal;

import java.util.Arrays;

/** Finds the roads of a list that join two given towns, in constant time. */
public final class Pairs {
  private final RoadList roads;
  private final int[] head; // head[bucket] is the last road in the bucket, or −1
  private final int[] next; // next[road] is the road before it in its bucket, or −1

  public Pairs(RoadList roads) {
    this.roads = roads;
    head = new int[Integer.highestOneBit(roads.size() | 1) * 2];
    next = new int[roads.size()];
    Arrays.fill(head, -1);
    for (int i = 0; i < roads.size(); i++) {
      int bucket = bucket(key(roads.from(i), roads.to(i)));
      next[i] = head[bucket];
      head[bucket] = i;
    }
  }

  /** One number for a pair of towns, the same in either order. */
  public static long key(int a, int b) {
    return ((long) Math.min(a, b) << 32) | (Math.max(a, b) & 0xFFFFFFFFL);
  }

  /** The first road for each pair of towns, in order. */
  public static RoadList distinct(RoadList roads) {
    var pairs = new Pairs(roads);
    var firsts = new RoadList.Builder();
    for (int i = 0; i < roads.size(); i++) {
      if (pairs.previous(i) < 0) {
        firsts.add(roads.get(i));
      }
    }
    return firsts.build();
  }

  public boolean contains(int a, int b) {
    return last(a, b) >= 0;
  }

  /** The place in the list of the last road between the towns, or −1. */
  public int last(int a, int b) {
    long key = key(a, b);
    return match(head[bucket(key)], key);
  }

  /** The place of the previous road with the same ends as the one at the given place, or −1. */
  public int previous(int place) {
    return match(next[place], key(roads.from(place), roads.to(place)));
  }

  private int match(int start, long key) {
    int i = start;
    while (i >= 0 && key(roads.from(i), roads.to(i)) != key) {
      i = next[i];
    }
    return i;
  }

  private int bucket(long key) {
    return (int) (((key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L) >>> 33) & (head.length - 1);
  }
}
