package cairn.road;

import cairn.geo.Line;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A stretch of a way between two junctions.
 *
 * @param wayId the input's id of the way
 * @param name the way's name; may be empty
 * @param ferry whether it is a crossing, on which no trip starts or ends
 * @param line its shape, of two points or more
 * @param centimetres its length
 * @param arcs the arcs along it; for each open direction, the one from the plain vertex first
 */
public record Edge(
    long wayId, String name, boolean ferry, Line line, int centimetres, List<Arc> arcs)
    implements Serializable {
  /** The way id of a road whose input gives it none. */
  public static final long NO_WAY = Long.MIN_VALUE;

  /** Returns the road with other numbers for its vertices. */
  public Edge renumbered(IntUnaryOperator vertex) {
    List<Arc> renumbered = new ArrayList<>(arcs.size());
    for (Arc p : arcs) {
      renumbered.add(
          new Arc(
              p.backward(),
              vertex.applyAsInt(p.tail()),
              vertex.applyAsInt(p.head()),
              p.cost(),
              p.penalty(),
              p.centiseconds()));
    }
    return new Edge(wayId, name, ferry, line, centimetres, renumbered);
  }
}
