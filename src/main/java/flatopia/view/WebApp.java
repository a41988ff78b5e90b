package flatopia.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * An interactive view as one HTML fragment: a still picture, its data, and the script that puts the
 * app in the picture's place. The files that it is made of are in the resource folder {@code web}.
 */
enum WebApp {
  PLAYER("base map side player", "dom map forest stage timeline verdict predict player"),
  PAD("base pad", "dom board cell pad");

  /** Everything but the script, so that it is all compressed and none of it needs escaping. */
  record Parcel(String theme, String css, String html, List<Pen> pens, Record data) {}

  /** An {@link Ink}, for the style sheet. */
  record Pen(String name, String colour, double width, List<Double> dash) {
    static Pen of(Ink ink) {
      var dash = Stream.<Double>builder();
      for (float length : ink.dash) {
        dash.add((double) length);
      }
      return new Pen(name(ink), ink.css(), ink.width, dash.build().toList());
    }

    static String name(Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    }
  }

  /** Most readers never see the picture, so a busy one gives up sharpness to stay this small. */
  private static final int PICTURE_BYTES = 150_000;

  private final String sheets;
  private final String modules; // each after those that it imports

  WebApp(String sheets, String modules) {
    this.sheets = sheets;
    this.modules = modules;
  }

  /** A page that the view fills. */
  static String page(View view) {
    return Page.of(view.toString(), "<main data-flatopia-page>" + view.html() + "</main>");
  }

  /** Sanitisers drop script elements with all that is in them, and so leave just the picture. */
  String fragment(Record data, Picture fallback) {
    String name = Pen.name(this);
    var parcel =
        new Parcel(
            read("theme", "css"),
            read(sheets, "css"),
            read(name, "html"),
            Stream.of(Ink.values()).map(Pen::of).toList(),
            data);
    return "<div class=\"flatopia-"
        + name
        + "\">"
        + small(fallback)
        + "<script type=\"application/gzip\" data-flatopia=\""
        + name
        + "\">"
        + pack(parcel)
        + "</script><script>(() => {\"use strict\";\n"
        + script()
        + "\n})();</script></div>";
  }

  private static String small(Picture picture) {
    String html = picture.html(1.25);
    // Its size goes roughly with the density to the power of 1.5.
    double excess = (double) html.length() / PICTURE_BYTES;
    return excess <= 1 ? html : picture.html(1.25 / StrictMath.pow(excess, 2.0 / 3));
  }

  /** The modules as one plain script, without their imports, comments and indentation. */
  private String script() {
    return read(modules, "js")
        .replaceAll("(?ms)^import .*?;$|/\\*\\*.*?\\*/|^export ", "")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("//"))
        .collect(joining("\n"));
  }

  private static String read(String names, String ending) {
    return Stream.of(names.split(" ", -1))
        .map(name -> read(name + "." + ending))
        .collect(joining());
  }

  private static String read(String file) {
    try (InputStream in = WebApp.class.getResourceAsStream("web/" + file)) {
      return new String(Objects.requireNonNull(in, file).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String pack(Parcel parcel) {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(new GZIPOutputStream(bytes))) {
      write(json, parcel);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot pack the page's data", e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  /** Records become objects, as {@code web/types.d.ts} describes them; bit sets become Base64. */
  private static void write(JsonGenerator json, @Nullable Object value)
      throws IOException, ReflectiveOperationException {
    if (value instanceof Record record) {
      json.writeStartObject();
      for (RecordComponent part : record.getClass().getRecordComponents()) {
        json.writeFieldName(part.getName());
        write(json, part.getAccessor().invoke(record));
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof int[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof BitSet bits) {
      json.writeBinary(bits.toByteArray());
    } else {
      json.writeObject(value);
    }
  }
}
