package cairn.road;

import java.io.Serializable;

/**
 * What a trip may want to avoid about a road, or about any of a set of roads.
 *
 * @param kinds a bit for each of {@link #TOLL}, {@link #MOTORWAY}, {@link #FERRY} and {@link
 *     #UNPAVED}
 * @param limits the least limits on a vehicle
 */
public record RoadTraits(int kinds, SizeLimits limits) implements Serializable {
  public static final int TOLL = 1;
  public static final int MOTORWAY = 2;
  public static final int FERRY = 4;
  public static final int UNPAVED = 8;
  public static final RoadTraits NONE = new RoadTraits(0, SizeLimits.NONE);

  public static RoadTraits of(Way way) {
    return new RoadTraits(kindsOf(way), way.limits());
  }

  public static int kindsOf(Way way) {
    return (way.is(Way.Flag.TOLL) ? TOLL : 0)
        | (way.roadClass() == RoadClass.MOTORWAY ? MOTORWAY : 0)
        | (way.is(Way.Flag.FERRY) ? FERRY : 0)
        | (way.is(Way.Flag.UNPAVED) ? UNPAVED : 0);
  }

  /** Returns the traits of both sets together. */
  public RoadTraits and(RoadTraits other) {
    return new RoadTraits(kinds | other.kinds, limits.and(other.limits));
  }
}
