package cairn.format.v1;

import static cairn.format.file.MalformedPageException.check;

import cairn.format.file.PageReader;
import cairn.format.pages.GraphPage;
import cairn.map.graph.Vertex;

/** A region's border vertices, and then their arcs, as a {@link GraphPage} has a cell's. */
final class RegionPage {
  private RegionPage() {}

  public static Region read(PageReader page, int firstCell, int regionCells, int cellCount) {
    int[] vertices = readVertices(page, firstCell, regionCells);
    return new Region(vertices, GraphPage.readArcs(page, firstCell, vertices, cellCount));
  }

  static int[] readVertices(PageReader page, int firstCell, int regionCells) {
    long[] cellSteps = page.column();
    long[] placeSteps = page.column(cellSteps.length);
    int[] vertices = new int[cellSteps.length];
    int cell = 0;
    int next = 0;
    for (int i = 0; i < vertices.length; i++) {
      check(cellSteps[i] >= 0 && placeSteps[i] >= 0, "vertices are out of order");
      cell = PageReader.below(cell + cellSteps[i], regionCells);
      int local =
          PageReader.below(placeSteps[i] + (cellSteps[i] == 0 ? next : 0), Vertex.MAX_CELL_SIZE);
      vertices[i] = Vertex.of(firstCell + cell, local);
      next = local + 1;
    }
    return vertices;
  }
}
