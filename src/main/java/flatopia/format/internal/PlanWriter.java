package flatopia.format.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import flatopia.network.Network;
import flatopia.network.Plan;
import flatopia.network.Road;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** A plan as JSON for programs, and as a table for spreadsheets. */
final class PlanWriter {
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
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setRecordSeparator('\n').get();
    boolean named = network.towns().stream().anyMatch(town -> !town.name().isEmpty());
    if (network.towns().stream().anyMatch(town -> town.name().chars().anyMatch(c -> c > 127))) {
      out.write(0xFEFF); // Without the byte-order mark, Excel assumes a legacy code page.
    }
    int width = named ? 5 : 3;
    format.printRecord(
        out, List.of("from", "to", "cost", "from_name", "to_name").subList(0, width).toArray());
    for (Road road : plan.roads()) {
      List<Object> cells =
          List.of(
              road.from(),
              road.to(),
              Output.number(road.cost()),
              asText(network.town(road.from()).name()),
              asText(network.town(road.to()).name()));
      format.printRecord(out, cells.subList(0, width).toArray());
    }
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  private static String asText(String name) {
    String start = name.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + name : name;
  }
}
