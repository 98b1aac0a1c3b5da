package cairn.pipeline.graph;

import cairn.map.graph.Adjacency;
import cairn.map.graph.Distance;
import cairn.map.graph.Vertex;
import java.io.IOException;

/** A graph with a label at each vertex, which is read a cell at a time. See {@link Vertex}. */
public interface LabelledCells {
  /** Returns the arcs out of each of a cell's vertices; or those into each, reversed. */
  Adjacency arcs(int cell, boolean forward) throws IOException;

  /** Returns a cell's labels, which the caller may change. {@link Distance#UNREACHABLE} is none. */
  long[] labels(int cell) throws IOException;
}
