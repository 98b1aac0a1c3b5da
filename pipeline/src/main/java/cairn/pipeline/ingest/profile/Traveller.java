package cairn.pipeline.ingest.profile;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Someone of whom a condition on a sign may speak.
 *
 * @param sizes of the vehicle; zero where they are not known
 * @param purposes the words, such as "delivery", that hold for the trip on this road
 */
record Traveller(Map<Dimension, Integer> sizes, List<String> purposes) implements Serializable {
  /** Returns a profile's vehicle, on its way through. */
  static Traveller of(Profile profile) {
    Map<Dimension, Integer> sizes = new EnumMap<>(Dimension.class);
    for (Dimension dimension : Dimension.values()) {
      sizes.put(dimension, dimension.scale(profile.number(dimension.setting)));
    }
    return new Traveller(sizes, List.of());
  }

  int size(Dimension dimension) {
    return sizes.getOrDefault(dimension, 0);
  }

  Traveller with(Dimension dimension, int size) {
    Map<Dimension, Integer> changed = new EnumMap<>(sizes);
    changed.put(dimension, size);
    return new Traveller(changed, purposes);
  }

  Traveller with(List<String> newPurposes) {
    return new Traveller(sizes, newPurposes);
  }
}
