package cairn.pipeline.ingest.profile;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** Reads how fast a way is, in km/h, from {@linkplain Qualifiers plain} tags. */
final class Speeds implements Serializable {
  private static final long serialVersionUID = 1;

  /** Keys that may name a zone, such as "DE:urban", whose limit holds where none is posted. */
  private static final List<String> ZONE_KEYS =
      List.of("maxspeed:type", "source:maxspeed", "zone:maxspeed", "zone:traffic");

  private final Profile profile;
  private final List<String> ownKeys;

  Speeds(Profile profile) {
    this.profile = profile;
    ownKeys = Modes.of(profile).stream().map(mode -> "maxspeed:" + mode).toList();
  }

  /**
   * Returns the speed of a way's kind, or zero if this mode does not travel on that kind.
   *
   * @param permitted whether a key for this mode lets it in
   */
  double usual(Map<String, String> tags, boolean ferry, boolean permitted) {
    String highway = tags.getOrDefault("highway", "");
    double usual = profile.number("road." + highway);
    usual = usual == 0 && permitted ? profile.number("road-if-allowed." + highway) : usual;
    usual = usual == 0 ? profile.fold("way", tags, 0, Math::max) : usual;
    return usual == 0 && ferry ? profile.number("speed.ferry") : usual;
  }

  double onRoad(Map<String, String> tags, double usual) {
    double surface = profile.number("surface." + tags.getOrDefault("surface", ""));
    double most = surface > 0 ? surface : Double.MAX_VALUE;
    double speed = Math.min(usual, most);
    List<String> rule = profile.list("maxspeed");
    double limit = rule.contains("bounded") ? lawfulLimit(tags) : limit(tags, "maxspeed");
    if (limit > 0 && rule.contains("follow")) {
      speed = limit;
    } else if (limit > 0 && rule.contains("bounded")) {
      speed = Math.min(limit, most);
    } else if (limit > 0 && rule.contains("cap")) {
      speed = Math.min(speed, limit);
    }
    return profile.fold("cap", tags, Math.min(speed, profile.number("speed.top")), Math::min);
  }

  /** Returns the lower of the limit for all and the mode's own. */
  private double lawfulLimit(Map<String, String> tags) {
    double forAll =
        tags.containsKey("maxspeed") ? posted(tags, "maxspeed") : first(tags, ZONE_KEYS);
    double own = first(tags, ownKeys);
    return forAll == 0 || own == 0 ? forAll + own : Math.min(forAll, own);
  }

  private double first(Map<String, String> tags, List<String> keys) {
    double limit = 0;
    for (int i = 0; i < keys.size() && limit == 0; i++) {
      limit = posted(tags, keys.get(i));
    }
    return limit;
  }

  /** "None" invites speed only on a motorway. */
  private double posted(Map<String, String> tags, String key) {
    return "none".equals(tags.get(key)) && !"motorway".equals(tags.get("highway"))
        ? 0
        : limit(tags, key);
  }

  private double limit(Map<String, String> tags, String key) {
    String value = tags.get(key);
    return value == null ? 0 : Quantities.speedLimit(value, profile);
  }
}
