package cairn.io;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Which columns of a table of places hold what. Each is a place among the names, or -1.
 *
 * @param id a label; without coordinates, a vertex
 * @param latitude in degrees
 * @param longitude likewise
 */
public record PlaceColumns(int id, int latitude, int longitude) {
  private static final List<String> LATITUDE = List.of("lat", "latitude");
  private static final List<String> LONGITUDE = List.of("lon", "lng", "long", "longitude");

  /** Beside one of these, an id is hardly meant as a vertex. */
  private static final Pattern LOCATES =
      Pattern.compile(
          "(.*[_.])?([xy]|lat|latitude|lon|lng|long|longitude|northing|easting|wkt|geom|geometry|coords?|coordinates?)([_(\\[].*)?");

  /**
   * Takes names in lower case.
   *
   * @throws IllegalArgumentException if they seem to hold coordinates, yet not as lat and lon
   */
  public static PlaceColumns of(List<String> names) {
    PlaceColumns columns =
        new PlaceColumns(names.indexOf("id"), find(names, LATITUDE), find(names, LONGITUDE));
    if (!columns.hasPoints()
        && (columns.id < 0 || names.stream().anyMatch(LOCATES.asMatchPredicate()))) {
      throw new IllegalArgumentException(
          "places need the columns lat and lon, or id alone for vertices; found "
              + BadInputException.quote(String.join(",", names)));
    }
    return columns;
  }

  public static boolean isHeader(List<String> names) {
    return names.contains("id") || (find(names, LATITUDE) >= 0 && find(names, LONGITUDE) >= 0);
  }

  public boolean hasPoints() {
    return latitude >= 0 && longitude >= 0;
  }

  private static int find(List<String> names, List<String> spellings) {
    return spellings.stream()
        .mapToInt(names::indexOf)
        .filter(place -> place >= 0)
        .findFirst()
        .orElse(-1);
  }
}
