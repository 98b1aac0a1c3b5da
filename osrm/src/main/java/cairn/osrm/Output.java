package cairn.osrm;

import cairn.MapInfo;
import cairn.Point;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;

/**
 * One response, as it is written. Numbers have a fixed most of decimals, which is many times faster
 * than finding the shortest form.
 */
final class Output {
  private static final JsonFactory JSON = new JsonFactory();
  private static final SerializedString LOCATION = new SerializedString("location");
  private static final long[] POWERS = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000};

  final JsonGenerator json;
  private final char[] digits = new char[24];

  Output(OutputStream body, String code) throws IOException {
    json = JSON.createGenerator(body).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    json.writeStartObject();
    text("code", code);
  }

  /** Starts the answer to a request that went well. */
  static Output from(MapInfo map, OutputStream body) throws IOException {
    return new Output(body, "Ok")
        .textIfAny("data_version", map.properties().getOrDefault("data_date", ""));
  }

  Output text(String name, String text) throws IOException {
    json.writeStringField(name, text);
    return this;
  }

  Output textIfAny(String name, String text) throws IOException {
    return text.isEmpty() ? this : text(name, text);
  }

  Output number(String name, double value) throws IOException {
    json.writeFieldName(name);
    number(value);
    return this;
  }

  void number(double value) throws IOException {
    number(value, 2);
  }

  void location(Point point) throws IOException {
    json.writeFieldName(LOCATION);
    point(point);
  }

  void point(Point point) throws IOException {
    json.writeStartArray();
    number(point.longitude(), 6);
    number(point.latitude(), 6);
    json.writeEndArray();
  }

  void finish() throws IOException {
    json.writeEndObject();
    json.close();
  }

  private void number(double value, int decimals) throws IOException {
    if (Math.abs(value) > 1e15) {
      json.writeNumber(value);
      return;
    }
    long scaled = Math.round(value * POWERS[decimals]);
    long rest = Math.abs(scaled);
    int places = decimals;
    for (; places > 0 && rest % 10 == 0; places--) {
      rest /= 10;
    }
    int at = digits.length;
    for (int place = 0; rest > 0 || place <= places; place++, rest /= 10) {
      if (place == places && place > 0) {
        digits[--at] = '.';
      }
      digits[--at] = (char) ('0' + rest % 10);
    }
    if (scaled < 0) {
      digits[--at] = '-';
    }
    json.writeNumber(digits, at, digits.length - at);
  }
}
