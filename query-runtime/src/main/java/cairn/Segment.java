package cairn;

import cairn.map.Summary;
import cairn.snap.EdgeSlice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** The stretch from one point of a route's line to the next. */
public final class Segment {
  private final Summary map;
  private long centimetres;
  private long centiseconds;
  private long weight;
  private OptionalLong startId = OptionalLong.empty();

  Segment(Summary map) {
    this.map = map;
  }

  /** Returns a segment for each two points of {@link Points#along} the same slices. */
  static List<Segment> along(Summary map, List<EdgeSlice> slices) {
    List<Segment> segments = new ArrayList<>();
    Segment next = new Segment(map);
    for (EdgeSlice slice : slices) {
      double[] metres = Points.along(Collections.singletonList(slice)).line().metresUpTo();
      if (slice.isAt(slice.from(), false) && map.weighting().hasTurns()) {
        next.startId =
            OptionalLong.of(slice.arc().backward() ? slice.edge().endId() : slice.edge().startId());
      }
      next.centiseconds += slice.turnCentiseconds();
      next.weight += slice.turnWeight();
      double whole = metres[metres.length - 1];
      if (metres.length == 1) {
        next.add(slice, 0, 1);
      }
      for (int i = 1; i < metres.length; i++) {
        next.add(slice, metres[i - 1] / whole, metres[i] / whole);
        segments.add(next);
        next = new Segment(map);
      }
    }
    if (!segments.isEmpty()) {
      segments.get(segments.size() - 1).add(next.centimetres, next.centiseconds, next.weight);
    }
    return Collections.unmodifiableList(segments);
  }

  /** Returns its length. */
  public double metres() {
    return centimetres / 100.0;
  }

  /** Returns how long it takes, with any turn at its start, if the map knows speeds. */
  public OptionalDouble seconds() {
    return RouteResult.seconds(map, centiseconds);
  }

  /** Returns its share of the route's {@link Route#weight}. */
  public double weight() {
    return weight / Math.pow(10, map.costDecimals());
  }

  /**
   * Returns the OpenStreetMap node at its start, if that is a junction. A map keeps no other nodes'
   * ids.
   */
  public OptionalLong startNode() {
    return startId;
  }

  void add(long moreCentimetres, long moreCentiseconds, long moreWeight) {
    centimetres += moreCentimetres;
    centiseconds += moreCentiseconds;
    weight += moreWeight;
  }

  private void add(EdgeSlice slice, double from, double to) {
    add(
        share(slice.centimetres(), from, to),
        share(slice.centiseconds() - slice.turnCentiseconds(), from, to),
        share(slice.weight() - slice.turnWeight(), from, to));
  }

  private static long share(long whole, double from, double to) {
    return Math.round(whole * to) - Math.round(whole * from);
  }
}
