package cairn.map.graph;

import java.io.Serializable;

/**
 * Every arc that touches a cell. Both lists are indexed by place in the cell, and lead to vertices
 * of the whole map.
 *
 * @param cell the cell's number
 * @param out the arcs that leave each vertex
 * @param in the arcs that enter each vertex, reversed; the same object as {@code out} when every
 *     arc has an equal twin
 */
public record CellGraph(int cell, Adjacency out, Adjacency in) implements Serializable {
  public int size() {
    return out.vertexCount();
  }

  public Adjacency arcs(boolean forward) {
    return forward ? out : in;
  }

  /**
   * Returns the least length of an arc with at least one end here, or {@link Distance#UNREACHABLE}.
   */
  public long length(int tail, int head) {
    boolean forward = Vertex.cell(tail) == cell;
    Adjacency arcs = arcs(forward);
    int local = Vertex.local(forward ? tail : head);
    long least = Distance.UNREACHABLE;
    for (int arc = arcs.firstOut()[local]; arc < arcs.firstOut()[local + 1]; arc++) {
      if (arcs.head()[arc] == (forward ? head : tail)) {
        least = Math.min(least, arcs.length()[arc]);
      }
    }
    return least;
  }

  /** Tells whether the cell is known to look the same in both directions. */
  @SuppressWarnings("ReferenceEquality")
  public boolean symmetric() {
    return out == in;
  }

  /** Returns the heap that this takes. */
  public int bytes() {
    return 24 + out.bytes() + (symmetric() ? 0 : in.bytes());
  }
}
