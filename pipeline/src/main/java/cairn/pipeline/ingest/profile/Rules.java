package cairn.pipeline.ingest.profile;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads tags by a profile.
 *
 * @param profile the settings
 */
public record Rules(Profile profile) implements Serializable {
  /** What a turn restriction says. */
  public enum Turn {
    /** Nothing, to this mode. */
    NONE,
    BANNED,
    ONLY,
    UNREADABLE
  }

  private enum Oneway {
    BOTH,
    FORWARD,
    BACKWARD,
    NEITHER
  }

  private static final Map<String, Oneway> ONEWAY =
      Map.of(
          "yes",
          Oneway.FORWARD,
          "true",
          Oneway.FORWARD,
          "1",
          Oneway.FORWARD,
          "-1",
          Oneway.BACKWARD,
          "reverse",
          Oneway.BACKWARD,
          "no",
          Oneway.BOTH,
          "false",
          Oneway.BOTH,
          "0",
          Oneway.BOTH,
          "alternating",
          Oneway.BOTH,
          "reversible",
          Oneway.NEITHER);

  /** The key that speaks of every mode, and so permits none in particular. */
  private static final String GENERAL_KEY = "access";

  /** Returns how a way may be used, or null if it is neither a highway nor a ferry route. */
  public @Nullable WayUse way(Map<String, String> tags) {
    boolean ferry =
        profile.list("ferry.routes").contains(tags.getOrDefault("route", ""))
            && !tags.containsKey("highway");
    if (!ferry && !tags.containsKey("highway")) {
      return null;
    }
    Oneway oneway = oneway(tags);
    return new WayUse(
        travel(tags, ferry, ":forward", oneway == Oneway.BOTH || oneway == Oneway.FORWARD),
        travel(tags, ferry, ":backward", oneway == Oneway.BOTH || oneway == Oneway.BACKWARD),
        tags.getOrDefault("name", tags.getOrDefault("ref", "")),
        ferry,
        ferry ? Quantities.seconds(tags.getOrDefault("duration", "")) : 0);
  }

  /** Returns who may pass a node. A barrier's own access tags override its kind. */
  public Access node(Map<String, String> tags) {
    String barrier = tags.get("barrier");
    if (barrier == null) {
      return Access.OPEN;
    }
    Access stated = stated(tags, "", true);
    if (stated != null) {
      return stated;
    }
    boolean blocks = values(barrier).anyMatch(profile.list("barrier.blocks")::contains);
    return blocks || "yes".equals(tags.get("locked")) ? Access.CLOSED : Access.OPEN;
  }

  /** Returns what a relation says about turning. */
  public Turn turn(Map<String, String> tags) {
    String type = tags.getOrDefault("type", "");
    List<String> keys = profile.list("turns.keys");
    if (!type.equals("restriction") && !keys.contains(type)) {
      return Turn.NONE;
    }
    if (values(tags.getOrDefault("except", "")).anyMatch(profile.list("turns.except")::contains)) {
      return Turn.NONE;
    }
    // The older form names the mode in the type, and has the plain key.
    String value =
        keys.stream()
            .map(
                key ->
                    key.equals(type)
                        ? tags.getOrDefault(key, tags.get("restriction"))
                        : tags.get(key))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (value == null) {
      boolean saysAnything = tags.keySet().stream().anyMatch(key -> key.startsWith("restriction"));
      return saysAnything ? Turn.NONE : Turn.UNREADABLE;
    }
    if (value.endsWith("_on_red")
        || value.equals("none")
        || value.equals("give_way")
        || value.equals("stop")) {
      return Turn.NONE;
    }
    return value.startsWith("no_")
        ? Turn.BANNED
        : value.startsWith("only_") ? Turn.ONLY : Turn.UNREADABLE;
  }

  private Travel travel(Map<String, String> tags, boolean ferry, String direction, boolean flows) {
    Access forMode = stated(tags, direction, false);
    boolean permitted = forMode != null && forMode != Access.CLOSED;
    String highway = tags.getOrDefault("highway", "");
    double usual = ferry ? profile.speed("speed.ferry") : profile.speed("road." + highway);
    if (usual == 0 && permitted) {
      usual = profile.speed("road-if-allowed." + highway);
    }
    // A ferry that lists other modes and not ours does not take ours.
    boolean unfit =
        ferry
            ? profile.list("ferry.other-modes").stream()
                .anyMatch(key -> "yes".equals(tags.get(key)))
            : profile.matches("closed", tags);
    if (!flows || usual == 0 || (unfit && !permitted)) {
      return new Travel(Access.CLOSED, 0);
    }
    Access access = Objects.requireNonNullElse(stated(tags, direction, true), Access.OPEN);
    return new Travel(access, ferry ? usual : speed(tags, direction, usual));
  }

  /** Returns what the most specific key with a known value says; of several values, the kindest. */
  private @Nullable Access stated(Map<String, String> tags, String direction, boolean general) {
    for (String key : profile.list("access.keys")) {
      String value = tags.getOrDefault(key + direction, tags.get(key));
      if (value != null && (general || !key.equals(GENERAL_KEY))) {
        for (Access access : Access.values()) {
          if (values(value)
              .anyMatch(
                  profile.list("access." + access.name().toLowerCase(Locale.ROOT))::contains)) {
            return access;
          }
        }
      }
    }
    return null;
  }

  private Oneway oneway(Map<String, String> tags) {
    for (String key : profile.list("oneway.keys")) {
      Oneway oneway = ONEWAY.get(tags.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT));
      if (oneway != null) {
        return key.equals("oneway") && profile.matches("oneway.contraflow", tags)
            ? Oneway.BOTH
            : oneway;
      }
    }
    return profile.matches("oneway.implied", tags) && !profile.matches("oneway.contraflow", tags)
        ? Oneway.FORWARD
        : Oneway.BOTH;
  }

  private double speed(Map<String, String> tags, String direction, double usual) {
    double surface = profile.speed("surface." + tags.getOrDefault("surface", ""));
    double speed = surface > 0 ? Math.min(usual, surface) : usual;
    String posted = tags.getOrDefault("maxspeed" + direction, tags.get("maxspeed"));
    double limit = posted == null ? 0 : Quantities.speedLimit(posted, profile);
    if (limit > 0 && profile.list("maxspeed").contains("follow")) {
      speed = limit;
    } else if (limit > 0 && profile.list("maxspeed").contains("cap")) {
      speed = Math.min(speed, limit);
    }
    return Math.min(speed, profile.speed("speed.top"));
  }

  private static Stream<String> values(String list) {
    return Arrays.stream(list.split(";", -1)).map(String::strip);
  }
}
