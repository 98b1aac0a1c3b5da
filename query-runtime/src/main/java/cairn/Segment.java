package cairn;

import cairn.map.Summary;
import cairn.query.trip.LineSegment;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** The stretch from one point of a route's line to the next. */
public final class Segment {
  private final Summary summary;
  private final LineSegment segment;

  Segment(Summary summary, LineSegment segment) {
    this.summary = summary;
    this.segment = segment;
  }

  /** Returns its length. */
  public double metres() {
    return segment.totals().metres();
  }

  /** Returns how long it takes, with any turn at its start, if the map knows speeds. */
  public OptionalDouble seconds() {
    return summary.seconds(segment.totals().centiseconds());
  }

  /** Returns its share of the route's {@link Route#weight}. */
  public double weight() {
    return summary.unscaled(segment.totals().weight());
  }

  /**
   * Returns the OpenStreetMap node at its start, if that is a junction. A map keeps no other nodes'
   * ids.
   */
  public OptionalLong startNode() {
    return segment.startId();
  }
}
