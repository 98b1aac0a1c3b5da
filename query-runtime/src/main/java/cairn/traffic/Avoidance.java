package cairn.traffic;

import cairn.road.RoadTraits;
import cairn.road.SizeLimits;

/**
 * The roads that one query keeps off.
 *
 * @param kinds the {@link RoadTraits#kinds} that it takes only where it must
 * @param vehicle the size of its vehicle, which never passes a lower limit
 * @param strict whether it never takes those kinds either
 */
public record Avoidance(int kinds, SizeLimits vehicle, boolean strict) {
  public static final Avoidance NONE = new Avoidance(0, SizeLimits.NONE, false);

  private static final int FACTOR = 1000;

  /** Keeps an arc's length far within its range, however long the edge. */
  private static final long MOST_PENALTY = 1L << 33;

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

  /**
   * Returns what an avoided edge weighs besides its own weight. The factor keeps an unavoidable
   * stretch short, and the last resort keeps a trip off even the few metres of a toll booth.
   */
  static long penalty(long weight, long lastResort) {
    return Math.min(MOST_PENALTY, Math.max(lastResort, FACTOR * weight));
  }
}
