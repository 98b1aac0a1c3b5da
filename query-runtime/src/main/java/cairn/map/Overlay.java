package cairn.map;

import cairn.map.graph.CellGraph;
import cairn.map.graph.Terminals;
import cairn.map.graph.VertexPath;
import java.io.IOException;

/**
 * The graph that one query searches, as in Delling, Goldberg, Pajor and Werneck's Customizable
 * Route Planning. A part of the nested partition is <em>open</em> if it holds an end of the trip or
 * a changed road. A vertex's <em>level</em> is that of the largest part around it that is not open,
 * and its arcs are that part's shortcuts and cut arcs; in an open cell, the map's own.
 *
 * <p>The level of a vertex depends on the open parts alone, never on the direction or on how the
 * vertex was reached. So the maximal closed parts tile the map, and both directions see one and the
 * same graph: a shortcut lies within one part, where both its ends have that part's level, and a
 * cut arc is kept by the parts on both its sides. Shortcuts keep the distances across a part, so
 * distances in this graph are the map's, and landmark bounds stay feasible on it.
 */
public interface Overlay {
  /** The level of an open cell. */
  int ARCS = 0;

  /** Opens the parts that hold the ends or a change; without shortcuts, all parts. */
  void open(Terminals sources, Terminals targets, Changes changes, boolean shortcuts)
      throws IOException;

  /** Lets go of the changes. */
  void close();

  /**
   * Returns {@link #ARCS}, or a positive number that tells this overlay where a vertex's arcs are.
   */
  int level(int vertex) throws IOException;

  /** Returns the graph in which a vertex is scanned. */
  CellGraph graph(int vertex, int level) throws IOException;

  /** Returns a vertex's place in its {@link #graph}. */
  int place(int vertex, int level) throws IOException;

  /** Returns the table with a vertex's landmark distances. */
  LandmarkDistances landmarks(int vertex, int level) throws IOException;

  /** Returns a vertex's place in its {@link #landmarks}. */
  int landmarkPlace(int vertex, int level) throws IOException;

  /** Returns one landmark's distances for every place of a table that has only some so far. */
  long[] complete(LandmarkDistances table, int landmark, int level) throws IOException;

  /** Replaces the shortcuts of a path by the arcs that they stand for. */
  VertexPath unpack(VertexPath packed) throws IOException;
}
