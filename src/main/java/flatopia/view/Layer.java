package flatopia.view;

import flatopia.internal.Words;
import flatopia.network.Road;
import java.awt.Color;
import java.util.Comparator;
import java.util.List;

/**
 * Roads and towns that are drawn alike and share one entry in the legend.
 *
 * @param legend what the legend calls them, or "" to leave them out of it
 * @param priced whether the roads show their costs, where there is room
 * @param arrows whether each road points at its {@code to} end
 */
record Layer(
    Ink ink,
    Color colour,
    String legend,
    List<Road> roads,
    List<Integer> towns,
    boolean priced,
    boolean arrows) {
  static final int MOST_READABLE = 70;
  private static final int MOST_PASSED = 3_000;

  Layer(Ink ink, Color colour, String legend, List<Road> roads, List<Integer> towns) {
    this(ink, colour, legend, roads, towns, false, false);
  }

  static Layer of(Ink ink, List<Road> roads) {
    return of(ink, ink.legend, roads);
  }

  static Layer of(Ink ink, String legend, List<Road> roads) {
    return new Layer(ink, ink.colour, legend, roads, List.of());
  }

  /** A run can pass over every pair of towns; all those roads would be a slow, solid blot. */
  static Layer cheapest(Ink ink, String legend, List<Road> roads) {
    if (roads.size() <= MOST_PASSED) {
      return of(ink, legend, roads);
    }
    var some = roads.stream().sorted(Comparator.comparingDouble(Road::cost)).limit(MOST_PASSED);
    return of(ink, legend + " (cheapest " + Words.count(MOST_PASSED, "road") + ")", some.toList());
  }

  static Layer onTowns(Ink ink, String legend, List<Integer> towns) {
    return new Layer(ink, ink.colour, legend, List.of(), towns);
  }

  Layer withCosts() {
    return new Layer(ink, colour, legend, roads, towns, true, arrows);
  }

  Layer withArrows() {
    return new Layer(ink, colour, legend, roads, towns, priced, true);
  }

  /** The same look, for other roads and towns. */
  Layer on(List<Road> otherRoads, List<Integer> otherTowns) {
    return new Layer(ink, colour, legend, otherRoads, otherTowns, priced, arrows);
  }

  boolean isEmpty() {
    return roads.isEmpty() && towns.isEmpty();
  }

  /** Whether it points out a few things, which must be found at once on any map. */
  boolean isFocus() {
    return ink.stands() && towns.size() + 2 * roads.size() <= 8;
  }

  /** Whether its roads are so many, and matter so little, that they are only a faint texture. */
  boolean isBackdrop() {
    return ink.isWorking() && roads.size() > MOST_READABLE;
  }

  /** Whether it lists so many roads among so many towns that a cost beside one could mislead. */
  boolean isThicket(int amongTowns) {
    return ink == Ink.LISTED && roads.size() >= 2 * amongTowns;
  }
}
