package cairn.format.v1;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.map.graph.Vertex;
import java.util.Arrays;

/**
 * What a region's shortcuts from one vertex stand for: their paths over the borders of its cells.
 *
 * @param root where the shortcuts start
 * @param vertices all on those paths, the root included, rising
 * @param parent for each, the place in that list of the vertex before it; the root is its own
 */
record RouteTree(int root, int[] vertices, int[] parent) {

  public static RouteTree[] read(PageReader page, int cell, int regionCells) {
    long[] roots = page.column();
    RouteTree[] trees = new RouteTree[PageReader.below(roots.length, Vertex.MAX_CELL_SIZE + 1)];
    for (int t = 0; t < trees.length; t++) {
      int[] vertices = RegionPage.readVertices(page, cell - cell % regionCells, regionCells);
      long[] steps = page.column(vertices.length);
      int[] parent = new int[vertices.length];
      Arrays.setAll(parent, i -> PageReader.below(i + Numbers.unzigzag(steps[i]), parent.length));
      trees[t] =
          new RouteTree(
              Vertex.of(cell, PageReader.below(roots[t], Vertex.MAX_CELL_SIZE)), vertices, parent);
    }
    return trees;
  }

  /** Returns the heap that decoded trees take. */
  public static int bytes(RouteTree[] trees) {
    return 16 + Arrays.stream(trees).mapToInt(tree -> 64 + 8 * tree.parent.length).sum();
  }
}
