package cairn.format.v1;

import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;

/**
 * A run of consecutive cells, reduced to the vertices that have an arc to or from another region.
 * Shortcuts join those vertices, so a search crosses the region without reading its cells.
 */
final class Region {
  /** A part of each level above the regions joins two to this power of parts of the level below. */
  public static final int LEVEL_BITS = 2;

  private final int[] vertices;
  private final CellGraph graph;
  private final int[] firstOfCell;

  /**
   * Makes a region.
   *
   * @param vertices its border vertices, rising
   * @param graph their arcs, indexed by place in that list; its cell is the region's first
   */
  public Region(int[] vertices, CellGraph graph) {
    this.vertices = vertices;
    this.graph = graph;
    int cells =
        vertices.length == 0 ? 0 : Vertex.cell(vertices[vertices.length - 1]) - graph.cell() + 1;
    firstOfCell = new int[cells];
    for (int place = vertices.length - 1; place >= 0; place--) {
      firstOfCell[Vertex.cell(vertices[place]) - graph.cell()] = place;
    }
  }

  public int[] vertices() {
    return vertices;
  }

  public CellGraph graph() {
    return graph;
  }

  /** Returns the place of one of the border vertices. */
  public int placeOf(int vertex) {
    int place = firstOfCell[Vertex.cell(vertex) - graph.cell()];
    while (vertices[place] != vertex) {
      place++;
    }
    return place;
  }

  /** Returns the heap that this takes. */
  public int bytes() {
    return 64 + 4 * (vertices.length + firstOfCell.length) + graph.bytes();
  }
}
