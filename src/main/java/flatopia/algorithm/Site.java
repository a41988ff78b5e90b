package flatopia.algorithm;

import flatopia.network.Constraint;
import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Plan;
import flatopia.network.Road;
import flatopia.network.Town;
import flatopia.network.internal.Links;
import flatopia.network.internal.Pairs;
import flatopia.network.internal.Refusals;
import flatopia.network.internal.RoadList;
import flatopia.network.internal.TownList;
import flatopia.trace.Reason;
import flatopia.trace.Recorder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The building site of one run. It keeps the constraints out of the algorithms: it knows which
 * roads are given, which are left to choose from, and which may be built now.
 */
final class Site {
  /** Merges the groups of two towns; false if they were one group already. */
  interface Joiner {
    boolean join(int from, int to);
  }

  private final Network network;
  private final TownList towns;
  private final int start;
  private final Recorder log;
  private final Pairs required;
  private final Links given; // along the built and required roads
  private final int[] degrees; // by town index
  private final List<Road> chosen = new ArrayList<>(); // the required roads come first
  private final Set<Road> refused = new HashSet<>();
  private final Map<Integer, List<Road>> listedFrom = new HashMap<>();

  Site(Network network, int start, Recorder log) {
    this.network = network;
    this.start = start;
    this.log = log;
    towns = TownList.of(network);
    required = new Pairs(RoadList.copyOf(network.required()));
    given = Links.withBuilt(network, network.required());
    degrees = Refusals.degrees(network, List.of());
    for (Road road : network.metric() == Metric.LIST ? candidates() : List.<Road>of()) {
      for (int end : List.of(road.from(), road.to())) {
        listedFrom.computeIfAbsent(end, town -> new ArrayList<>()).add(road.startingAt(end));
      }
    }
  }

  Network network() {
    return network;
  }

  Recorder log() {
    return log;
  }

  /** Line 1 of every algorithm: the built roads, then the required ones. */
  void takeGivenRoads(Joiner groups) {
    log.line(1);
    for (Road road : network.built()) {
      log.built(road, !groups.join(road.from(), road.to()));
    }
    for (Road road : network.required()) {
      groups.join(road.from(), road.to());
      build(road, Reason.REQUIRED);
    }
  }

  /** The same for an algorithm that has no union-find to show. */
  void takeGivenRoads() {
    int[] group = IntStream.range(0, towns.size()).toArray();
    takeGivenRoads(
        (from, to) -> {
          int a = group[towns.index(from)];
          int b = group[towns.index(to)];
          Arrays.setAll(group, i -> group[i] == b ? a : group[i]);
          return a != b;
        });
  }

  /** A fresh list of the roads that are left to choose from. */
  List<Road> candidates() {
    var roads = new ArrayList<>(network.roads());
    roads.removeIf(road -> !isCandidate(road.from(), road.to()));
    return roads;
  }

  /** The candidates at one town, each starting from it. */
  List<Road> candidatesFrom(int town) {
    if (network.metric() == Metric.LIST) {
      return listedFrom.getOrDefault(town, List.of());
    }
    var roads = new ArrayList<Road>();
    for (int i = 0; i < towns.size(); i++) {
      if (isCandidate(town, towns.number(i))) {
        roads.add(network.road(town, towns.number(i)));
      }
    }
    return roads;
  }

  private boolean isCandidate(int a, int b) {
    return a != b && !network.isBuilt(a, b) && !required.contains(a, b);
  }

  /** The start town, then all the towns in order. */
  List<Integer> townsFromStart() {
    var order = new ArrayList<>(List.of(start));
    network.towns().stream().map(Town::number).forEach(order::add);
    return order;
  }

  /** The town, then the others that built and required roads tie to it. */
  List<Integer> tiedTo(int town) {
    var tied = new ArrayList<>(List.of(town));
    given.around(town).stream().filter(other -> other != town).forEach(tied::add);
    return tied;
  }

  /** The groups of towns that the roads so far connect. */
  List<List<Integer>> groups() {
    return Links.withBuilt(network, chosen).groups();
  }

  /** The constraint that stands in the road's way now, if any. */
  Optional<Constraint> refusal(Road road) {
    int busier = Math.max(degrees[towns.index(road.from())], degrees[towns.index(road.to())]);
    return network
        .refusal(road)
        .or(() -> Optional.of(Constraint.MAX_DEGREE).filter(cap -> busier >= network.maxDegree()));
  }

  /** Whether the road may be built now. Its first refusal is a step, at the given line. */
  boolean permits(int line, Road road) {
    Optional<Constraint> refusal = refusal(road);
    if (refusal.isPresent() && refused.add(road)) {
      log.line(line).refuse(road, refusal.get());
    }
    return refusal.isEmpty();
  }

  /** Logs the refusals that matter to a group: its roads out that would have beaten the best. */
  void refuseCheaperOut(int line, Set<Integer> group, @Nullable Road best) {
    var order = network.order();
    group.stream()
        .flatMap(town -> candidatesFrom(town).stream())
        .filter(
            road -> !group.contains(road.to()) && (best == null || order.compare(road, best) < 0))
        .sorted(order)
        .forEachOrdered(road -> permits(line, road));
  }

  void build(Road road, Reason reason) {
    chosen.add(road);
    countEnds(road, 1);
    log.accept(road, reason);
  }

  /** Each road dropped from a forest makes one more network, so the dearest save the most. */
  void dropDearest(int line) {
    var dearestFirst = new ArrayList<>(chosen.subList(network.required().size(), chosen.size()));
    dearestFirst.sort(network.order().reversed());
    int spare = Math.max(0, Math.min(dearestFirst.size(), network.networks() - groups().size()));
    for (Road road : dearestFirst.subList(0, spare)) {
      chosen.remove(road);
      countEnds(road, -1);
      log.line(line).drop(road);
    }
  }

  private void countEnds(Road road, int change) {
    degrees[towns.index(road.from())] += change;
    degrees[towns.index(road.to())] += change;
  }

  /** What the run can claim. Under a degree cap, getting stuck proves nothing. */
  Plan.Status status() {
    if (Arrays.stream(degrees).anyMatch(degree -> degree > network.maxDegree())) {
      return Plan.Status.IMPOSSIBLE; // The given roads alone break the cap.
    }
    if (groups().size() <= network.networks()) {
      return Plan.Status.UNPROVEN;
    }
    return network.has(Constraint.MAX_DEGREE) ? Plan.Status.STUCK : Plan.Status.IMPOSSIBLE;
  }
}
