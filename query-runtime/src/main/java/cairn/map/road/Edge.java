package cairn.map.road;

import cairn.map.geo.Line;
import java.util.Arrays;
import java.util.List;

/**
 * A stretch of a way between two junctions.
 *
 * @param way what is known of the road
 * @param line its shape, of two points or more
 * @param centimetres its length
 * @param startId the stored id of the junction at the start of its line; see {@link
 *     cairn.map.MapReader#junctionId}
 * @param endId likewise, at the end
 * @param arcs the arcs along it, direction by direction. The first of a direction is the one for a
 *     trip that starts on the edge, and so has no turn behind it.
 */
public record Edge(Way way, Line line, int centimetres, long startId, long endId, List<Arc> arcs) {
  /**
   * Tells whether this is another edge, decoded a second time. One that was read without its arcs
   * may be any that looks like it.
   */
  public boolean isSame(Edge other) {
    return startId == other.startId
        && endId == other.endId
        && way.id() == other.way.id()
        && (arcs.isEmpty() || other.arcs.isEmpty() || arcs.equals(other.arcs))
        && Arrays.equals(line.latitude(), other.line.latitude())
        && Arrays.equals(line.longitude(), other.line.longitude());
  }
}
