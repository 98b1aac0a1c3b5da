package cairn.map;

import cairn.map.geo.Line;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import cairn.map.road.Arc;
import cairn.map.road.Arm;
import cairn.map.road.ClosedRoad;
import cairn.map.road.Edge;
import cairn.map.road.EdgeShapes;
import cairn.map.road.Traversal;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the graph stands for: the input's junctions and roads. */
public interface RoadReader {
  /** Returns the stored ids of a cell's vertices. */
  long[] ids(int cell) throws IOException;

  default long id(int vertex) throws IOException {
    return ids(Vertex.cell(vertex))[Vertex.local(vertex)];
  }

  /** Returns the stored id of a vertex of a path, in a map without roads. */
  default long id(int vertex, long label) throws IOException {
    return id(vertex);
  }

  /** Returns the stored id of the junction that an arc reaches, or of the one that it leaves. */
  long junctionId(Edge edge, Arc arc, boolean reached) throws IOException;

  /** Returns where a cell's vertices lie. */
  Line coordinates(int cell) throws IOException;

  /** Returns the line from one vertex to another. */
  default Line straightLine(int tail, int head) throws IOException {
    Line from = coordinates(Vertex.cell(tail));
    Line to = coordinates(Vertex.cell(head));
    return new Line(
        new int[] {from.latitude()[Vertex.local(tail)], to.latitude()[Vertex.local(head)]},
        new int[] {from.longitude()[Vertex.local(tail)], to.longitude()[Vertex.local(head)]});
  }

  /** Returns the edges that a cell speaks for. Every edge has one such cell, at one of its ends. */
  EdgeShapes edges(int cell) throws IOException;

  /**
   * Returns the arcs from one vertex of a path to the next, given the second's label. Unless that
   * is {@link VertexPath#PLAIN}, the one best arc is returned, without its weights.
   */
  List<Traversal> between(int tail, int head, long label) throws IOException;

  /** Tells whether the map has {@link #arms}. */
  boolean knowsJunctions();

  /** Returns the roads at a vertex's junction. */
  List<Arm> arms(int vertex) throws IOException;

  /**
   * Returns the closed roads that meet the edge of a vertex, between its ends and at the vertex's
   * junction; none if the map does not know them.
   */
  List<ClosedRoad> closedRoads(int vertex) throws IOException;

  /** Returns where the roads to avoid are, if the map knows. */
  @Nullable TraitIndex traitIndex();
}
