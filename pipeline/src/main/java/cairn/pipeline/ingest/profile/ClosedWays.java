package cairn.pipeline.ingest.profile;

import cairn.map.road.Signage;
import cairn.map.road.Way;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the tags of ways that a profile may not use, and that a traveller still sees as roads. */
final class ClosedWays {
  /** Paths, tracks, driveways and roads that are not built yet are taken for no road. */
  private static final Set<String> ROADS =
      Set.of(
          "motorway",
          "motorway_link",
          "trunk",
          "trunk_link",
          "primary",
          "primary_link",
          "secondary",
          "secondary_link",
          "tertiary",
          "tertiary_link",
          "unclassified",
          "residential",
          "living_street",
          "road",
          "busway",
          "pedestrian",
          "service");

  private static final Set<String> ALONG = Set.of("yes", "true", "1");
  private static final Set<String> AGAINST = Set.of("-1", "reverse");
  private static final Set<String> NOT_PUBLIC = Set.of("no", "private");

  private ClosedWays() {}

  static WayUse of(long id, Map<String, String> tags) {
    String highway = tags.getOrDefault("highway", "");
    if (!ROADS.contains(highway)
        || "yes".equals(tags.get("area"))
        || (highway.equals("service") && isYard(tags))) {
      return WayUse.CLOSED;
    }
    boolean implied = highway.equals("motorway") || "roundabout".equals(tags.get("junction"));
    String oneway = tags.getOrDefault("oneway", implied ? "yes" : "no");
    int flags =
        Attributes.bit(Way.Flag.RESTRICTED_AHEAD, !AGAINST.contains(oneway))
            | Attributes.bit(Way.Flag.RESTRICTED_BACK, !ALONG.contains(oneway));
    return new WayUse(
        Travel.CLOSED,
        Travel.CLOSED,
        Attributes.of(id, tags, flags, Signage.NONE, false, false),
        0,
        0);
  }

  /** Tells whether traffic at large may go both ways. A ban on all of it one way is a one-way. */
  static boolean isTwoWay(Map<String, String> tags) {
    String oneway = tags.getOrDefault("oneway", "no");
    return !ALONG.contains(oneway)
        && !AGAINST.contains(oneway)
        && Stream.of("access", "vehicle", "motor_vehicle")
            .flatMap(key -> Stream.of(key + ":forward", key + ":backward"))
            .noneMatch(tags::containsKey);
  }

  /**
   * Tells a service road that leads into someone's grounds from one that the public or buses use.
   */
  private static boolean isYard(Map<String, String> tags) {
    boolean buses = tags.containsKey("bus") || tags.containsKey("psv");
    return !buses
        && (Attributes.DRIVEWAYS.contains(tags.getOrDefault("service", ""))
            || NOT_PUBLIC.contains(tags.getOrDefault("access", "")));
  }
}
