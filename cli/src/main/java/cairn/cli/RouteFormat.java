package cairn.cli;

import cairn.CairnMap;
import cairn.MapInfo;
import cairn.Route;
import cairn.io.Json;
import cairn.osrm.Osrm;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The ways to print a single route. */
enum RouteFormat {
  TEXT,
  JSON,
  GEOJSON,
  GPX,
  OSRM;

  boolean needsCoordinates() {
    return this != TEXT && this != JSON;
  }

  /** Only JSON and OSRM have a way to say that there is no route; the others then print nothing. */
  void print(Route route, CairnMap source, PrintWriter out) throws IOException {
    MapInfo map = source.info();
    if (this == OSRM) {
      out.println(new String(Osrm.reply(source, route).json(), StandardCharsets.UTF_8));
    } else if (this == JSON) {
      Json.print(
          out,
          json -> {
            RouteJson.plain(route, map, json);
            RouteJson.failure(route, source, json);
          });
    } else if (route.status() == Route.Status.OK) {
      switch (this) {
        case GEOJSON -> Json.print(out, json -> RouteJson.geoJson(route, map, json));
        case GPX -> RouteGpx.print(route, map, out);
        default -> RouteText.print(route, map, out);
      }
    }
  }

  /** Returns a route, and then its alternatives. */
  static List<Route> withAlternatives(Route route) {
    return Stream.concat(Stream.of(route), route.alternatives().stream()).toList();
  }

  static CsvWriter csv(PrintWriter out) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** Returns a number with no exponent and no zeros at its end. */
  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** Returns a distance or a duration, which are whole hundredths; or nothing. */
  static String hundredths(OptionalDouble measure) {
    return measure.isPresent()
        ? plain(BigDecimal.valueOf(Math.round(100 * measure.getAsDouble()), 2))
        : "";
  }

  static String plain(double number) {
    return plain(BigDecimal.valueOf(number));
  }
}
