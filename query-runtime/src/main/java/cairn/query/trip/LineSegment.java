package cairn.query.trip;

import cairn.map.Summary;
import cairn.query.snap.EdgeSlice;
import cairn.query.snap.RouteLine;
import cairn.query.snap.SliceTotals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;

/**
 * The stretch from one point of a route's line to the next.
 *
 * @param totals with any turn at its start
 * @param startId of the junction there, if there is one
 */
public record LineSegment(SliceTotals totals, OptionalLong startId) {
  /** Returns one for each two points of {@link RouteLine#along} the same slices. */
  static List<LineSegment> along(Summary summary, List<EdgeSlice> slices) {
    List<LineSegment> segments = new ArrayList<>();
    SliceTotals next = new SliceTotals();
    OptionalLong startId = OptionalLong.empty();
    for (EdgeSlice slice : slices) {
      double[] metres = RouteLine.along(Collections.singletonList(slice)).line().metresUpTo();
      if (slice.isAt(slice.from(), false) && summary.weighting().hasTurns()) {
        startId =
            OptionalLong.of(slice.arc().backward() ? slice.edge().endId() : slice.edge().startId());
      }
      next.addTurn(slice);
      double whole = metres[metres.length - 1];
      if (metres.length == 1) {
        next.addShare(slice, 0, 1);
      }
      for (int i = 1; i < metres.length; i++) {
        next.addShare(slice, metres[i - 1] / whole, metres[i] / whole);
        segments.add(new LineSegment(next, startId));
        next = new SliceTotals();
        startId = OptionalLong.empty();
      }
    }
    if (!segments.isEmpty()) {
      segments.get(segments.size() - 1).totals.add(next);
    }
    return segments;
  }
}
