package cairn.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Two columns of a table that hold a point, such as {@code pickupLat} and {@code pickupLng}.
 *
 * @param qualifier what their names have in common, such as "pickup"; its words are parted by
 *     blanks
 * @param latitude a place among the names
 * @param longitude likewise
 */
public record PointColumns(String qualifier, int latitude, int longitude) {
  private static final List<String> LATITUDE = List.of("lat", "latitude", "breite", "breitengrad");
  private static final List<String> LONGITUDE =
      List.of(
          "lon",
          "lng",
          "long",
          "longitude",
          "l\u00e4nge",
          "laenge",
          "l\u00e4ngengrad",
          "laengengrad");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");

  /** Longer names are not looked into, since the work grows with the square of the length. */
  private static final int LONGEST_NAME = 200;

  /** Finds the points among names in lower case, from left to right. */
  public static List<PointColumns> in(List<String> names) {
    Map<String, Integer> latitudes = byQualifier(names, LATITUDE);
    Map<String, Integer> longitudes = byQualifier(names, LONGITUDE);
    List<String> shared = new ArrayList<>(latitudes.keySet());
    shared.retainAll(longitudes.keySet());
    // "Latitude" and "longitude" also have "itude" in common.
    shared.sort(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    Map<Integer, PointColumns> points = new TreeMap<>();
    for (String qualifier : shared) {
      int latitude = latitudes.getOrDefault(qualifier, -1);
      int longitude = longitudes.getOrDefault(qualifier, -1);
      if (latitude != longitude) {
        points.putIfAbsent(latitude, new PointColumns(qualifier, latitude, longitude));
      }
    }
    return points.isEmpty() ? unlike(names) : List.copyOf(points.values());
  }

  /** Returns its names, for a message. */
  public String describe(List<String> names) {
    return BadInputException.quote(names.get(latitude) + "," + names.get(longitude));
  }

  /** Pairs names such as "lat (N)" and "lon (E)", if there is no other choice. */
  private static List<PointColumns> unlike(List<String> names) {
    int[] latitudes = withWord(names, LATITUDE);
    int[] longitudes = withWord(names, LONGITUDE);
    return latitudes.length == 1 && longitudes.length == 1 && latitudes[0] != longitudes[0]
        ? List.of(new PointColumns("", latitudes[0], longitudes[0]))
        : List.of();
  }

  private static int[] withWord(List<String> names, List<String> spellings) {
    return IntStream.range(0, names.size())
        .filter(
            place -> BETWEEN_WORDS.splitAsStream(names.get(place)).anyMatch(spellings::contains))
        .toArray();
  }

  /** Returns the first column for each rest of a name that a spelling leaves. */
  private static Map<String, Integer> byQualifier(List<String> names, List<String> spellings) {
    Map<String, Integer> columns = new HashMap<>();
    for (String spelling : spellings) {
      for (int place = 0; place < names.size(); place++) {
        String name = names.get(place).length() > LONGEST_NAME ? "" : names.get(place);
        for (int at = name.indexOf(spelling); at >= 0; at = name.indexOf(spelling, at + 1)) {
          String rest = name.substring(0, at) + " " + name.substring(at + spelling.length());
          columns.putIfAbsent(BETWEEN_WORDS.matcher(rest).replaceAll(" ").strip(), place);
        }
      }
    }
    return columns;
  }
}
