package cairn.pipeline.ingest.ways;

import cairn.map.geo.Line;
import cairn.map.road.ClosedRoad;
import cairn.map.road.Way;
import cairn.pipeline.ingest.profile.WayUse;
import cairn.query.guidance.RouteJunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A closed road as it leaves a node, to one side.
 *
 * @param node the node's id
 * @param bearing in whole degrees clockwise from north
 * @param way the road
 * @param outbound whether other traffic may leave the node along it
 * @param inbound whether other traffic may come along it
 */
record ClosedArm(long node, int bearing, Way way, boolean outbound, boolean inbound)
    implements Serializable {

  /** Returns those of a partition's closed roads, where they meet open ones. */
  static List<ClosedArm> allOf(PlacedWays placed) {
    List<ClosedArm> arms = new ArrayList<>();
    for (int number : placed.ways().where(WayList.Kind.CLOSED)) {
      WayCutter cutter = new WayCutter(placed, number, Map.of());
      WayUse use = cutter.use();
      for (WayCutter.Stretch stretch : cutter.stretches()) {
        Line line = stretch.line();
        for (int point = 0; point < line.size() && stretch.metres() > 0; point++) {
          int place = stretch.firstNode() + point;
          if (placed.meetings().get(place)) {
            long node = placed.ways().nodes()[place];
            if (point > 0) {
              arms.add(leaving(node, use, line, point, true));
            }
            if (point < line.size() - 1) {
              arms.add(leaving(node, use, line, point, false));
            }
          }
        }
      }
    }
    return arms;
  }

  /** Returns this as an edge keeps it, given the edge's way and the node's place on its line. */
  ClosedRoad at(Way ofEdge, int point) {
    int flags =
        (outbound ? ClosedRoad.Flag.OUTBOUND.bit : 0)
            | (inbound ? ClosedRoad.Flag.INBOUND.bit : 0)
            | (way.isSignedAs(ofEdge) ? ClosedRoad.Flag.SIGNED_ALIKE.bit : 0)
            | (way.is(Way.Flag.LINK) ? ClosedRoad.Flag.LINK.bit : 0)
            | (way.is(Way.Flag.ROUNDABOUT) ? ClosedRoad.Flag.ROUNDABOUT.bit : 0);
    return new ClosedRoad(point, bearing, way.roadClass(), flags);
  }

  private static ClosedArm leaving(long node, WayUse use, Line line, int point, boolean backward) {
    double bearing = line.bearingFrom(point, backward, RouteJunction.BEARING_METRES);
    return new ClosedArm(
        node,
        (int) Math.round(bearing) % 360,
        use.way(),
        use.isForOthers(backward),
        use.isForOthers(!backward));
  }
}
