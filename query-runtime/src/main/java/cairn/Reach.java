package cairn;

import cairn.query.trip.ReachResult;
import cairn.query.trip.SnappedPoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The roads within a cost of a place, as lines that are cut where the limit falls. */
public final class Reach {
  private final Route.Status status;
  private final @Nullable Waypoint origin;
  private final List<List<Point>> roads;

  Reach(ReachResult result) {
    SnappedPoint snapped = result.origin();
    status = Route.status(result.outcome());
    origin = snapped == null ? null : new Waypoint(snapped);
    roads = Route.each(result.roads(), Point::along);
  }

  /**
   * Returns where the place meets the roads; if those are cut off from the rest, where it meets the
   * rest.
   *
   * @throws IllegalStateException unless the status is {@link Route.Status#OK}
   */
  public Waypoint origin() {
    if (origin == null) {
      throw new IllegalStateException("a reach with status " + status + " has no origin");
    }
    return origin;
  }

  /** Returns {@link Route.Status#OK}, or else why there are no roads. */
  public Route.Status status() {
    return status;
  }

  /** Returns the roads, in no order: not ferry crossings, but the roads beyond them. */
  public List<List<Point>> roads() {
    return roads;
  }
}
