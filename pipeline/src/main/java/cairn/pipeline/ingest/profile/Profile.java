package cairn.pipeline.ingest.profile;

import cairn.pipeline.model.TurnCosts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;

/**
 * The settings of one mode of travel, which the built-in files explain.
 *
 * @param name the built-in name, or the file's
 * @param lists the settings that are lists of words
 * @param numbers those that are numbers
 * @param tables those that are tags, with a number for each or without
 */
public record Profile(
    String name,
    Map<String, List<String>> lists,
    Map<String, Double> numbers,
    Map<String, List<Row>> tables)
    implements Serializable {
  public static final List<String> BUILT_IN = List.of("car", "bike", "foot", "truck");

  /** The property of a map that holds its profile's {@link #name}. */
  public static final String PROPERTY = "profile";

  /** The property that holds its {@link #vehicle}. */
  public static final String VEHICLE_PROPERTY = "vehicle";

  record Row(double number, TagPattern pattern) implements Serializable {}

  public static Profile builtIn(String name) {
    try {
      return read(name, new ByteArrayInputStream(text(name).getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the file of a built-in profile, for a user to copy. */
  public static String text(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Profile.class.getResourceAsStream(name + ".profile"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  public static Profile read(String name, InputStream in) throws IOException {
    return ProfileReader.read(name, in);
  }

  /** Where a profile gives U-turns no weight, they are a last resort. */
  public TurnCosts turnCosts(Metric metric, boolean drivesOnLeft) {
    boolean byTime = metric == Metric.TIME;
    int uTurn =
        numbers.containsKey("weight.u-turn") && (byTime || number("weight.u-turn") == 0)
            ? hundredths("weight.u-turn")
            : metric.penalty();
    int deadEnd =
        !numbers.containsKey("weight.dead-end")
            ? uTurn
            : byTime ? hundredths("weight.dead-end") : 0;
    // By distance any U-turn is a last resort, and one without room must be worse.
    int noRoom =
        byTime || number("weight.no-room") == 0
            ? hundredths("weight.no-room")
            : 2 * metric.penalty();
    return new TurnCosts(
        byTime,
        drivesOnLeft,
        hundredths("turn.with-traffic"),
        hundredths("turn.across-traffic"),
        hundredths("turn.give-way"),
        hundredths("turn.u-turn"),
        byTime ? hundredths("weight.leaving") : 0,
        uTurn,
        deadEnd,
        noRoom,
        metric.penalty(),
        number("turn.u-turn") > 0);
  }

  /** Returns who travels, in OSRM's word, as the keys of access show it. */
  public String mode() {
    return list("access.keys").contains("foot")
        ? "walking"
        : list("access.keys").contains("bicycle") ? "cycling" : "driving";
  }

  /** Returns the built-in profile whose kind of traffic this one is, by its keys of access. */
  public String vehicle() {
    return switch (mode()) {
      case "walking" -> "foot";
      case "cycling" -> "bike";
      default -> list("access.keys").contains("hgv") ? "truck" : "car";
    };
  }

  /** Returns the access keys that speak of this mode, the most specific first. */
  public List<String> accessKeys() {
    return list("access.keys");
  }

  /** Returns the vehicle's height, width or length in metres, or its weight in tonnes; or zero. */
  public double size(String dimension) {
    return number("vehicle." + dimension);
  }

  boolean isMotorised() {
    return mode().equals("driving");
  }

  List<String> list(String key) {
    return lists.getOrDefault(key, List.of());
  }

  /** Returns a number, or zero if it is not set. */
  double number(String key) {
    return numbers.getOrDefault(key, 0.0);
  }

  boolean matches(String key, Map<String, String> tags) {
    return fold(key, tags, 0, Math::max) > 0;
  }

  /** Combines the numbers of the rows of a table that an element matches. */
  double fold(String key, Map<String, String> tags, double start, DoubleBinaryOperator combine) {
    double result = start;
    for (Row row : tables.getOrDefault(key, List.of())) {
      if (row.pattern.matches(tags)) {
        result = combine.applyAsDouble(result, row.number);
      }
    }
    return result;
  }

  private int hundredths(String key) {
    return (int) Math.round(100 * number(key));
  }
}
