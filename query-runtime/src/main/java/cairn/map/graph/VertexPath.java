package cairn.map.graph;

import java.util.Arrays;

/**
 * The vertices of a route, in a buffer that the next route reuses. Each has a label: whatever the
 * map noted as it unpacked the way there, to spare itself reading the cell later.
 */
public final class VertexPath {
  /** The label of a vertex that was reached by an arc of an open cell. */
  public static final long PLAIN = Long.MIN_VALUE;

  /** The label of a vertex that was reached by a cut arc of the overlay. */
  public static final long CUT = PLAIN + 1;

  private int[] vertices = new int[256];
  private long[] labels = new long[256];
  private int size;

  public int size() {
    return size;
  }

  public int get(int i) {
    return vertices[i];
  }

  public long label(int i) {
    return labels[i];
  }

  public int[] toArray() {
    return Arrays.copyOf(vertices, size);
  }

  public void clear() {
    size = 0;
  }

  public void add(int vertex) {
    add(vertex, PLAIN);
  }

  public void add(int vertex, long label) {
    if (size == vertices.length) {
      vertices = Arrays.copyOf(vertices, 2 * size);
      labels = Arrays.copyOf(labels, 2 * size);
    }
    vertices[size] = vertex;
    labels[size++] = label;
  }

  public void set(int i, int vertex, long label) {
    vertices[i] = vertex;
    labels[i] = label;
  }

  /** Turns round the vertices from a given one on. */
  public void reverse(int first) {
    for (int i = first, j = size - 1; i < j; i++, j--) {
      int vertex = vertices[i];
      long label = labels[i];
      set(i, vertices[j], labels[j]);
      set(j, vertex, label);
    }
  }
}
