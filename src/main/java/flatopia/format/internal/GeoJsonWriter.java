package flatopia.format.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import flatopia.network.BadInputException;
import flatopia.network.Network;
import flatopia.network.Plan;
import flatopia.network.Road;
import flatopia.network.Town;
import java.io.IOException;
import java.io.Writer;

/** A plan as a GeoJSON map: a line for each new road, then for each built one, then the towns. */
final class GeoJsonWriter {
  private final Network network;
  private final JsonGenerator json;
  private final boolean globe;

  private GeoJsonWriter(Network network, JsonGenerator json) {
    this.network = network;
    this.json = json;
    globe = network.metric().isSpherical();
  }

  static void write(Plan plan, Writer out) throws IOException {
    if (!plan.network().hasPositions()) {
      throw new BadInputException(
          "GeoJSON needs towns with positions, and these have none; save the plan as .csv or .json");
    }
    try (JsonGenerator json = JsonOut.open(out)) {
      new GeoJsonWriter(plan.network(), json).collection(plan);
    }
  }

  private void collection(Plan plan) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeStringField("metric", globe ? "sphere" : "plane");
    PlanWriter.summary(plan, json);
    json.writeArrayFieldStart("features");
    for (Road road : plan.roads()) {
      road(road, "new");
    }
    for (Road road : network.built()) {
      road(road, "built");
    }
    for (Town town : network.towns()) {
      startFeature("town");
      json.writeNumberField("id", town.number());
      json.writeStringField("name", town.name());
      startGeometry("Point");
      JsonOut.point(json, x(town), town.y());
      endFeature();
    }
    json.writeEndArray();
    JsonOut.endLine(json);
  }

  /** RFC 7946 asks for a line that crosses the date line to be cut there. */
  private void road(Road road, String kind) throws IOException {
    Town a = network.town(road.from());
    Town b = network.town(road.to());
    startFeature(kind);
    JsonOut.roadFields(json, road);
    json.writeStringField("name", network.label(road));
    if (globe && Math.abs(x(a) - x(b)) > 180) {
      double edge = Math.copySign(180, x(a));
      double before = Math.abs(edge - x(a));
      double span = before + Math.abs(edge + x(b));
      double latitude = a.y() + (b.y() - a.y()) * (span == 0 ? 0 : before / span);
      startGeometry("MultiLineString");
      json.writeStartArray();
      line(x(a), a.y(), edge, latitude);
      line(-edge, latitude, x(b), b.y());
      json.writeEndArray();
    } else {
      startGeometry("LineString");
      line(x(a), a.y(), x(b), b.y());
    }
    endFeature();
  }

  private double x(Town town) {
    return globe ? Math.IEEEremainder(town.x(), 360) : town.x();
  }

  private void line(double x1, double y1, double x2, double y2) throws IOException {
    json.writeStartArray();
    JsonOut.point(json, x1, y1);
    JsonOut.point(json, x2, y2);
    json.writeEndArray();
  }

  private void startFeature(String kind) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", kind);
  }

  private void startGeometry(String type) throws IOException {
    json.writeEndObject();
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", type);
    json.writeFieldName("coordinates");
  }

  private void endFeature() throws IOException {
    json.writeEndObject();
    json.writeEndObject();
  }
}
