package cairn.osrm;

import cairn.Point;
import java.io.UnsupportedEncodingException;
import java.net.URL;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A request's URL, taken apart. A service takes the options that it knows, and what is left over is
 * an error.
 */
final class Request {
  /** The services, with the most coordinates that each takes. */
  enum Service {
    ROUTE(500),
    NEAREST(1),
    TABLE(2000);

    final int mostCoordinates;

    Service(int mostCoordinates) {
      this.mostCoordinates = mostCoordinates;
    }
  }

  private static final int MOST_CHARACTERS = 65_536;

  /** A polyline may hold a question mark, but no bracket. */
  private static final Pattern URL =
      Pattern.compile(
          "/([^/?]+)/v(\\d{1,9})/[^/?]+/(?:polyline(6?)\\(([^()]*)\\)|([^/?]*?))(?:\\.([a-z]+))?(?:\\?(.*))?",
          Pattern.DOTALL);

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d{1,20}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][+-]?\\d{1,2})?");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");

  private final Service service;
  private final List<Point> points;
  private final Map<String, String> options = new LinkedHashMap<>();

  Request(String url) throws Refusal {
    if (url.length() > MOST_CHARACTERS) {
      throw new Refusal("TooBig", "A URL may have at most " + MOST_CHARACTERS + " characters.");
    }
    Matcher parts = URL.matcher(decode(url));
    if (!parts.matches()) {
      throw new Refusal("InvalidUrl", "Expected /SERVICE/v1/PROFILE/LON,LAT;LON,LAT?OPTION=VALUE.");
    }
    service = choose(parts.group(1), Service.values(), "InvalidService", "The service");
    if (!parts.group(2).equals("1")) {
      throw new Refusal("InvalidVersion", "The only version is v1.");
    }
    if (parts.group(6) != null && !parts.group(6).equals("json")) {
      throw new Refusal("InvalidOptions", "The only format is json.");
    }
    points =
        parts.group(4) != null
            ? Polyline.decode(parts.group(4), parts.group(3).isEmpty() ? 1e5 : 1e6)
            : points(parts.group(5));
    if (points.size() > service.mostCoordinates) {
      throw new Refusal(
          service == Service.NEAREST ? "InvalidOptions" : "TooBig",
          "Too many coordinates: this service takes at most "
              + service.mostCoordinates
              + ", not "
              + points.size()
              + ".");
    }
    for (String option : parts.group(7) == null ? new String[0] : parts.group(7).split("&", -1)) {
      int equals = option.indexOf('=');
      if (!option.isEmpty()
          && (equals < 0
              || options.put(option.substring(0, equals), option.substring(equals + 1)) != null)) {
        throw new Refusal(
            "InvalidQuery", "The option " + quote(option) + " has no value, or is given twice.");
      }
    }
  }

  Service service() {
    return service;
  }

  List<Point> points() {
    return points;
  }

  /** Tells whether an option is given, and has not been taken. */
  boolean has(String name) {
    return options.containsKey(name);
  }

  /** Takes an option's value. */
  String text(String name, String otherwise) {
    String value = options.remove(name);
    return value == null ? otherwise : value;
  }

  boolean flag(String name, boolean otherwise) throws Refusal {
    return oneOf(name, Boolean.toString(otherwise), "true", "false").equals("true");
  }

  String oneOf(String name, String otherwise, String... others) throws Refusal {
    String value = text(name, otherwise);
    return value.equals(otherwise)
        ? value
        : choose(value, others, "InvalidQuery", "The option " + name);
  }

  /** Takes an option that has an element for each coordinate. One that is not given is empty. */
  List<String> each(String name) throws Refusal {
    String value = text(name, "");
    List<String> elements =
        value.isEmpty()
            ? Collections.nCopies(points.size(), "")
            : Arrays.asList(value.split(";", -1));
    if (elements.size() != points.size()) {
      throw new Refusal(
          "InvalidOptions",
          "The option "
              + name
              + " needs an element for each coordinate: "
              + points.size()
              + ", not "
              + elements.size()
              + ".");
    }
    return elements;
  }

  /** Refuses any option that nobody has taken. */
  void finish() throws Refusal {
    if (!options.isEmpty()) {
      throw new Refusal(
          "InvalidQuery",
          "The option "
              + quote(options.keySet().iterator().next())
              + " is not supported by this service.");
    }
  }

  static double number(String text, String what) throws Refusal {
    if (!NUMBER.matcher(text).matches()) {
      throw new Refusal(
          "InvalidQuery", "Expected a number for " + what + ", not " + quote(text) + ".");
    }
    return Double.parseDouble(text);
  }

  static int whole(String text, String what) throws Refusal {
    if (!WHOLE.matcher(text).matches()) {
      throw new Refusal(
          "InvalidQuery", "Expected a whole number for " + what + ", not " + quote(text) + ".");
    }
    return Integer.parseInt(text);
  }

  /** Returns the choice whose name, in lower case, is the text. */
  static <T> T choose(String text, T[] choices, String code, String what) throws Refusal {
    for (T choice : choices) {
      if (choice.toString().toLowerCase(Locale.ROOT).equals(text)) {
        return choice;
      }
    }
    throw new Refusal(
        code,
        what
            + " must be one of "
            + Arrays.toString(choices).toLowerCase(Locale.ROOT)
            + ", not "
            + quote(text)
            + ".");
  }

  private static String decode(String url) throws Refusal {
    try {
      return URLDecoder.decode(url.replace("+", "%2B"), "UTF-8");
    } catch (IllegalArgumentException | UnsupportedEncodingException e) {
      throw new Refusal("InvalidUrl", "The URL has a malformed percent sign.");
    }
  }

  private static List<Point> points(String text) throws Refusal {
    List<Point> points = new ArrayList<>();
    for (String pair : text.split(";", -1)) {
      int comma = pair.indexOf(',');
      if (comma < 0) {
        throw new Refusal("InvalidQuery", "Expected LON,LAT, not " + quote(pair) + ".");
      }
      points.add(
          new Point(
              number(pair.substring(comma + 1), "a latitude"),
              number(pair.substring(0, comma), "a longitude")));
    }
    return points;
  }

  private static String quote(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }
}
