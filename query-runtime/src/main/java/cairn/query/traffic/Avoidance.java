package cairn.query.traffic;

import cairn.map.road.RoadTraits;
import cairn.map.road.SizeLimits;

/**
 * The roads that one query keeps off. Entering an avoided kind of road is a last resort, which
 * keeps a trip off even the few metres of a toll booth, and from leaving such a road only to join
 * it again. A factor then keeps the stretch short.
 *
 * @param kinds the {@link RoadTraits#kinds} that it takes only where it must
 * @param vehicle the size of its vehicle, which never passes a lower limit; but one that is lifted
 *     for access is a last resort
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
    return shuns(traits) || !traits.limits().admits(vehicle) || isOnlyForAccess(traits);
  }

  /** Tells whether a road is of an avoided kind. */
  boolean shuns(RoadTraits traits) {
    return (kinds & traits.kinds()) != 0;
  }

  /** Tells whether a road is closed, and not merely heavy. */
  boolean closes(RoadTraits traits) {
    return (strict && shuns(traits)) || !traits.limits().admits(vehicle);
  }

  boolean entersKind(RoadTraits before, RoadTraits after) {
    return (kinds & after.kinds() & ~before.kinds()) != 0;
  }

  /** Tells whether the vehicle comes under a limit that it may exceed only for access. */
  boolean entersLimit(RoadTraits before, RoadTraits after) {
    return isOnlyForAccess(after) && !isOnlyForAccess(before);
  }

  private boolean isOnlyForAccess(RoadTraits traits) {
    return !traits.throughLimits().admits(vehicle);
  }
}
