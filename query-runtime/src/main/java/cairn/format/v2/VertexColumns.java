package cairn.format.v2;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.graph.Vertex;

/**
 * A list of vertices that mostly rises: each one's cell and place, against those of the one before.
 */
final class VertexColumns {
  private VertexColumns() {}

  static void write(PageWriter page, int[] vertices, int nearCell) {
    Numbers cellSteps = new Numbers();
    Numbers placeSteps = new Numbers();
    int cell = nearCell;
    int next = 0;
    for (int vertex : vertices) {
      cellSteps.add(Numbers.zigzag(Vertex.cell(vertex) - cell));
      placeSteps.add(Vertex.local(Vertex.local(vertex) - (Vertex.cell(vertex) == cell ? next : 0)));
      cell = Vertex.cell(vertex);
      next = Vertex.local(vertex) + 1;
    }
    page.column(cellSteps).column(placeSteps);
  }

  static int[] read(PageReader page, int nearCell, int cellCount) {
    long[] cellSteps = page.column();
    long[] placeSteps = page.column(cellSteps.length);
    int[] vertices = new int[cellSteps.length];
    int cell = nearCell;
    int next = 0;
    for (int i = 0; i < vertices.length; i++) {
      cell = PageReader.below(cell + Numbers.unzigzag(cellSteps[i]), cellCount);
      int local = Vertex.local((int) placeSteps[i] + (cellSteps[i] == 0 ? next : 0));
      vertices[i] = Vertex.of(cell, local);
      next = local + 1;
    }
    return vertices;
  }
}
