package cairn.map.graph;

import java.io.Serializable;

/**
 * Arcs by tail: those of {@code v} are {@code firstOut[v]} up to {@code firstOut[v + 1]}.
 *
 * @param firstOut for each vertex, its first arc; one more entry ends the last vertex
 * @param head for each arc, where it leads
 * @param length for each arc, what it costs
 */
public record Adjacency(int[] firstOut, int[] head, long[] length) implements Serializable {
  public int vertexCount() {
    return firstOut.length - 1;
  }

  public int arcCount() {
    return head.length;
  }

  /** Returns the heap that this takes. */
  public int bytes() {
    return 80 + 4 * firstOut.length + 12 * head.length;
  }
}
