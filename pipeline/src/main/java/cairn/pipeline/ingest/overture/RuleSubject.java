package cairn.pipeline.ingest.overture;

import cairn.pipeline.ingest.profile.Profile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The facts that Overture's rules are matched against, but for the heading.
 *
 * @param keys OpenStreetMap's access keys for its modes, the most specific first
 * @param size its measures
 * @param purpose why it uses the road, or nothing if it passes through
 * @param status what it is recognised as, or nothing
 */
record RuleSubject(
    List<String> keys, Map<VehicleMeasure, Integer> size, String purpose, String status)
    implements Serializable {
  /** The key of a rule that names no mode. */
  static final String ANY_MODE = "access";

  /** Returns a profile's vehicle, passing through. */
  static RuleSubject of(Profile profile) {
    List<String> keys = new ArrayList<>(profile.accessKeys());
    // OpenStreetMap's motorcar may include lorries and buses. Overture's car stands beside them.
    if (keys.contains("hgv") || keys.contains("bus")) {
      keys.remove("motorcar");
    }
    keys.remove(ANY_MODE);
    keys.add(ANY_MODE);
    Map<VehicleMeasure, Integer> size = new EnumMap<>(VehicleMeasure.class);
    for (VehicleMeasure dimension : VehicleMeasure.values()) {
      double measure = dimension.measure(profile.size(dimension.label()), dimension.usualUnit());
      size.put(dimension, (int) Math.round(measure));
    }
    return new RuleSubject(keys, size, "", "");
  }

  boolean walks() {
    return keys.contains("foot");
  }

  boolean drives() {
    return !walks() && !keys.contains("bicycle");
  }

  int measure(VehicleMeasure dimension) {
    return size.getOrDefault(dimension, 0);
  }

  RuleSubject with(VehicleMeasure dimension, int measure) {
    Map<VehicleMeasure, Integer> changed = new EnumMap<>(size);
    changed.put(dimension, measure);
    return new RuleSubject(keys, changed, purpose, status);
  }

  RuleSubject visiting(String why, String as) {
    return new RuleSubject(keys, size, why, as);
  }
}
