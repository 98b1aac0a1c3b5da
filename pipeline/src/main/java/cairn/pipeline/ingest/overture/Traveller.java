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
record Traveller(List<String> keys, Map<Dimension, Integer> size, String purpose, String status)
    implements Serializable {
  /** The key of a rule that names no mode. */
  static final String ANY_MODE = "access";

  /** Returns a profile's vehicle, passing through. */
  static Traveller of(Profile profile) {
    List<String> keys = new ArrayList<>(profile.accessKeys());
    // OpenStreetMap's motorcar may include lorries and buses. Overture's car stands beside them.
    if (keys.contains("hgv") || keys.contains("bus")) {
      keys.remove("motorcar");
    }
    keys.remove(ANY_MODE);
    keys.add(ANY_MODE);
    Map<Dimension, Integer> size = new EnumMap<>(Dimension.class);
    for (Dimension dimension : Dimension.values()) {
      double measure = dimension.measure(profile.size(dimension.label()), dimension.usualUnit());
      size.put(dimension, (int) Math.round(measure));
    }
    return new Traveller(keys, size, "", "");
  }

  boolean walks() {
    return keys.contains("foot");
  }

  boolean drives() {
    return !walks() && !keys.contains("bicycle");
  }

  int measure(Dimension dimension) {
    return size.getOrDefault(dimension, 0);
  }

  Traveller with(Dimension dimension, int measure) {
    Map<Dimension, Integer> changed = new EnumMap<>(size);
    changed.put(dimension, measure);
    return new Traveller(keys, changed, purpose, status);
  }

  Traveller visiting(String why, String as) {
    return new Traveller(keys, size, why, as);
  }
}
