package cairn.pipeline.ingest.profile;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** OpenStreetMap's modes of travel, which stand in keys and now and then in values. */
final class Modes {
  /** The key that speaks of every mode, and so permits none in particular. */
  static final String ALL = "access";

  /** A lorry heeds a ban on cars, but what is said of cars' sizes and speeds is not about it. */
  static final String CAR = "motorcar";

  private static final Set<String> NAMES =
      Set.of(
          """
          foot wheelchair ski inline_skates horse dog vehicle bicycle electric_bicycle kick_scooter
          carriage cycle_rickshaw hand_cart trailer caravan motor_vehicle motorcycle moped mofa
          speed_pedelec motorcar motorhome tourist_bus coach goods hgv hgv_articulated bdouble
          tractor agricultural agricultural_vehicle forestry auto_rickshaw nev golf_cart atv ohv
          snowmobile psv bus school_bus trolleybus minibus share_taxi taxi tram train hov carpool
          car_sharing disabled emergency emergency_vehicle ambulance fire police military boat
          """
              .split("\\s+"));
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "pedestrian", "foot",
          "pedestrians", "foot",
          "bike", "bicycle",
          "car", "motorcar",
          "truck", "hgv",
          "emergency_vehicles", "emergency_vehicle");

  private Modes() {}

  /** Returns the modes that a profile's traveller is one of, the most specific first. */
  static List<String> of(Profile profile) {
    List<String> keys = profile.list("access.keys");
    return keys.stream()
        .filter(key -> !key.equals(ALL) && !(key.equals(CAR) && keys.contains("hgv")))
        .toList();
  }

  /** Returns the mode that a value names, or nothing. */
  static String named(String value) {
    return NAMES.contains(value) ? value : SYNONYMS.getOrDefault(value, "");
  }
}
