package cairn.io;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Which columns of a table of places hold what. Each is a place among the names, or -1.
 *
 * @param id a label; without coordinates, a vertex
 * @param latitude in degrees
 * @param longitude likewise
 */
public record PlaceColumns(int id, int latitude, int longitude) {
  /** Beside one of these, an id is hardly meant as a vertex. */
  private static final Pattern LOCATES =
      Pattern.compile(
          "(.*[_.])?([xy]|lat|latitude|lon|lng|long|longitude|northing|easting|wkt|geom|geometry|coords?|coordinates?)([_(\\[].*)?");

  /**
   * Takes names in lower case.
   *
   * @throws IllegalArgumentException if they seem to hold coordinates, yet not of one point
   */
  public static PlaceColumns of(List<String> names) {
    int id = names.indexOf("id");
    List<PointColumns> points = PointColumns.in(names);
    for (PointColumns point : points) {
      if (points.size() == 1 || point.qualifier().isEmpty()) {
        return new PlaceColumns(id, point.latitude(), point.longitude());
      }
    }
    if (!points.isEmpty()) {
      throw new IllegalArgumentException(
          points.stream().map(point -> point.describe(names)).collect(Collectors.joining(" and "))
              + " could each be meant; name one of them lat,lon");
    }
    if (id < 0 || names.stream().anyMatch(LOCATES.asMatchPredicate())) {
      throw new IllegalArgumentException(
          "places need the columns lat and lon, or id alone for vertices; found "
              + BadInputException.quote(String.join(",", names)));
    }
    return new PlaceColumns(id, -1, -1);
  }

  public static boolean isHeader(List<String> names) {
    return names.contains("id") || !PointColumns.in(names).isEmpty();
  }

  public boolean hasPoints() {
    return latitude >= 0;
  }
}
