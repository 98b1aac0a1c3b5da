package cairn.pipeline.ingest.profile;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads who may go where by a profile: {@linkplain Qualifiers plain} access tags, and one-way
 * streets.
 */
final class Permissions implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Pattern LIST_MARK = Pattern.compile("[;,]");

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
  private final List<String> modes;

  Permissions(Profile profile) {
    this.profile = profile;
    modes = Modes.of(profile);
  }

  /**
   * Returns what the most specific key with a known value says; of several values, the kindest. A
   * ban that holds only at times says nothing.
   */
  @Nullable Access stated(Map<String, String> tags, boolean general) {
    String value = deciding(tags, general);
    return value == null ? null : meaning(value);
  }

  /** Tells whether one needs the owner's leave, where calling there is not enough. */
  boolean isPrivate(Map<String, String> tags) {
    String value = deciding(tags, true);
    return value != null
        && meaning(value) == Access.ENDS
        && values(value).filter(profile.list("access.ends")::contains).allMatch(BY_LEAVE::contains);
  }

  boolean flows(Map<String, String> tags, boolean against) {
    return (directions(tags) & (against ? BACKWARD : FORWARD)) != 0;
  }

  /** Tells whether a key lets cars in, and this mode is not one. */
  boolean isLeaveForCarsAlone(Map<String, String> tags) {
    return !modes.contains(Modes.CAR) && meaning(tags.getOrDefault(Modes.CAR, "")) == Access.OPEN;
  }

  /** Returns the kindest of some values, or null if none is known. */
  @Nullable Access meaning(String list) {
    return values(list)
        .map(this::meaningOfWord)
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  static Stream<String> values(String list) {
    return LIST_MARK.splitAsStream(list).map(String::strip);
  }

  private @Nullable String deciding(Map<String, String> tags, boolean general) {
    for (String key : profile.list("access.keys")) {
      String value = tags.get(key);
      Access access = value == null || (!general && key.equals(Modes.ALL)) ? null : meaning(value);
      if (access != null && (access == Access.OPEN || !profile.matches("timed", tags))) {
        return value;
      }
    }
    return null;
  }

  /** A value that names a mode lets that one in, and keeps other motor traffic out. */
  private @Nullable Access meaningOfWord(String word) {
    for (Access access : Access.values()) {
      if (profile.list("access." + access.name().toLowerCase(Locale.ROOT)).contains(word)) {
        return access;
      }
    }
    String mode = Modes.named(word);
    if (modes.contains(mode)) {
      return Access.OPEN;
    }
    return !mode.isEmpty() && profile.isMotorised() ? Access.CLOSED : null;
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
