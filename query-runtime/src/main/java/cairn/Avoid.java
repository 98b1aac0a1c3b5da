package cairn;

import cairn.road.RoadTraits;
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

  final int bit;

  Avoid(int bit) {
    this.bit = bit;
  }

  static Set<Avoid> among(int bits) {
    Set<Avoid> kinds = EnumSet.allOf(Avoid.class);
    kinds.removeIf(kind -> (bits & kind.bit) == 0);
    return kinds;
  }
}
