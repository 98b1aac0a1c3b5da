package cairn.server.view;

import cairn.Avoid;
import cairn.Point;
import cairn.Search;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;

/**
 * What the page asks.
 *
 * @param values of each parameter, in order
 */
public record Question(Map<String, List<String>> values) {
  private static final int MOST_PLACES = 100;
  private static final Pattern POINT =
      Pattern.compile("(-?\\d{1,3}(?:\\.\\d{1,20})?),(-?\\d{1,3}(?:\\.\\d{1,20})?)");

  public static Question parse(@Nullable String query) {
    Map<String, List<String>> values = new HashMap<>();
    UrlEncoded.decodeTo(
        query == null ? "" : query,
        (name, value) -> values.computeIfAbsent(name, absent -> new ArrayList<>()).add(value),
        StandardCharsets.UTF_8);
    return new Question(values);
  }

  public String text(String name, String otherwise) {
    return values.getOrDefault(name, List.of(otherwise)).get(0);
  }

  Point point(String name) {
    return toPoint(text(name, ""));
  }

  /** Returns the start, and any stops and end. */
  List<Point> places() {
    List<Point> places = new ArrayList<>(List.of(point("from")));
    values.getOrDefault("via", List.of()).forEach(stop -> places.add(toPoint(stop)));
    if (values.containsKey("to")) {
      places.add(point("to"));
    }
    if (places.size() > MOST_PLACES) {
      throw new IllegalArgumentException("A route may have at most " + MOST_PLACES + " places.");
    }
    return places;
  }

  List<Double> numbers(String name) {
    return Stream.of(text(name, "").split(",", -1)).map(Double::valueOf).toList();
  }

  Search search() {
    return choose(Search.class, text("search", "border"));
  }

  Avoid[] avoided() {
    return Stream.of(text("avoid", "").split(",", -1))
        .filter(kind -> !kind.isEmpty())
        .map(kind -> choose(Avoid.class, kind))
        .toArray(Avoid[]::new);
  }

  private static Point toPoint(String text) {
    Matcher point = POINT.matcher(text);
    if (!point.matches()) {
      throw new IllegalArgumentException("Expected a place as LAT,LON.");
    }
    return new Point(Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2)));
  }

  private static <T extends Enum<T>> T choose(Class<T> type, String name) {
    return Stream.of(type.getEnumConstants())
        .filter(choice -> choice.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Expected one of "
                        + Arrays.toString(type.getEnumConstants()).toLowerCase(Locale.ROOT)
                        + "."));
  }
}
