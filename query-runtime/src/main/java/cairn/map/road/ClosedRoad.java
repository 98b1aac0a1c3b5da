package cairn.map.road;

import java.util.Comparator;

/**
 * A road that meets an edge, and is not in the map because the profile may not use it. A driver
 * sees it all the same, so directions count it.
 *
 * @param point the point of the edge's line at which it leaves
 * @param bearing in which it leaves, in whole degrees clockwise from north
 * @param roadClass how important it is
 * @param flags a bit for each {@link Flag}
 */
public record ClosedRoad(int point, int bearing, RoadClass roadClass, int flags) {
  /** By their places along the edge, and then by all that tells them apart. */
  public static final Comparator<ClosedRoad> ORDER =
      Comparator.comparingInt(ClosedRoad::point)
          .thenComparingInt(ClosedRoad::bearing)
          .thenComparing(ClosedRoad::roadClass)
          .thenComparingInt(ClosedRoad::flags);

  /** What may be true of a closed road. */
  public enum Flag {
    /** Other traffic may leave the edge along it. */
    OUTBOUND(1),
    /** Other traffic may come to the edge along it. */
    INBOUND(2),
    /** It has the edge's name, or its number. */
    SIGNED_ALIKE(4),
    LINK(8),
    ROUNDABOUT(16);

    public final int bit;

    Flag(int bit) {
      this.bit = bit;
    }
  }

  public boolean is(Flag flag) {
    return (flags & flag.bit) != 0;
  }

  /** Returns what is known of its way, given that of the edge. */
  public Way way(Way ofEdge) {
    return new Way(
        Way.NO_ID,
        is(Flag.SIGNED_ALIKE) ? ofEdge.name() : "",
        is(Flag.SIGNED_ALIKE) ? ofEdge.number() : "",
        "",
        "",
        "",
        "",
        roadClass,
        (is(Flag.LINK) ? Way.Flag.LINK.bit : 0)
            | (is(Flag.ROUNDABOUT) ? Way.Flag.ROUNDABOUT.bit : 0),
        Signage.NONE);
  }
}
