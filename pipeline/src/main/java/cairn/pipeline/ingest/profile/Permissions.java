package cairn.pipeline.ingest.profile;

import cairn.road.SizeLimits;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads who may go where by a profile: access tags, one-way streets, and the size of the vehicle.
 */
final class Permissions implements Serializable {
  private static final long serialVersionUID = 1;

  /** The key that speaks of every mode, and so permits none in particular. */
  private static final String GENERAL_KEY = "access";

  private static final Pattern EXEMPTION =
      Pattern.compile("(?:^|;) ?no(?:ne)? ?@ ?\\(?([a-z_;]+)\\)?(?=;|$)");

  private static final Set<String> BY_LEAVE =
      Set.of("private", "permit", "residents", "employees", "members");

  private static final int FORWARD = 1;
  private static final int BACKWARD = 2;
  private static final int BOTH = FORWARD | BACKWARD;
  private static final Map<String, Integer> ONEWAY =
      Map.of(
          "yes",
          FORWARD,
          "true",
          FORWARD,
          "1",
          FORWARD,
          "-1",
          BACKWARD,
          "reverse",
          BACKWARD,
          "no",
          BOTH,
          "false",
          BOTH,
          "0",
          BOTH,
          "alternating",
          BOTH,
          "reversible",
          0);

  private final Profile profile;

  Permissions(Profile profile) {
    this.profile = profile;
  }

  /**
   * Returns what the most specific key with a known value says; of several values, the kindest. A
   * ban that holds only at times says nothing.
   */
  @Nullable Access stated(Map<String, String> tags, String direction, boolean general) {
    String value = deciding(tags, direction, general);
    return value == null ? null : meaning(value);
  }

  /** Tells whether one needs the owner's leave, where calling there is not enough. */
  boolean isPrivate(Map<String, String> tags, String direction) {
    String value = deciding(tags, direction, true);
    return value != null
        && meaning(value) == Access.ENDS
        && values(value).filter(profile.list("access.ends")::contains).allMatch(BY_LEAVE::contains);
  }

  boolean flows(Map<String, String> tags, boolean against) {
    return (directions(tags) & (against ? BACKWARD : FORWARD)) != 0;
  }

  /**
   * Returns the limits for all and those for this mode, whose keys end with a direction or with
   * nothing.
   */
  SizeLimits limits(Map<String, String> tags, String direction) {
    return Attributes.hasLimits(tags)
        ? Attributes.limits(tags, direction)
            .and(Attributes.limits(tags, ":" + profile.list("access.keys").get(0) + direction))
        : SizeLimits.NONE;
  }

  boolean fits(SizeLimits limits) {
    return limits.equals(SizeLimits.NONE)
        || (fits(limits.height(), 100, "vehicle.height")
            && fits(limits.width(), 100, "vehicle.width")
            && fits(limits.length(), 100, "vehicle.length")
            && fits(limits.weight(), 1000, "vehicle.weight"));
  }

  /** Returns the tags without the limits of signs like "7.5 t, except for access". */
  Map<String, String> withoutLimitsThatSpareEnds(Map<String, String> tags) {
    Map<String, String> binding = new HashMap<>(tags);
    binding
        .keySet()
        .removeIf(
            key ->
                key.startsWith("max") && exemptsEnds(tags.getOrDefault(key + ":conditional", "")));
    return binding;
  }

  boolean paysToll(Map<String, String> tags) {
    for (String mode : profile.list("access.keys")) {
      String value = tags.get(mode.equals(GENERAL_KEY) ? "toll" : "toll:" + mode);
      if (value != null) {
        return !value.equals("no");
      }
    }
    return false;
  }

  static Stream<String> values(String list) {
    return Arrays.stream(list.split(";", -1)).map(String::strip);
  }

  private @Nullable String deciding(Map<String, String> tags, String direction, boolean general) {
    for (String key : profile.list("access.keys")) {
      String value = tags.getOrDefault(key.concat(direction), tags.get(key));
      Access access =
          value == null || (!general && key.equals(GENERAL_KEY)) ? null : meaning(value);
      if (access != null && (access == Access.OPEN || !profile.matches("timed", tags))) {
        return value;
      }
    }
    return null;
  }

  private boolean exemptsEnds(String conditional) {
    return EXEMPTION
        .matcher(conditional)
        .results()
        .anyMatch(found -> meaning(found.group(1)) == Access.ENDS);
  }

  private boolean fits(int limit, int scale, String key) {
    return limit == 0 || limit >= Math.round(scale * profile.number(key));
  }

  private @Nullable Access meaning(String value) {
    for (Access access : Access.values()) {
      if (values(value)
          .anyMatch(profile.list("access." + access.name().toLowerCase(Locale.ROOT))::contains)) {
        return access;
      }
    }
    return null;
  }

  private int directions(Map<String, String> tags) {
    for (String key : profile.list("oneway.keys")) {
      Integer open = ONEWAY.get(tags.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT));
      if (open != null) {
        return key.equals("oneway") && profile.matches("oneway.contraflow", tags) ? BOTH : open;
      }
    }
    if (profile.matches("oneway.backward", tags)) {
      return BACKWARD;
    }
    return profile.matches("oneway.forward", tags)
            || (profile.matches("oneway.implied", tags)
                && !profile.matches("oneway.contraflow", tags))
        ? FORWARD
        : BOTH;
  }
}
