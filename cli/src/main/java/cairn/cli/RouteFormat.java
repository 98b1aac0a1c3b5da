package cairn.cli;

import cairn.MapInfo;
import cairn.Route;
import cairn.io.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Locale;

/** The ways to print a single route. */
enum RouteFormat {
  TEXT,
  JSON,
  GEOJSON,
  GPX;

  boolean needsCoordinates() {
    return this == GEOJSON || this == GPX;
  }

  /** Only JSON has a way to say that there is no route; the others then print nothing. */
  void print(Route route, MapInfo map, PrintWriter out) throws IOException {
    if (this == JSON) {
      Json.print(out, json -> RouteJson.plain(route, map, json));
    } else if (route.status() == Route.Status.OK) {
      switch (this) {
        case GEOJSON -> Json.print(out, json -> RouteJson.geoJson(route, map, json));
        case GPX -> RouteGpx.print(route, map, out);
        default -> RouteText.print(route, map, out);
      }
    }
  }

  /** Returns a status as every output spells it. */
  static String label(Route.Status status) {
    return status.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a number with no exponent and no zeros at its end. */
  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  static String plain(double number) {
    return plain(BigDecimal.valueOf(number));
  }
}
