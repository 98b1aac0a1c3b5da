package cairn.format.v2;

import cairn.map.geo.Line;
import cairn.map.road.Arc;
import cairn.map.road.Edge;
import cairn.map.road.Way;
import java.util.List;

/**
 * Edges with their ways and lines, in flat arrays.
 *
 * @param ways of each edge
 * @param ends the junction at the start of each edge, and the one at its end
 * @param junctionIds the stored id of each junction
 * @param junctions where each lies
 * @param firstPoint of each edge, and then the number of points
 * @param points of all edges, their ends included
 */
public record Shapes(
    Way[] ways, int[] ends, long[] junctionIds, Line junctions, int[] firstPoint, Line points) {
  /** No edges and no junctions. */
  public static final Shapes NONE =
      new Shapes(
          new Way[0],
          new int[0],
          new long[0],
          new Line(new int[0], new int[0]),
          new int[1],
          new Line(new int[0], new int[0]));

  public int size() {
    return ways.length;
  }

  public Line line(int edge) {
    return points.part(firstPoint[edge], firstPoint[edge + 1] - 1);
  }

  Edge edge(int edge, int centimetres, List<Arc> arcs) {
    return new Edge(
        ways[edge],
        line(edge),
        centimetres,
        junctionIds[ends[2 * edge]],
        junctionIds[ends[2 * edge + 1]],
        arcs);
  }

  /** Returns about the heap that this takes. Edges share their ways and texts. */
  int bytes() {
    return 300 + 76 * size() + 16 * junctionIds.length + 8 * points.size();
  }
}
