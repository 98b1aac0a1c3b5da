package cairn.pipeline.ingest.profile;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The values of "highway" that OpenStreetMap's mappers use, on ways and on nodes. */
final class HighwayClasses {
  private static final List<String> KNOWN =
      List.of(
          """
          motorway motorway_link trunk trunk_link primary primary_link secondary secondary_link
          tertiary tertiary_link unclassified unclassified_link residential residential_link
          living_street service pedestrian track road busway bus_guideway escape raceway footway
          bridleway cycleway path steps corridor ladder via_ferrata scramble elevator platform
          construction proposed planned abandoned disused razed services rest_area emergency_bay
          byway minor unsurfaced trail lane ford yes no bus_stop crossing give_way stop
          mini_roundabout motorway_junction passing_place speed_camera speed_display street_lamp
          toll_gantry traffic_signals traffic_mirror turning_circle turning_loop milestone
          trailhead emergency_access_point cyclist_waiting_aid
          """
              .split("\\s+"));

  private HighwayClasses() {}

  static boolean isKnown(String name) {
    return KNOWN.contains(name);
  }

  /**
   * Returns the class that an unknown name is a slip for: two edits off, or a third of its letters.
   */
  static Optional<String> meantBy(String name) {
    if (isKnown(name) || name.equals("*")) {
      return Optional.empty();
    }
    String typed = name.toLowerCase(Locale.ROOT);
    LevenshteinDistance edits = new LevenshteinDistance(Math.max(2, typed.length() / 3));
    return KNOWN.stream()
        .filter(known -> edits.apply(typed, known) >= 0)
        .min(Comparator.comparingInt(known -> edits.apply(typed, known)));
  }
}
