package flatopia.format.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import flatopia.network.Road;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/** What all the JSON that the kit writes has in common. */
final class JsonOut {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  /** Writes one item of an array. */
  interface Item<T> {
    void write(T item) throws IOException;
  }

  private JsonOut() {}

  /** A generator that puts each top-level value on a line, with a space after , and :. */
  static JsonGenerator open(Writer out) throws IOException {
    return FACTORY.createGenerator(out).setPrettyPrinter(new Spaced());
  }

  static void endLine(JsonGenerator json) throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
  }

  /** A constant as the files spell it, such as "max-degree". */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** JSON has no infinity and no NaN, so those are null. */
  static void number(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Double.isFinite(value) ? Output.number(value) : "null");
  }

  static void point(JsonGenerator json, double x, double y) throws IOException {
    json.writeStartArray();
    json.writeNumber(Output.number(x));
    json.writeNumber(Output.number(y));
    json.writeEndArray();
  }

  static <T> void array(JsonGenerator json, String name, List<T> items, Item<T> item)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T each : items) {
      item.write(each);
    }
    json.writeEndArray();
  }

  static <T> void objects(JsonGenerator json, String name, List<T> items, Item<T> fields)
      throws IOException {
    array(
        json,
        name,
        items,
        item -> {
          json.writeStartObject();
          fields.write(item);
          json.writeEndObject();
        });
  }

  static void roads(JsonGenerator json, String name, List<Road> roads) throws IOException {
    objects(json, name, roads, road -> roadFields(json, road));
  }

  static void roadFields(JsonGenerator json, Road road) throws IOException {
    json.writeNumberField("from", road.from());
    json.writeNumberField("to", road.to());
    number(json, "cost", road.cost());
  }

  private static final class Spaced extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    Spaced() {
      super("");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(", ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(", ");
    }
  }
}
