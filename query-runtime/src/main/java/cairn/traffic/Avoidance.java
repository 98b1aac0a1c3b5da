package cairn.traffic;

import cairn.road.RoadTraits;
import cairn.road.SizeLimits;

/**
 * The roads that one query keeps off. Entering an avoided kind of road is a last resort, which
 * keeps a trip off even the few metres of a toll booth, and from leaving such a road only to join
 * it again. A factor then keeps the stretch short.
 *
 * @param kinds the {@link RoadTraits#kinds} that it takes only where it must
 * @param vehicle the size of its vehicle, which never passes a lower limit
 * @param strict whether it never takes those kinds either
 */
public record Avoidance(int kinds, SizeLimits vehicle, boolean strict) {
  public static final Avoidance NONE = new Avoidance(0, SizeLimits.NONE, false);

  /** An avoided edge adds so many times its own weight. */
  static final int FACTOR = 10;

  public boolean isEmpty() {
    return kinds == 0 && vehicle.equals(SizeLimits.NONE);
  }

  boolean minds(RoadTraits traits) {
    return (kinds & traits.kinds()) != 0 || !traits.limits().admits(vehicle);
  }

  /** Tells whether a road that this minds is closed, and not merely heavy. */
  boolean closes(RoadTraits traits) {
    return strict || !traits.limits().admits(vehicle);
  }

  boolean enters(RoadTraits before, RoadTraits after) {
    return (kinds & after.kinds() & ~before.kinds()) != 0;
  }
}
