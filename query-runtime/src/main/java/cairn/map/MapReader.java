package cairn.map;

import cairn.geo.Box;
import cairn.geo.Line;
import cairn.graph.CellGraph;
import cairn.graph.Vertex;
import cairn.graph.VertexPath;
import cairn.road.Arc;
import cairn.road.Arm;
import cairn.road.ClosedRoad;
import cairn.road.Edge;
import cairn.road.EdgeShapes;
import cairn.road.Traversal;
import cairn.storage.MapException;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's view of a map. Each format version has its own, which decodes pages into this model
 * as they are asked for. No query above this interface knows a format.
 */
public interface MapReader {
  /** Chooses the cells that a search of the spatial index visits. */
  interface CellVisitor {
    /** Returns a box's place in the order of visits, the least first. */
    double rank(Box box);

    /** Tells whether a box of this rank is still wanted. */
    boolean wants(double rank);

    void visit(int cell) throws IOException;
  }

  Summary summary();

  /** Returns an object that all readers of one open map share, and no others. */
  Object identity();

  /** Returns all bytes that this reader has asked of the storage. */
  long bytesRead();

  int cellCount();

  boolean hasCoordinates();

  /** Tells whether the map has {@link #edges}, with their shapes and names. */
  boolean hasRoads();

  boolean hasWayIds();

  CellGraph graph(int cell) throws IOException;

  /** Returns an overlay for one search at a time. */
  Overlay newOverlay();

  /** Returns the contracted parts, if the format has them. */
  @Nullable Hierarchy hierarchy();

  /** Returns where the roads to avoid are, if the map knows. */
  @Nullable TraitIndex traitIndex();

  /** Returns a cell's landmark distances: at first, those of its border vertices alone. */
  LandmarkDistances landmarks(int cell) throws IOException;

  /** Derives one landmark's distances for every vertex of a cell, at the cache's expense. */
  long[] fill(LandmarkDistances cell, int landmark) throws IOException;

  /** Returns the landmarks of each island. */
  List<int[]> islands() throws IOException;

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

  /** Returns a vertex that the input called by a number, or {@link Vertex#NONE}. */
  int find(long id) throws IOException;

  /** Returns a vertex that the input called by a text or a numeral, or {@link Vertex#NONE}. */
  int find(String id) throws IOException;

  /** Returns the first so many stored ids as the input spelled them. */
  List<String> spell(long[] ids, int count) throws IOException;

  /** Returns the cells that have a vertex with a stored id. */
  List<Integer> cellsWithId(long id) throws IOException;

  List<Integer> cellsWithWay(long way) throws IOException;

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

  /**
   * Returns the roads at a vertex's junction. Only maps with roads and a {@link #hierarchy} know.
   */
  List<Arm> arms(int vertex) throws IOException;

  /**
   * Returns the closed roads that meet the edge of a vertex, between its ends and at the vertex's
   * junction; none if the map does not know them.
   */
  default List<ClosedRoad> closedRoads(int vertex) throws IOException {
    return Collections.emptyList();
  }

  /** Returns the box of the whole map. */
  Box bounds() throws IOException;

  /** Returns the box of a cell's edges; without those, of its vertices. */
  Box box(int cell) throws IOException;

  /** Visits cells by their boxes; none in a map without coordinates. */
  void visitCells(CellVisitor visitor) throws IOException;

  /** Returns the cells in which an arc that meets a box may start. */
  List<Integer> cellsWithArcsIn(Box area) throws IOException;

  /** Checks one of several equal shares of the map, and throws at the first fault. */
  void verify(int share, int shares) throws IOException;

  /** Describes pages that each pass their checks, yet do not fit together. */
  MapException inconsistent(RuntimeException cause);
}
