package cairn;

import cairn.map.road.RoadTraits;
import java.util.EnumSet;
import java.util.Set;

/** Kinds of road that a route can keep off. */
public enum Avoid {
  /** Roads on which this mode of travel pays. */
  TOLL(RoadTraits.TOLL),
  /** Motorways and their ramps. */
  MOTORWAY(RoadTraits.MOTORWAY),
  /** Ferries and car trains. */
  FERRY(RoadTraits.FERRY),
  /** Gravel, earth and the like, and tracks whose surface is not known. */
  UNPAVED(RoadTraits.UNPAVED);

  private static final Avoid[] ALL = values();

  final int bit;

  Avoid(int bit) {
    this.bit = bit;
  }

  static Set<Avoid> among(int bits) {
    Set<Avoid> kinds = EnumSet.noneOf(Avoid.class);
    for (int i = 0; bits != 0 && i < ALL.length; i++) {
      if ((bits & ALL[i].bit) != 0) {
        kinds.add(ALL[i]);
      }
    }
    return kinds;
  }
}
