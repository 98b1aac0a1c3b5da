package cairn.pipeline.release;

import cairn.map.MapReader;
import cairn.map.SpatialIndex;
import cairn.map.geo.Box;
import cairn.map.geo.Line;
import cairn.map.geo.Probe;
import cairn.map.graph.Vertex;
import cairn.map.road.Arc;
import cairn.map.road.Edge;
import cairn.map.road.EdgeShapes;
import java.io.IOException;
import java.util.OptionalLong;

/** Searches a map's spatial index for the junction nearest to a point. */
final class NearestJunction implements SpatialIndex.CellVisitor {
  private final MapReader map;
  private final Probe point;
  private double least;
  private OptionalLong id = OptionalLong.empty();

  private NearestJunction(MapReader map, Probe point, double metres) {
    this.map = map;
    this.point = point;
    least = metres;
  }

  /** Returns one of its vertices, or {@link Vertex#NONE} if none is within so many metres. */
  static int to(MapReader map, Probe point, double metres) throws IOException {
    NearestJunction search = new NearestJunction(map, point, metres);
    map.spatialIndex().visitCells(search);
    return search.id.isEmpty()
        ? Vertex.NONE
        : map.idIndex().find(map.idIndex().spell(new long[] {search.id.getAsLong()}, 1).get(0));
  }

  @Override
  public double rank(Box box) {
    return point.metresTo(box);
  }

  @Override
  public boolean wants(double rank) {
    return rank <= least;
  }

  /** A cell's box is that of its edges, if it has any, and need not hold its own junctions. */
  @Override
  public void visit(int cell) throws IOException {
    if (!map.hasRoads()) {
      Line places = map.roads().coordinates(cell);
      for (int local = 0; local < places.size(); local++) {
        offer(map.roads().id(Vertex.of(cell, local)), point.metresTo(places, local));
      }
      return;
    }
    EdgeShapes edges = map.roads().edges(cell);
    for (int i = 0; i < edges.size(); i++) {
      if (edges.metresTo(i, point, least) <= least) {
        offerEnds(edges.edge(i));
      }
    }
  }

  private void offerEnds(Edge edge) throws IOException {
    Line line = edge.line();
    for (Arc arc : edge.arcs()) {
      offer(map.roads().junctionId(edge, arc, arc.backward()), point.metresTo(line, 0));
      offer(
          map.roads().junctionId(edge, arc, !arc.backward()),
          point.metresTo(line, line.size() - 1));
    }
  }

  private void offer(long junction, double metres) {
    if (metres < least) {
      least = metres;
      id = OptionalLong.of(junction);
    }
  }
}
