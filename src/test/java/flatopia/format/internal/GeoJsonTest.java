package flatopia.format.internal;

import static flatopia.format.internal.Texts.NONE;
import static flatopia.format.internal.Texts.complaint;
import static flatopia.format.internal.Texts.input;
import static flatopia.format.internal.Texts.network;
import static org.assertj.core.api.Assertions.assertThat;

import flatopia.network.Metric;
import flatopia.network.Town;
import org.junit.jupiter.api.Test;

class GeoJsonTest {
  private static final String MAP =
      """
      {"features": [
        {"geometry": {"coordinates": [1, 2, 300], "type": "Point"}, "type": "Feature", "id": 9,
         "properties": {"NAME": "Ash", "code": "a"}},
        {"type": "Feature", "properties": null,
         "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}},
        {"type": "Feature", "id": 4, "properties": {"code": "b"},
         "geometry": {"type": "MultiPoint", "coordinates": [[3, 4]]}}],
       "type": "FeatureCollection"}
      """;

  @Test
  void findsIdsInAnyCaseAndNotesAPlaceWithNoPosition() {
    Input file =
        Texts.input(
            """
            [{"type": "Feature", "properties": {"ID": 7}, "geometry": {"type": "Point", "coordinates": [1, 2]}},
             {"type": "Feature", "properties": {"ID": 8}, "geometry": null}]\
            """);
    assertThat(file.network().towns()).containsExactly(new Town(7, 1, 2));
    assertThat(file.notes()).singleElement().asString().contains("1 other feature");
  }

  @Test
  void pointsAreTownsAndOtherShapesAreNoted() {
    Input file = input(MAP);
    assertThat(file.network().towns()).containsExactly(new Town(4, 3, 4), new Town(9, "Ash", 1, 2));
    assertThat(file.network().metric()).isEqualTo(Metric.SPHERE);
    assertThat(file.notes()).singleElement().asString().contains("1 other feature");
    assertThat(input(MAP, NONE.withColumns("name=code")).network().label(4)).isEqualTo("b");
  }

  @Test
  void aProjectedSystemIsThePlane() {
    String point =
        """
        {"type": "Point", "coordinates": [5, 6], "crs": {"properties": {"name": "%s"}}}\
        """;
    assertThat(network(point.formatted("EPSG:27700")).metric()).isEqualTo(Metric.PLANE);
    assertThat(network(point.formatted("EPSG:4326")).metric()).isEqualTo(Metric.SPHERE);
    assertThat(network(point.formatted("urn:ogc:def:crs:OGC:1.3:CRS84")).metric())
        .isEqualTo(Metric.SPHERE);
  }

  @Test
  void refusals() {
    assertThat(complaint(MAP.replace("[3, 4]", "[3, 123]")))
        .isEqualTo("f, line 7: expected a latitude from -90 to 90, but found \"123\"");
    assertThat(complaint(MAP.replace("[3, 4]", "[3]"))).contains("line 7", "[3]");
    assertThat(complaint("{\"type\": \"Feature\",¶\"geometry\": null}"))
        .contains("at least one town");
    assertThat(complaint("{\"type\": \"FeatureCollection\", \"features\": []}"))
        .contains("at least one town");
  }
}
