package flatopia.network;

import flatopia.internal.Words;
import flatopia.network.internal.Links;
import flatopia.network.internal.Refusals;
import flatopia.network.internal.TownList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Why a partial plan goes no further: which towns it cuts off, and what stands in their way. */
final class Shortfall {
  /** On a large map only the first cut-off towns are examined, so that the answer stays quick. */
  private static final long MOST_ROADS_EXAMINED = 3_000_000;

  private static final List<Constraint> BANS =
      List.of(Constraint.FORBIDDEN, Constraint.BARRIER, Constraint.MAX_LENGTH);

  private final Network network;
  private final TownList towns;
  private final Links links;
  private final int[] degrees;
  private final List<Integer> crowded = new ArrayList<>(); // over the cap before any choice is made
  private final List<Integer> cutOff = new ArrayList<>();
  private final Map<Constraint, Network> alone = new EnumMap<>(Constraint.class);

  /** For each cause, the cheapest road out that it alone refuses. */
  private final Map<Constraint, Road> blocked = new EnumMap<>(Constraint.class);

  /** The same among roads that several constraints refuse; used when no single one is to blame. */
  private final Map<Constraint, Road> shared = new EnumMap<>(Constraint.class);

  Shortfall(Network network, List<Road> roads) {
    this.network = network;
    towns = TownList.of(network);
    links = Links.withBuilt(network, roads);
    degrees = Refusals.degrees(network, roads);
    for (int i = 0; i < degrees.length; i++) {
      if (degrees[i] > network.maxDegree()) {
        crowded.add(towns.number(i));
      }
    }
    if (crowded.isEmpty()) {
      links.groups().stream()
          .sorted(Comparator.comparingInt(group -> -group.size()))
          .skip(network.networks())
          .forEach(cutOff::addAll);
      Collections.sort(cutOff);
      examineRoadsOut();
    }
  }

  private void examineRoadsOut() {
    for (Constraint kept : BANS) {
      Network only = network.without(Constraint.BUILT);
      for (Constraint other : BANS) {
        only = other == kept ? only : only.without(other);
      }
      alone.put(kept, only);
    }
    if (network.metric() == Metric.LIST) {
      network.roads().forEach(this::examine);
    } else {
      long most = Math.min(cutOff.size(), Math.max(1, MOST_ROADS_EXAMINED / towns.size()));
      for (int town : cutOff.subList(0, (int) most)) {
        for (int i = 0; i < towns.size(); i++) {
          if (!links.joins(town, towns.number(i))) {
            examine(network.road(town, towns.number(i)));
          }
        }
      }
    }
    if (blocked.isEmpty()) {
      blocked.putAll(shared);
    }
  }

  private void examine(Road road) {
    if (links.joins(road.from(), road.to())) {
      return;
    }
    var against = new ArrayList<Constraint>();
    alone.forEach(
        (kind, only) -> {
          if (!only.allows(road)) {
            against.add(kind);
          }
        });
    if (Math.max(degrees[towns.index(road.from())], degrees[towns.index(road.to())])
        >= network.maxDegree()) {
      against.add(Constraint.MAX_DEGREE);
    }
    for (Constraint kind : against) {
      (against.size() == 1 ? blocked : shared)
          .merge(kind, road, (a, b) -> network.compare(b, a) < 0 ? b : a);
    }
  }

  List<Integer> cutOff() {
    return Collections.unmodifiableList(cutOff);
  }

  Set<Constraint> causes() {
    return crowded.isEmpty()
        ? Collections.unmodifiableSet(blocked.keySet())
        : Set.of(Constraint.MAX_DEGREE);
  }

  String reason() {
    if (!crowded.isEmpty()) {
      return subject(crowded, "has", "have")
          + " more than "
          + Words.count(network.maxDegree(), "road")
          + " among the built and required ones alone.";
    }
    if (cutOff.isEmpty()) {
      return "the work stopped early.";
    }
    var reasons = new ArrayList<String>();
    blocked.forEach(
        (kind, road) ->
            reasons.add(network.label(road) + " " + Refusals.phrase(network, road, kind)));
    String who = subject(cutOff, "is", "are");
    if (!reasons.isEmpty()) {
      return who + " cut off (" + String.join("; ", reasons) + ").";
    }
    boolean noRoad =
        network.metric() == Metric.LIST
            && network.roads().stream().allMatch(road -> links.joins(road.from(), road.to()));
    return who + (noRoad ? " cut off (no listed road leads there)." : " not connected.");
  }

  private String subject(List<Integer> some, String one, String many) {
    String names = Words.list(some, network::label);
    return some.size() == 1 ? "town " + names + " " + one : "towns " + names + " " + many;
  }

  List<Mark> witness() {
    if (!crowded.isEmpty()) {
      return List.of(Mark.onTowns(Mark.Role.BAD, "too many roads", crowded));
    }
    var marks = new ArrayList<>(List.of(Mark.onTowns(Mark.Role.BAD, "cut off", cutOff)));
    if (!blocked.isEmpty()) {
      marks.add(
          Mark.onRoads(Mark.Role.BAD, "refused", blocked.values().stream().distinct().toList()));
    }
    return marks;
  }

  /** The required roads whose ends are joined already when their turn comes. */
  static List<Road> redundant(Network network) {
    if (network.required().isEmpty()) {
      return List.of();
    }
    var built = Links.withBuilt(network, List.of());
    var mergedInto = new HashMap<Integer, Integer>();
    var redundant = new ArrayList<Road>();
    for (Road road : network.required()) {
      int a = last(mergedInto, built.group(road.from()));
      int b = last(mergedInto, built.group(road.to()));
      if (a == b) {
        redundant.add(road);
      } else {
        mergedInto.put(Math.max(a, b), Math.min(a, b));
      }
    }
    return redundant;
  }

  private static int last(Map<Integer, Integer> mergedInto, int start) {
    int group = start;
    for (Integer up = mergedInto.get(group); up != null; up = mergedInto.get(group)) {
      int further = mergedInto.getOrDefault(up, up);
      mergedInto.put(group, further);
      group = further;
    }
    return group;
  }
}
