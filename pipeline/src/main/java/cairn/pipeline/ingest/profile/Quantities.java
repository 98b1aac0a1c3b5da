package cairn.pipeline.ingest.profile;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads speeds, sizes and durations as mappers write them. Whatever cannot be read is zero. */
final class Quantities {
  private static final Pattern SPEED =
      Pattern.compile("(\\d{1,4}(?:\\.\\d+)?)\\s*(km/h|kmh|kph|mph|knots)?");
  private static final Pattern NUMBERED_ZONE =
      Pattern.compile("(?:([a-z-]+):)?(?:zone:?)?(\\d{1,3})");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):(\\d{1,2})(?::(\\d{1,2}))?");
  private static final Pattern MEASURE = Pattern.compile("(\\d{1,6}(?:[.,]\\d+)?)\\s*([a-z]*)");
  private static final Pattern FEET =
      Pattern.compile(
          "(\\d{1,3}(?:\\.\\d+)?)\\s*(?:['’′]|ft|feet|foot)[\\s-]*"
              + "(?:(\\d{1,2}(?:\\.\\d+)?)\\s*(?:[\"”″]|''|in|inch|inches)?)?");
  private static final Pattern METRES_THEN_CENTIMETRES = Pattern.compile("(\\d{1,2})m(\\d{2})");

  /** A "ton" may be short, metric or long; the short one lets no vehicle past its limit. */
  private static final Map<String, String> SYMBOLS =
      Map.of("metre", "m", "meter", "m", "tonne", "t", "ton", "st", "lb", "lbs");

  private static final Map<String, Double> METRES = Map.of("", 1.0, "m", 1.0, "cm", 0.01);
  private static final Map<String, Double> TONNES =
      Map.of(
          "", 1.0, "t", 1.0, "kg", 0.001, "st", 0.90718474, "lt", 1.0160469, "lbs", 0.00045359237);
  private static final Map<String, Double> UNITS = Map.of("mph", 1.609344, "knots", 1.852);
  private static final Set<String> MILE_COUNTRIES = Set.of("gb", "uk", "us");

  private Quantities() {}

  /** Returns a speed limit in km/h; of a list, the lowest. */
  static double speedLimit(String value, Profile profile) {
    return least(value.replace('|', ';'), text -> oneLimit(text, profile));
  }

  /** Returns a length; of a list, the least. */
  static double metres(String value) {
    return least(value, Quantities::oneLength);
  }

  /** Returns a weight; of a list, the least. */
  static double tonnes(String value) {
    return least(value, text -> measure(text, TONNES));
  }

  private static double least(String list, ToDoubleFunction<String> reader) {
    return Stream.of(list.toLowerCase(Locale.ROOT).split(";"))
        .map(String::strip)
        .mapToDouble(reader)
        .filter(each -> each > 0)
        .min()
        .orElse(0);
  }

  private static double oneLength(String text) {
    Matcher feet = FEET.matcher(text);
    if (feet.matches()) {
      return 0.3048 * Double.parseDouble(feet.group(1))
          + (feet.group(2) == null ? 0 : 0.0254 * Double.parseDouble(feet.group(2)));
    }
    Matcher parted = METRES_THEN_CENTIMETRES.matcher(text);
    return measure(parted.matches() ? parted.replaceFirst("$1.$2") : text, METRES);
  }

  /** Reads minutes, {@code h:mm}, {@code h:mm:ss} or ISO 8601. */
  static double seconds(String value) {
    String text = value.strip().replaceFirst("\\s*min(ute)?s?$", "");
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      int seconds = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
      return 3600.0 * Integer.parseInt(clock.group(1))
          + 60 * Integer.parseInt(clock.group(2))
          + seconds;
    }
    if (text.matches("\\d{1,5}(\\.\\d+)?")) {
      return 60 * Double.parseDouble(text);
    }
    try {
      return (double) Math.max(0, Duration.parse(text).toSeconds());
    } catch (DateTimeParseException e) {
      return 0;
    }
  }

  private static double measure(String text, Map<String, Double> units) {
    Matcher measure = MEASURE.matcher(text);
    if (!measure.matches()) {
      return 0;
    }
    // A comma before three digits parts thousands, as in "10,000 lbs"; any other is a decimal
    // point.
    String number = measure.group(1).replaceFirst(",(\\d{3})$", "$1").replace(',', '.');
    String unit = SYMBOLS.getOrDefault(measure.group(2).replaceFirst("s$", ""), measure.group(2));
    return Double.parseDouble(number) * units.getOrDefault(unit, 0.0);
  }

  private static double oneLimit(String text, Profile profile) {
    Matcher speed = SPEED.matcher(text);
    if (speed.matches()) {
      return Double.parseDouble(speed.group(1))
          * UNITS.getOrDefault(String.valueOf(speed.group(2)), 1.0);
    }
    Matcher zone = NUMBERED_ZONE.matcher(text);
    if (zone.matches()) {
      return oneLimit(
          zone.group(2) + (MILE_COUNTRIES.contains(String.valueOf(zone.group(1))) ? "mph" : ""),
          profile);
    }
    String kind = text.substring(text.indexOf(':') + 1);
    if (kind.equals("none") || kind.equals("walk")) {
      return profile.number(kind.equals("none") ? "speed.top" : "speed.walk");
    }
    double national = profile.number("zone." + text);
    return national > 0 ? national : profile.number("zone." + kind);
  }
}
