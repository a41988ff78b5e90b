package flatopia.format.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import flatopia.network.Barrier;
import flatopia.network.Constraint;
import flatopia.network.Metric;
import flatopia.network.Network;
import flatopia.network.Road;
import flatopia.network.Town;
import flatopia.network.internal.RoadList;
import flatopia.network.internal.TownList;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A network with all its constraints, as a file of its own and as a log's first line. */
final class Saved {
  static final String NETWORK = "flatopia-network";
  static final String TRACE = "flatopia-trace";
  private static final int VERSION = 1;

  private Saved() {}

  static boolean isSaved(Json head) {
    return head.get("format").asText().startsWith("flatopia");
  }

  static Network readFile(Text text) {
    Json head = Json.first(text);
    return read(text, head.get("format").asText().equals(TRACE) ? head : Json.only(text));
  }

  static Network read(Text text, Json head) {
    if (!List.of(NETWORK, TRACE).contains(head.get("format").asText())) {
      throw head.get("format").expected(NETWORK + " or " + TRACE);
    }
    int version = head.get("version").whole();
    if (version != VERSION) {
      throw text.error(
          head.get("version").line(),
          "this file has format version "
              + version
              + "; expected "
              + VERSION
              + (version > VERSION ? ", so open it with a later Flatopia" : ""));
    }
    Json json = head.get("network");
    Metric saved = json.get("metric").constant(Metric.values());
    List<Town> read = json.get("towns").list(Saved::town);
    TownList towns = json.get("towns").at(() -> TownList.copyOf(read));
    var roads = new RoadList.Builder();
    if (saved == Metric.LIST) {
      json.get("roads").forEach(road -> roads.add(road(road, towns, road.get("cost").number())));
    }
    Network plain =
        json.at(
            () ->
                saved == Metric.LIST
                    ? Network.of(towns, roads.build())
                    : Network.of(towns, text.options.metric().orElse(saved)));
    return constrain(plain.withName(json.get("name").asText()), json);
  }

  private static Network constrain(Network plain, Json json) {
    TownList towns = TownList.of(plain);
    List<Road> built = roads(json.get("built"), towns);
    List<Road> required = roads(json.get("required"), towns);
    List<Road> forbidden = roads(json.get("forbidden"), towns);
    List<Barrier> barriers = json.get("barriers").list(Saved::barrier);
    double length = json.get("maxLength").numberOr(plain.maxLength());
    int networks = json.get("networks").isPresent() ? json.get("networks").whole() : 1;
    int degree =
        json.get("maxDegree").isPresent() ? json.get("maxDegree").whole() : plain.maxDegree();
    return json.at(
        () -> {
          Network network = plain.withBuilt(built).withForbidden(forbidden);
          for (Barrier barrier : barriers) {
            network = network.withBarrier(barrier);
          }
          return network
              .withMaxLength(length)
              .withNetworks(networks)
              .withMaxDegree(degree)
              .withRequired(required);
        });
  }

  private static Town town(Json json) {
    boolean placed = json.get("x").isPresent() || json.get("y").isPresent();
    return new Town(
        json.get("number").whole(),
        json.get("name").asText(),
        placed ? json.get("x").number() : Double.NaN,
        placed ? json.get("y").number() : Double.NaN);
  }

  static List<Road> roads(Json array, TownList towns) {
    return array.list(road -> road(road, towns, road.get("cost").numberOr(Double.NaN)));
  }

  static Road road(Json json, TownList towns, double cost) {
    return new Road(townNumber(json.get("from"), towns), townNumber(json.get("to"), towns), cost);
  }

  static int townNumber(Json json, TownList towns) {
    int number = json.whole();
    if (!towns.has(number)) {
      throw json.expected("a town (" + towns.range() + ")");
    }
    return number;
  }

  private static Barrier barrier(Json json) {
    List<Barrier.Point> points = json.get("points").list(GeoJson::position);
    String name = json.get("name").string();
    boolean filled = json.get("filled").bool();
    return json.at(() -> new Barrier(name, points, filled));
  }

  static void writeFile(Network network, Writer out) throws IOException {
    try (JsonGenerator json = JsonOut.open(out)) {
      start(json, NETWORK);
      write(network, json);
      JsonOut.endLine(json);
    }
  }

  static void start(JsonGenerator json, String format) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", format);
    json.writeNumberField("version", VERSION);
  }

  static void write(Network network, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("network");
    json.writeStringField("name", network.name());
    json.writeStringField("metric", JsonOut.word(network.metric()));
    JsonOut.objects(json, "towns", network.towns(), town -> write(town, json));
    if (network.metric() == Metric.LIST) {
      JsonOut.roads(json, "roads", network.roads());
    }
    for (Constraint kind : Constraint.values()) {
      if (network.has(kind)) {
        switch (kind) {
          case BUILT -> JsonOut.roads(json, "built", network.built());
          case REQUIRED -> JsonOut.roads(json, "required", network.required());
          case FORBIDDEN -> JsonOut.roads(json, "forbidden", network.forbidden());
          case BARRIER ->
              JsonOut.objects(json, "barriers", network.barriers(), b -> write(b, json));
          case MAX_LENGTH -> JsonOut.number(json, "maxLength", network.maxLength());
          case NETWORKS -> json.writeNumberField("networks", network.networks());
          case MAX_DEGREE -> json.writeNumberField("maxDegree", network.maxDegree());
        }
      }
    }
    json.writeEndObject();
  }

  private static void write(Town town, JsonGenerator json) throws IOException {
    json.writeNumberField("number", town.number());
    if (!town.name().isEmpty()) {
      json.writeStringField("name", town.name());
    }
    if (!Double.isNaN(town.x())) {
      JsonOut.number(json, "x", town.x());
      JsonOut.number(json, "y", town.y());
    }
  }

  private static void write(Barrier barrier, JsonGenerator json) throws IOException {
    json.writeStringField("name", barrier.name());
    json.writeBooleanField("filled", barrier.filled());
    JsonOut.array(json, "points", barrier.points(), p -> JsonOut.point(json, p.x(), p.y()));
  }
}
