package cairn.query.trip;

import cairn.map.MapReader;
import cairn.map.graph.Distance;
import cairn.query.reach.CostTree;
import cairn.query.reach.ReachedRoads;
import cairn.query.search.Outcome;
import cairn.query.search.Strategy;
import cairn.query.snap.RouteLine;
import cairn.query.snap.SnapCandidates;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The roads within a cost of a place.
 *
 * @param outcome how the search ended
 * @param origin where the place meets the roads, if they were found
 * @param roads cut where the limit falls
 */
public record ReachResult(Outcome outcome, @Nullable SnappedPoint origin, List<RouteLine> roads) {
  public static ReachResult of(
      MapReader map, PlaceQuery place, boolean from, double limit, TripOptions options)
      throws IOException {
    if (!(limit >= 0 && limit < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("a limit must be a cost of 0 or more, not " + limit);
    } else if (!map.hasCoordinates()) {
      throw new IllegalArgumentException(
          "the map has no coordinates to draw a reach with; build it with coordinates");
    }
    Strategy strategy = options.strictly().strategy(map);
    SnapCandidates snaps =
        place.locate(
            map,
            strategy.overrides(),
            options,
            from ? SnapCandidates.Role.START : SnapCandidates.Role.END);
    long most =
        (long)
            Math.min(
                BigDecimal.valueOf(limit)
                    .movePointRight(map.summary().costDecimals())
                    .doubleValue(),
                Distance.LIMIT);
    List<RouteLine> roads = new ArrayList<>();
    SnappedPoint origin = null;
    // Routes within a small component start on its roads, and all others outside it.
    Set<Integer> served = new HashSet<>();
    for (int i = 0; snaps != null && i < snaps.count(); i++) {
      CostTree tree = new CostTree(map, snaps.get(i), from, most, strategy);
      Outcome outcome = tree.grow();
      if (outcome != Outcome.FOUND) {
        return new ReachResult(outcome, null, Collections.emptyList());
      }
      origin = SnappedPoint.of(map, place, Collections.singletonList(snaps.get(i)), 1).get(0);
      if (i > 0) {
        served.addAll(snaps.component(i - 1));
      }
      new ReachedRoads(map, tree, served, line -> roads.add(new RouteLine(line))).cut();
    }
    return new ReachResult(origin == null ? Outcome.NO_ROAD : Outcome.FOUND, origin, roads);
  }
}
