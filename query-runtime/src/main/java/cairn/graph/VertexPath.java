package cairn.graph;

import java.util.Arrays;

/** The vertices of a route, in a buffer that the next route reuses. */
public final class VertexPath {
  private int[] vertices = new int[256];
  private int size;

  public int size() {
    return size;
  }

  public int get(int i) {
    return vertices[i];
  }

  public int[] toArray() {
    return Arrays.copyOf(vertices, size);
  }

  public void clear() {
    size = 0;
  }

  public void add(int vertex) {
    if (size == vertices.length) {
      vertices = Arrays.copyOf(vertices, 2 * size);
    }
    vertices[size++] = vertex;
  }

  public void reverse() {
    for (int i = 0; i < size / 2; i++) {
      int swapped = vertices[i];
      vertices[i] = vertices[size - 1 - i];
      vertices[size - 1 - i] = swapped;
    }
  }
}
