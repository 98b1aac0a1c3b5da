package cairn.pipeline.ingest.profile;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the keys of access, limits and tolls that are qualified by a direction, by lanes or by a
 * condition. So {@code maxweight:hgv:forward:conditional} becomes {@code maxweight:hgv} for those
 * to whom it applies, and all other rules read plain keys.
 */
final class Qualifiers implements Serializable {
  private static final long serialVersionUID = 1;

  /** Mappers lift a limit with "no", for none, and with "yes", for leave. */
  private static final Set<String> NO_LIMIT = Set.of("none", "no", "yes", "default");

  /** A direction overrules a condition, and that overrules lanes. */
  private static final Comparator<Tag> PRECEDENCE =
      Comparator.comparing((Tag tag) -> !tag.direction.isEmpty())
          .thenComparing(tag -> tag.conditional != null)
          .thenComparing(Tag::byLane)
          .thenComparing(Tag::written);

  /**
   * A tag whose key is qualified.
   *
   * @param written its key
   * @param key that, without the qualifiers
   * @param direction "forward", "backward" or nothing
   * @param byLane whether its value lists lanes
   * @param value as it is written
   * @param conditional what that says, if it has conditions
   */
  record Tag(
      String written,
      String key,
      String direction,
      boolean byLane,
      String value,
      @Nullable Conditional conditional) {
    Stream<Conditional.Threshold> thresholds() {
      return conditional == null ? Stream.empty() : conditional.thresholds();
    }
  }

  private final Profile profile;
  private final Permissions permissions;

  Qualifiers(Profile profile, Permissions permissions) {
    this.profile = profile;
    this.permissions = permissions;
  }

  /** Returns the qualified tags, of which most roads have none; each overrules those before it. */
  List<Tag> in(Map<String, String> tags) {
    List<Tag> found = new ArrayList<>(0);
    tags.forEach(
        (key, value) -> {
          Tag tag = mayBeQualified(key) ? parse(key, value) : null;
          if (tag != null) {
            found.add(tag);
          }
        });
    found.sort(PRECEDENCE);
    return found;
  }

  /** Returns the tags as they are for one traveller, in one direction or in none. */
  Map<String, String> resolve(
      Map<String, String> tags, List<Tag> qualified, String direction, Traveller traveller) {
    if (qualified.isEmpty()) {
      return tags;
    }
    Map<String, String> plain = new HashMap<>(tags);
    for (Tag tag : qualified) {
      String value = tag.conditional == null ? tag.value : tag.conditional.valueFor(traveller);
      if (value == null || !(tag.direction.isEmpty() || tag.direction.equals(direction))) {
        continue;
      }
      value = tag.byLane ? bestLane(tag.key, value, plain.getOrDefault(tag.key, "")) : value;
      value = isAccess(tag.key) && value.equals("none") ? "yes" : value;
      // What cannot be read overrules nothing.
      if (!Double.isNaN(room(tag.key, value)) && !isIdleLeave(tag, value, plain)) {
        plain.put(tag.key, value);
      }
      // "motorcar=yes" beside a ban on heavy vehicles is no leave for a lorry.
      if (isAccess(tag.key)
          && !tag.key.equals(Modes.CAR)
          && tag.thresholds().findAny().isPresent()
          && permissions.isLeaveForCarsAlone(plain)) {
        plain.remove(Modes.CAR);
      }
    }
    return plain;
  }

  /**
   * "hgv:lanes=no|yes" keeps lorries off one lane, and stays on a road that is then closed to all.
   * So lanes may overrule their own key, but give no leave that other keys, or the class, withhold.
   */
  private boolean isIdleLeave(Tag tag, String lane, Map<String, String> plain) {
    if (!tag.byLane || !isAccess(tag.key) || plain.containsKey(tag.key)) {
      return false;
    }
    Access access = permissions.meaning(lane);
    return access == Access.OPEN
        || (access == Access.ENDS && permissions.stated(plain, true) == Access.CLOSED);
  }

  private boolean mayBeQualified(String key) {
    int colon = key.indexOf(':');
    return colon > 0
        && (key.startsWith("max") || key.startsWith("toll:") || isAccess(key.substring(0, colon)));
  }

  private boolean isAccess(String key) {
    return profile.list("access.keys").contains(key);
  }

  private @Nullable Tag parse(String key, String value) {
    List<String> parts = new ArrayList<>(List.of(key.split(":", -1)));
    String direction =
        parts.remove("forward") ? "forward" : parts.remove("backward") ? "backward" : "";
    // Lanes are the carriageway's, and say nothing of the paths beside it.
    boolean byLane = profile.isMotorised() && parts.remove("lanes");
    Conditional conditional = parts.remove("conditional") ? Conditional.parse(value) : null;
    // The older form of an exception, as in "maxweight:destination=none".
    if (key.startsWith("max")
        && profile.list("access.ends").contains(parts.get(parts.size() - 1))) {
      conditional = Conditional.parse(value + " @ " + parts.remove(parts.size() - 1));
    }
    String plain = String.join(":", parts);
    return plain.equals(key) ? null : new Tag(key, plain, direction, byLane, value, conditional);
  }

  /** A driver takes the lane that suits. One of which nothing is said is as the whole road is. */
  private String bestLane(String key, String lanes, String whole) {
    return Stream.of(lanes.split("\\|", -1))
        .map(String::strip)
        .map(lane -> Double.isNaN(room(key, lane)) ? whole : lane)
        .max(Comparator.comparingDouble(lane -> room(key, lane)))
        .orElse(whole);
  }

  /** Returns more for a value that allows more; or NaN, which sorts last, if it says nothing. */
  private double room(String key, String value) {
    if (isAccess(key)) {
      Access access = permissions.meaning(value);
      return access == null
          ? Double.NaN
          : access == Access.CLOSED ? 0 : access == Access.ENDS ? 1 : 2;
    } else if (key.startsWith("toll")) {
      return value.isEmpty() ? Double.NaN : value.equals("no") ? 1 : 0;
    } else if (NO_LIMIT.contains(value)) {
      return Double.MAX_VALUE;
    }
    double limit =
        key.startsWith("maxspeed")
            ? Quantities.speedLimit(value, profile)
            : Math.max(SizeTags.height(value) / 100.0, Quantities.tonnes(value));
    return limit > 0 ? limit : Double.NaN;
  }
}
