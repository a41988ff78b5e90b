package flatopia.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.solver.Solver;
import flatopia.testing.Maps;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Where towns, roads and labels land on the page. */
class GeographyTest {
  private static BaseMap map(Network network) {
    return new BaseMap(network, 760, 500, Solver.solve(network).roads());
  }

  private static Line2D line(BaseMap map, Road road) {
    return new Line2D.Double(
        map.x(road.from()), map.y(road.from()), map.x(road.to()), map.y(road.to()));
  }

  private static double length(Line2D line) {
    return line.getP1().distance(line.getP2());
  }

  static Stream<Network> labelled() {
    return Stream.of(
        Figures.TEXTBOOK,
        Maps.plane(0, 0, 0, 0, 0, 0, 4, 0),
        Maps.uniform(30, 1000, 3, 4),
        Maps.uniform(100, 1000, 0, 5),
        Figures.named(Maps.uniform(45, 1000, 0, 6), "Nové Město na Moravě "));
  }

  @ParameterizedTest
  @MethodSource("labelled")
  void labelsStayOnThePageAndOffEachOther(Network network) {
    BaseMap map = map(network);
    var labels = new ArrayList<>(map.townLabels().values());
    labels.addAll(map.costLabels().values());
    assertThat(labels).hasSizeGreaterThan(network.size() / 3);
    for (int i = 0; i < labels.size(); i++) {
      Rectangle2D box = labels.get(i).box();
      assertThat(new Rectangle2D.Double(0, 0, 760, 500).contains(box)).isTrue();
      assertThat(labels.subList(0, i)).noneMatch(other -> other.box().intersects(box));
    }
  }

  @Test
  void aCrowdedMapDropsLabelsRatherThanCoverRoads() {
    Network network = Figures.named(Maps.uniform(80, 1000, 0, 7), "Town ");
    BaseMap map = map(network);
    assertThat(map.townLabels()).hasSizeBetween(30, 79);
    List<Road> roads = Solver.solve(network).roads();
    for (Label label : map.townLabels().values()) {
      assertThat(roads).noneMatch(road -> line(map, road).intersects(label.box()));
    }
    assertThat(map(Maps.uniform(750, 10_000, 0, 1)).townLabels()).isEmpty();
  }

  @Test
  void theTextbookFigureIsLaidOutWithoutACrossingAndAlwaysAlike() {
    BaseMap map = map(Figures.TEXTBOOK);
    List<Road> roads = Figures.TEXTBOOK.roads();
    for (Road a : roads) {
      for (Road b : roads) {
        if (IntStream.of(a.from(), a.to(), b.from(), b.to()).distinct().count() == 4) {
          assertThat(line(map, a).intersectsLine(line(map, b))).as("%s, %s", a, b).isFalse();
        }
      }
    }
    assertThat(map.costLabels()).containsOnlyKeys(roads);
    assertThat(Layout.of(Figures.TEXTBOOK.withForbidden(1, 2)))
        .isDeepEqualTo(Layout.of(Figures.TEXTBOOK));
  }

  @Test
  void aLargeLayoutRecoversTheGridThatItsRoadsCameFrom() {
    int side = 40;
    var roads = new ArrayList<Road>();
    for (int i = 0; i < side * side; i++) {
      if (i % side > 0) {
        roads.add(new Road(i, i + 1, 1));
      }
      if (i >= side) {
        roads.add(new Road(i + 1 - side, i + 1, 1));
      }
    }
    BaseMap map = map(Network.of(Maps.listed(side * side).towns(), roads));
    double edge = length(line(map, new Road(1, side)));
    assertThat(length(line(map, new Road(1, side * side))))
        .isCloseTo(edge * Math.sqrt(2), withinPercentage(15));
    assertThat(roads).allMatch(road -> length(line(map, road)) < edge / 10);
  }

  @Test
  void separatePartsAndLoneTownsKeepApart() {
    Network network = Maps.listed(8, 1, 2, 0, 2, 3, -5, 4, 5, 1e6, 6, 6, 1);
    BaseMap map = map(network);
    for (int a = 1; a <= 8; a++) {
      for (int b = 1; b < a; b++) {
        assertThat(length(line(map, new Road(a, b)))).isGreaterThan(40);
      }
    }
  }

  @Test
  void parallelRoadsAndRoadsThroughATownBend() {
    Network parallel = Maps.listed(2, 1, 2, 3, 1, 2, 5, 2, 1, 7);
    assertThat(parallel.roads()).extracting(map(parallel)::path).doesNotHaveDuplicates();
    var area = new Rectangle2D.Double(0, 0, 700, 200);
    var place = new Placement(new Geography(Maps.plane(0, 0, 1, 0, 2, 0)), area);
    assertThat(Labels.pieces(place.course(new Road(1, 3))))
        .allMatch(piece -> piece.ptSegDist(350, 100) > place.radius);
  }

  static Stream<Network> regions() {
    return Stream.of(
        Figures.globe(16.6, 49.2, 16.0, 48.9, 17.1, 48.8),
        Figures.globe(178, -18, -172, -14, -175, -21, 168, -17),
        Figures.globe(0, 80, 90, 75, 180, 82, -90, 78, 33, 90),
        Figures.globe(10, -85, 200, -80, 100, -70));
  }

  @ParameterizedTest
  @MethodSource("regions")
  void aRegionOfTheGlobeKeepsItsDistances(Network network) {
    BaseMap map = map(network);
    var scales =
        network.roads().stream()
            .mapToDouble(road -> length(line(map, road)) / road.cost())
            .summaryStatistics();
    assertThat(scales.getMax()).isCloseTo(scales.getMin(), withinPercentage(2));
  }

  @Test
  void eastIsRightAndNorthIsUpAcrossTheDateLine() {
    BaseMap map = map(Figures.globe(179, 0, -179, 1));
    assertThat(map.x(2)).isGreaterThan(map.x(1));
    assertThat(map.y(2)).isLessThan(map.y(1));
  }

  @Test
  void aRoadOverTheEdgeOfAWorldMapComesInTwoShortPieces() {
    double[] equator =
        IntStream.range(0, 144).mapToDouble(i -> i % 2 == 0 ? i * 2.5 - 177.5 : 0).toArray();
    var place =
        new Placement(
            new Geography(Figures.globe(equator)), new Rectangle2D.Double(0, 0, 760, 500));
    List<Line2D> pieces = Labels.pieces(place.course(new Road(1, 72)));
    assertThat(place.x(71) - place.x(0)).isGreaterThan(600);
    assertThat(pieces.stream().mapToDouble(GeographyTest::length).sum())
        .isCloseTo(place.x(1) - place.x(0), withinPercentage(5));
  }
}
