package cairn.format.v1;

import cairn.map.geo.Line;
import cairn.map.geo.Probe;
import cairn.map.road.Edge;
import cairn.map.road.EdgeShapes;
import cairn.map.road.Way;

/**
 * Edges that were decoded whole.
 *
 * @param edges the edges
 */
record WholeEdges(Edge[] edges) implements EdgeShapes {
  @Override
  public int size() {
    return edges.length;
  }

  @Override
  public Way way(int edge) {
    return edges[edge].way();
  }

  @Override
  public Line line(int edge) {
    return edges[edge].line();
  }

  @Override
  public double metresTo(int edge, Probe probe, double reach) {
    Line line = line(edge);
    return probe.metresTo(line.latitude(), line.longitude(), 0, line.size() - 1, reach);
  }

  @Override
  public Edge edge(int edge) {
    return edges[edge];
  }
}
