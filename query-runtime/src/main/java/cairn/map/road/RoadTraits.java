package cairn.map.road;

import java.io.Serializable;

/**
 * What a trip may want to avoid about a road, a point on one, or any of a set of roads.
 *
 * @param kinds a bit for each of {@link #TOLL}, {@link #MOTORWAY}, {@link #FERRY} and {@link
 *     #UNPAVED}
 * @param limits the least limits that bind every vehicle
 * @param throughLimits the least that bind only through traffic, as "7.5 t, except for access" does
 */
public record RoadTraits(int kinds, SizeLimits limits, SizeLimits throughLimits)
    implements Serializable {
  public static final int TOLL = 1;
  public static final int MOTORWAY = 2;
  public static final int FERRY = 4;
  public static final int UNPAVED = 8;
  public static final RoadTraits NONE = new RoadTraits(0, SizeLimits.NONE, SizeLimits.NONE);

  /** Returns all that a trip may meet on a way's edge, in either direction or as it enters. */
  public static RoadTraits of(Way way) {
    return way.signage().summary().with(ownKinds(way));
  }

  /** Returns what holds along a way in one direction. */
  public static RoadTraits along(Way way, boolean backward) {
    return way.signage().along(backward).with(ownKinds(way));
  }

  /** Returns the traits of both sets together. */
  public RoadTraits and(RoadTraits other) {
    return other.equals(NONE)
        ? this
        : new RoadTraits(
            kinds | other.kinds, limits.and(other.limits), throughLimits.and(other.throughLimits));
  }

  /** Returns this with more kinds. */
  public RoadTraits with(int more) {
    return (kinds | more) == kinds ? this : new RoadTraits(kinds | more, limits, throughLimits);
  }

  /** Returns the limits that a vehicle on its way through must meet. */
  public SizeLimits allLimits() {
    return limits.and(throughLimits);
  }

  private static int ownKinds(Way way) {
    return (way.roadClass() == RoadClass.MOTORWAY ? MOTORWAY : 0)
        | (way.is(Way.Flag.FERRY) ? FERRY : 0)
        | (way.is(Way.Flag.UNPAVED) ? UNPAVED : 0);
  }
}
