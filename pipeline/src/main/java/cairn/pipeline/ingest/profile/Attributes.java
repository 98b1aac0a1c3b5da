package cairn.pipeline.ingest.profile;

import cairn.map.road.RoadClass;
import cairn.map.road.Signage;
import cairn.map.road.Way;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the tags that a map keeps for every mode alike. */
final class Attributes {
  private static final Set<String> UNPAVED =
      Set.of(
          "unpaved",
          "compacted",
          "fine_gravel",
          "gravel",
          "pebblestone",
          "rock",
          "ground",
          "dirt",
          "earth",
          "grass",
          "mud",
          "sand",
          "woodchips",
          "snow",
          "ice",
          "salt",
          "clay",
          "shells");
  private static final Map<String, RoadClass> CLASSES =
      Arrays.stream(RoadClass.values())
          .collect(Collectors.toMap(kind -> kind.name().toLowerCase(Locale.ROOT), kind -> kind));
  static final Set<String> DRIVEWAYS = Set.of("driveway", "parking_aisle", "drive-through");

  private Attributes() {}

  /**
   * Takes what depends on the profile: some flags, the signage, and whether it is one-way along its
   * line, or against it.
   */
  static Way of(
      long id,
      Map<String, String> tags,
      int ownFlags,
      Signage signage,
      boolean onlyAhead,
      boolean onlyBack) {
    String highway = tags.getOrDefault("highway", "");
    String surface = tags.getOrDefault("surface", "");
    String junction = tags.getOrDefault("junction", "");
    boolean link = highway.endsWith("_link");
    boolean unpaved =
        surface.isEmpty()
            ? highway.equals("track") && !"grade1".equals(tags.get("tracktype"))
            : UNPAVED.contains(surface);
    int flags =
        ownFlags
            | bit(Way.Flag.LINK, link)
            | bit(Way.Flag.ROUNDABOUT, junction.equals("roundabout") || junction.equals("circular"))
            | bit(Way.Flag.UNPAVED, unpaved)
            | bit(Way.Flag.DRIVEWAY, DRIVEWAYS.contains(tags.getOrDefault("service", "")))
            | bit(Way.Flag.BRIDGE, is(tags, "bridge"))
            | bit(Way.Flag.TUNNEL, is(tags, "tunnel"));
    // A bare destination says nothing on a two-way road, but a ramp often lacks its oneway tag.

    return new Way(
        id,
        tags.getOrDefault("name", ""),
        tags.getOrDefault("ref", ""),
        destination(tags, ":forward", onlyAhead || (link && !onlyBack)),
        destination(tags, ":backward", onlyBack),
        tags.getOrDefault("junction:ref", ""),
        surface,
        CLASSES.getOrDefault(
            link ? highway.substring(0, highway.length() - "_link".length()) : highway,
            RoadClass.OTHER),
        flags,
        signage);
  }

  static int bit(Way.Flag flag, boolean set) {
    return set ? flag.bit : 0;
  }

  private static boolean is(Map<String, String> tags, String key) {
    return !tags.getOrDefault(key, "no").equals("no");
  }

  private static String destination(Map<String, String> tags, String direction, boolean takesBare) {
    String places =
        tags.getOrDefault(
            "destination" + direction, takesBare ? tags.getOrDefault("destination", "") : "");
    String roads =
        tags.getOrDefault(
            "destination:ref" + direction,
            takesBare ? tags.getOrDefault("destination:ref", "") : "");
    return roads.isEmpty() || places.isEmpty() ? roads + places : roads + ": " + places;
  }
}
