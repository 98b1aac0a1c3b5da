package cairn.map;

import cairn.map.graph.VertexPath;
import java.io.IOException;

/** The parts of a map that has contracted them. */
public interface Hierarchy {
  /** Returns the part that a cell lies in. */
  int parentOf(int cell) throws IOException;

  /** Returns a part. Every part has a higher number than those within it. */
  Part part(int number) throws IOException;

  /**
   * Appends the vertices that one of a child's shortcuts stands for, after its tail.
   *
   * @param child a {@link Child}
   */
  void unpack(int child, int tail, int head, VertexPath path) throws IOException;

  /** Adds the time and the distance of the shortest arc from a vertex to the next in its cell. */
  void measure(int tail, int head, Totals sum) throws IOException;
}
