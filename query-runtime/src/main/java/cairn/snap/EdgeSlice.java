package cairn.snap;

import cairn.graph.Vertex;
import cairn.road.Arc;
import cairn.road.Edge;
import java.util.Arrays;

/**
 * A part of a road, driven in one direction.
 *
 * @param edge the road
 * @param arc the arc along it
 * @param from the position on the road's line at which it starts
 * @param to the position at which it ends
 */
public record EdgeSlice(Edge edge, Arc arc, double from, double to) {
  static EdgeSlice whole(Edge edge, Arc arc) {
    return new EdgeSlice(edge, arc, start(edge, arc), end(edge, arc));
  }

  /** Returns the position at which an arc starts. */
  static double start(Edge edge, Arc arc) {
    return arc.backward() ? edge.line().size() - 1 : 0;
  }

  static double end(Edge edge, Arc arc) {
    return arc.backward() ? 0 : edge.line().size() - 1;
  }

  /** Tells whether this lies on a road, which may have been decoded a second time. */
  boolean isOn(Edge other) {
    return edge.wayId() == other.wayId()
        && edge.arcs().get(0).equals(other.arcs().get(0))
        && Arrays.equals(edge.line().latitude(), other.line().latitude())
        && Arrays.equals(edge.line().longitude(), other.line().longitude());
  }

  boolean passes(double position) {
    return Math.min(from, to) <= position && position <= Math.max(from, to);
  }

  /** Returns the vertex at which this starts, or {@link Vertex#NONE} in the middle of a road. */
  public int vertexAtStart() {
    return vertexAt(from);
  }

  public int vertexAtEnd() {
    return vertexAt(to);
  }

  private int vertexAt(double position) {
    if (position == start(edge, arc)) {
      return arc.tail();
    }
    return position == end(edge, arc) ? arc.head() : Vertex.NONE;
  }

  /** Returns this piece's share of a quantity of the whole road. Pieces add up exactly. */
  public long share(long whole) {
    if (Math.abs(to - from) == edge.line().size() - 1) {
      return whole;
    }
    return Math.abs(
        Math.round(whole * edge.line().shareBefore(to))
            - Math.round(whole * edge.line().shareBefore(from)));
  }

  public long cost() {
    return share(arc.cost());
  }

  /** Returns the positions of its ends and of the line's points between them, in driving order. */
  public double[] positions() {
    int first = (int) Math.floor(Math.min(from, to)) + 1;
    int between = Math.max(0, (int) Math.ceil(Math.max(from, to)) - first);
    double[] positions = new double[between + 2];
    positions[0] = from;
    for (int i = 0; i < between; i++) {
      positions[from < to ? 1 + i : between - i] = first + i;
    }
    positions[between + 1] = to;
    return positions;
  }
}
