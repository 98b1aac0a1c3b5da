package cairn.osrm;

import cairn.Point;
import cairn.Route;
import cairn.Segment;
import cairn.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A leg's line as its steps draw it. Clients deal annotations out to steps by counting points, and
 * a step of no length is drawn with two. So it has a piece of its own here.
 *
 * @param points one more than there are pieces
 * @param pieces the segment from each point to the next; null for such a step
 */
record LegLine(List<Point> points, List<@Nullable Segment> pieces) {
  /** Takes a stage with its steps. One that has none is a single point. */
  static LegLine of(Route stage) {
    List<Point> points = new ArrayList<>(stage.points());
    List<@Nullable Segment> pieces = new ArrayList<>(stage.segments());
    List<Step> steps = stage.steps();
    int piece = 0;
    for (Step step : steps.subList(0, Math.max(0, steps.size() - 1))) {
      if (step.points().size() == 1) {
        points.add(piece, points.get(piece));
        pieces.add(piece, null);
      }
      piece += Math.max(1, step.points().size() - 1);
    }
    if (pieces.isEmpty()) {
      points.add(points.get(0));
      pieces.add(null);
    }
    return new LegLine(points, pieces);
  }
}
