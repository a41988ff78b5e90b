package flatopia.format.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import flatopia.network.Network;
import flatopia.network.Plan;
import flatopia.network.Road;
import java.io.IOException;
import java.io.Writer;
import java.util.AbstractList;
import java.util.List;

/** A plan as JSON for programs, and as a table for spreadsheets. */
final class PlanWriter {
  private static final List<String> HEADER = List.of("from", "to", "cost", "from_name", "to_name");

  private PlanWriter() {}

  static void json(Plan plan, Writer out) throws IOException {
    try (JsonGenerator json = JsonOut.open(out)) {
      json.writeStartObject();
      summary(plan, json);
      JsonOut.roads(json, "roads", plan.roads());
      JsonOut.endLine(json);
    }
  }

  static void summary(Plan plan, JsonGenerator json) throws IOException {
    JsonOut.number(json, "total", plan.total());
    json.writeBooleanField("optimal", plan.isOptimal());
    JsonOut.number(json, "bound", plan.bound());
    json.writeStringField("status", JsonOut.word(plan.status()));
    json.writeStringField("message", plan.message());
    JsonOut.array(json, "cutOff", plan.cutOff(), town -> json.writeNumber(town));
  }

  static void table(Plan plan, char separator, Writer out) throws IOException {
    Network network = plan.network();
    int width = network.towns().stream().anyMatch(town -> !town.name().isEmpty()) ? 5 : 3;
    var rows = new AbstractList<List<String>>() { // A million rows are made one at a time.
          @Override
          public List<String> get(int row) {
            return (row == 0 ? HEADER : cells(network, plan.roads().get(row - 1)))
                .subList(0, width);
          }

          @Override
          public int size() {
            return plan.roads().size() + 1;
          }
        };
    CsvWriter.write(rows, separator, out);
  }

  private static List<String> cells(Network network, Road road) {
    return List.of(
        String.valueOf(road.from()),
        String.valueOf(road.to()),
        Output.number(road.cost()),
        network.town(road.from()).name(),
        network.town(road.to()).name());
  }
}
