package cairn;

import cairn.graph.Distance;
import cairn.map.MapReader;
import cairn.reach.CostTree;
import cairn.reach.ReachedRoads;
import cairn.search.Strategy;
import cairn.snap.SnapCandidates;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The roads within a cost of a place, as lines that are cut where the limit falls. */
public final class Reach {
  private final List<List<Point>> roads = new ArrayList<>();
  private Route.Status status = Route.Status.NO_ROAD;
  private @Nullable Waypoint origin;

  Reach(MapReader map, Place place, boolean from, double limit, RouteOptions options)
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
    // Routes within a small component start on its roads, and all others outside it.
    Set<Integer> served = new HashSet<>();
    for (int i = 0; snaps != null && i < snaps.count(); i++) {
      CostTree tree = new CostTree(map, snaps.get(i), from, most, strategy);
      status = Route.status(tree.grow());
      if (status != Route.Status.OK) {
        roads.clear();
        return;
      }
      origin = Waypoint.of(map, place, Collections.singletonList(snaps.get(i)), 1).get(0);
      if (i > 0) {
        served.addAll(snaps.component(i - 1));
      }
      new ReachedRoads(map, tree, served, line -> roads.add(new Points(line))).cut();
    }
  }

  /**
   * Returns where the place meets the roads; if those are cut off from the rest, where it meets the
   * rest.
   *
   * @throws IllegalStateException unless the status is {@link Route.Status#OK}
   */
  public Waypoint origin() {
    if (status != Route.Status.OK || origin == null) {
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
    return Collections.unmodifiableList(roads);
  }
}
