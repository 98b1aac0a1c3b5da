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
import java.util.List;

/** The roads within a cost of a place, as lines that are cut where the limit falls. */
public final class Reach {
  private final List<List<Point>> roads = new ArrayList<>();
  private final List<List<Point>> ferries = new ArrayList<>();
  private final Route.Status status;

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
    if (snaps == null) {
      status = Route.Status.NO_ROAD;
      return;
    }
    int last = 0;
    while (snaps.hasAfter(last)) {
      last++;
    }
    long most =
        (long)
            Math.min(
                BigDecimal.valueOf(limit)
                    .movePointRight(map.summary().costDecimals())
                    .doubleValue(),
                Distance.LIMIT);
    CostTree tree = new CostTree(map, snaps.get(last), from, most, strategy);
    status = Route.status(tree.grow());
    if (status == Route.Status.OK) {
      new ReachedRoads(map, tree, (line, ferry) -> (ferry ? ferries : roads).add(new Points(line)))
          .cut();
    }
  }

  /** Returns {@link Route.Status#OK}, or else why there are no roads. */
  public Route.Status status() {
    return status;
  }

  /** Returns the roads, in no order. The first line is the place itself, and has no length. */
  public List<List<Point>> roads() {
    return Collections.unmodifiableList(roads);
  }

  /** Returns the ferry crossings, which are not among the roads. */
  public List<List<Point>> ferries() {
    return Collections.unmodifiableList(ferries);
  }
}
