package flatopia.view;

import flatopia.network.Mark;
import flatopia.network.Road;
import java.awt.Color;
import java.util.List;

/**
 * Roads and towns that are drawn alike and share one entry in the legend.
 *
 * @param legend what the legend calls them, or "" to leave them out of it
 * @param priced whether the roads show their costs, where there is room
 */
record Layer(
    Ink ink, Color colour, String legend, List<Road> roads, List<Integer> towns, boolean priced) {
  static Layer of(Ink ink, List<Road> roads) {
    return of(ink, ink.legend, roads);
  }

  static Layer of(Ink ink, String legend, List<Road> roads) {
    return new Layer(ink, ink.colour, legend, roads, List.of(), false);
  }

  static Layer of(Mark mark) {
    Ink ink = Ink.of(mark.role());
    return new Layer(ink, ink.colour, mark.label(), mark.roads(), mark.towns(), ink.stands());
  }

  Layer withCosts() {
    return new Layer(ink, colour, legend, roads, towns, true);
  }

  boolean isEmpty() {
    return roads.isEmpty() && towns.isEmpty();
  }
}
