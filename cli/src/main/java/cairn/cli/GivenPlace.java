package cairn.cli;

import cairn.CairnMap;
import cairn.Place;
import cairn.Point;
import cairn.Route;
import cairn.RouteOptions;
import cairn.io.BadInputException;
import cairn.io.csv.CsvTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place as the user wrote it.
 *
 * @param text the words
 * @param point the coordinates, unless it is a vertex id
 */
record GivenPlace(String text, @Nullable Point point) {
  static final String REMEDY = "save the file as UTF-8";

  private static final String NUMBER =
      "\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?)\\s*";
  private static final Pattern COORDINATES = Pattern.compile(NUMBER + "," + NUMBER);

  /**
   * Reads {@code LAT,LON}, unless a vertex is called so, and takes anything else for a vertex id.
   */
  static GivenPlace of(String text, CairnMap map) throws IOException {
    Matcher numbers = COORDINATES.matcher(text);
    if (!numbers.matches() || isOnMap(map, Place.vertex(text), RouteOptions.defaults())) {
      return new GivenPlace(text, null);
    }
    return at(
        text,
        new Point(Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2))));
  }

  /** Reads a vertex id from a row. */
  static GivenPlace vertexIn(CsvTable table, CsvTable.Row row, int column) {
    return new GivenPlace(field(table, row, column), null);
  }

  /** Reads a point from two columns of a row. */
  static GivenPlace pointIn(
      CsvTable table, CsvTable.Row row, int latitudeColumn, int longitudeColumn) {
    BigDecimal latitude =
        table.number(
            row.line(), table.columns().get(latitudeColumn), field(table, row, latitudeColumn));
    BigDecimal longitude =
        table.number(
            row.line(), table.columns().get(longitudeColumn), field(table, row, longitudeColumn));
    try {
      return at(
          latitude.toPlainString() + "," + longitude.toPlainString(),
          new Point(latitude.doubleValue(), longitude.doubleValue()));
    } catch (Failure e) {
      throw table.fault(row.line(), String.valueOf(e.getMessage()));
    }
  }

  private static String field(CsvTable table, CsvTable.Row row, int column) {
    String text = table.text(row, column, REMEDY);
    if (text.isEmpty()) {
      throw table.fault(row.line(), "'" + table.columns().get(column) + "' is empty");
    }
    return text;
  }

  private static GivenPlace at(String text, Point point) {
    if (!onGlobe(point.latitude(), point.longitude())) {
      String hint = Math.abs(point.longitude()) <= 90 ? "; they look swapped" : "";
      throw Failure.badInput("'" + text + "' is not a latitude and a longitude in degrees" + hint);
    }
    return new GivenPlace(text, point);
  }

  Place place() {
    return point == null ? Place.vertex(text) : Place.at(point.latitude(), point.longitude());
  }

  boolean isOn(CairnMap map, RouteOptions options) throws IOException {
    return isOnMap(map, place(), options);
  }

  /** Says why this is not on the map, or returns null if it is. */
  @Nullable String whyAbsent(CairnMap map, RouteOptions options) throws IOException {
    if (isOn(map, options)) {
      return null;
    }
    if (point == null) {
      return "the map has no vertex with the id "
          + BadInputException.quote(text)
          + (map.info().hasCoordinates()
              ? "; a point is LAT,LON, and names of places are not looked up"
              : "");
    }
    if (!map.info().hasCoordinates()) {
      return "the map has no coordinates; give vertex ids, or build it with coordinates";
    }
    boolean swapped =
        Math.abs(point.longitude()) <= 90
            && isOnMap(
                map,
                Place.at(/* latitude= */ point.longitude(), /* longitude= */ point.latitude()),
                options);
    return "no road near "
        + text
        + (swapped
            ? "; latitude and longitude look swapped: the order is LAT,LON"
            : "; --snap-radius widens the search");
  }

  private static boolean isOnMap(CairnMap map, Place place, RouteOptions options)
      throws IOException {
    return map.route(place, place, options.withPath(false)).status() != Route.Status.NO_ROAD;
  }

  private static boolean onGlobe(double latitude, double longitude) {
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  }
}
