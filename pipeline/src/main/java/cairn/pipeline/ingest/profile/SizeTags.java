package cairn.pipeline.ingest.profile;

import cairn.map.road.SizeLimits;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the limits on a vehicle's size from {@linkplain Qualifiers plain} tags. */
final class SizeTags implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * What is assumed of a passage that is too low for a lorry, by an amount that nobody measured.
   */
  private static final int BELOW_DEFAULT_CENTIMETRES = 350;

  /** A road of this width stops no vehicle that needs no escort. */
  private static final int WIDE_CENTIMETRES = 400;

  private final List<String> modes;
  private final Traveller vehicle;

  SizeTags(Profile profile) {
    modes = Modes.of(profile);
    vehicle = Traveller.of(profile);
  }

  /** Reads a height in centimetres, or else returns zero. */
  static int height(String value) {
    return value.equals("below_default") ? BELOW_DEFAULT_CENTIMETRES : Dimension.HEIGHT.read(value);
  }

  SizeLimits in(Map<String, String> tags) {
    return mayHaveAny(tags) ? Dimension.limits(each -> least(tags, each)) : SizeLimits.NONE;
  }

  /** Tells whether the profile's vehicle meets all limits. */
  boolean admit(Map<String, String> tags) {
    if (mayHaveAny(tags)) {
      for (Dimension dimension : Dimension.values()) {
        int limit = least(tags, dimension);
        if (limit > 0 && limit < vehicle.size(dimension)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the limit that a narrow road sets on wider vehicles than the profile's. Whether that
   * one fits is for the profile's patterns to say.
   */
  SizeLimits ofCarriageway(Map<String, String> tags) {
    String value = TagPattern.valueOf("width", tags);
    int width = value == null ? 0 : Dimension.WIDTH.read(value);
    return width == 0 || width >= WIDE_CENTIMETRES
        ? SizeLimits.NONE
        : SizeLimits.of(0, Math.max(width, vehicle.size(Dimension.WIDTH)), 0, 0);
  }

  /** Tells whether a limit has a figure that cannot be read, and so binds nobody. */
  static boolean hasUnreadable(Map<String, String> tags) {
    if (mayHaveAny(tags)) {
      for (Dimension dimension : Dimension.values()) {
        for (String key : dimension.keys) {
          String value = tags.getOrDefault(key, "");
          if (value.chars().anyMatch(Character::isDigit) && dimension.read(value) == 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean mayHaveAny(Map<String, String> tags) {
    for (String key : tags.keySet()) {
      if (key.startsWith("max") && !key.startsWith("maxspeed")) {
        return true;
      }
    }
    return false;
  }

  /** A limit for all binds beside one for the mode, unless that one is "none". */
  private int least(Map<String, String> tags, Dimension dimension) {
    int least = 0;
    for (String key : dimension.keys) {
      String own =
          modes.stream()
              .map(mode -> tags.get(key + ":" + mode))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse("");
      for (String value :
          own.equals("none") ? List.<String>of() : List.of(own, tags.getOrDefault(key, ""))) {
        // A measured clearance is better than a guess.
        int limit =
            key.equals("maxheight") && dimension.read(tags.getOrDefault(key + ":physical", "")) == 0
                ? height(value)
                : dimension.read(value);
        least = limit > 0 && (least == 0 || limit < least) ? limit : least;
      }
    }
    return least;
  }
}
