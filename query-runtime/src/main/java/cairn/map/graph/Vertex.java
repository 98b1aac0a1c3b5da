package cairn.map.graph;

/**
 * How vertices are numbered: the cell in the high bits, the place within the cell in the low eight.
 * A change to one cell thus renumbers no other. A cell's border vertices take its first places.
 */
public final class Vertex {
  /** Stands for no vertex. */
  public static final int NONE = -1;

  private static final int LOCAL_BITS = 8;

  public static final int MAX_CELL_SIZE = 1 << LOCAL_BITS;
  public static final int MAX_CELLS = 1 << (31 - LOCAL_BITS);

  private Vertex() {}

  public static int of(int cell, int local) {
    return (cell << LOCAL_BITS) | local;
  }

  public static int cell(int vertex) {
    return vertex >>> LOCAL_BITS;
  }

  public static int local(int vertex) {
    return vertex & (MAX_CELL_SIZE - 1);
  }
}
