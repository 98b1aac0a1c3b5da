package cairn.pipeline.overlay;

import cairn.format.file.PageReader;
import cairn.format.pages.GraphPage;
import cairn.format.pages.PageKind;
import cairn.format.v1.Region;
import cairn.format.v1.RegionPage;
import cairn.format.v1.RouteTree;
import cairn.graph.Vertex;
import cairn.pipeline.partition.Cell;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One region with its shortcuts at both levels, in the map's own encoding.
 *
 * @param cells its cells
 * @param shortcutPages for each cell, the arcs between its border vertices
 * @param routePages for each cell, what the region's shortcuts from there stand for
 * @param levelPages for each level, the arcs between the region's border vertices
 */
public record RegionShortcuts(
    List<Cell> cells, byte[][] shortcutPages, byte[][] routePages, byte[][] levelPages)
    implements Serializable {
  /** The pages of the previous map. */
  interface OldPages {
    /** Returns no bytes for a page that is not there. */
    byte[] get(PageKind kind, int index) throws IOException;
  }

  /**
   * Finds the regions' level. Shortcuts follow from the level below alone, so where that is as it
   * was, they are copied.
   */
  static RegionShortcuts of(List<Cell> cells, OldPages old) throws IOException {
    int first = cells.get(0).number();
    byte[][] shortcutPages = new byte[cells.size()][];
    byte[][] routePages = new byte[cells.size()][];
    boolean same = true;
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      byte[] before = old.get(PageKind.SHORTCUTS, first + i);
      shortcutPages[i] =
          Arrays.equals(cell.graphPage(), old.get(PageKind.GRAPH, first + i))
              ? before
              : GraphPage.write(Shortcuts.of(cell.graph(), cell.borderCount()));
      routePages[i] = old.get(PageKind.ROUTES, first + i);
      same &= Arrays.equals(shortcutPages[i], before);
    }
    byte[] regionPage =
        same
            ? old.get(PageKind.REGIONS, first / cells.size())
            : reduce(graph(shortcutPages, first), first, routePages);
    return new RegionShortcuts(cells, shortcutPages, routePages, new byte[][] {regionPage});
  }

  /** Fills in the pages of routes, and returns that of the region. */
  private static byte[] reduce(RegionGraph graph, int firstCell, byte[][] routePages) {
    RegionGraph.Reduction reduced = graph.reduce(vertex -> false);
    Map<Integer, List<RouteTree>> trees =
        reduced.trees().stream().collect(Collectors.groupingBy(tree -> Vertex.cell(tree.root())));
    Arrays.setAll(
        routePages, i -> RouteTree.toPage(trees.getOrDefault(firstCell + i, List.of()), firstCell));
    return RegionPage.write(reduced.region());
  }

  public int firstCell() {
    return cells.get(0).number();
  }

  public RegionGraph graph() {
    return graph(shortcutPages, firstCell());
  }

  private static RegionGraph graph(byte[][] shortcutPages, int firstCell) {
    return new RegionGraph(
        IntStream.range(0, shortcutPages.length)
            .mapToObj(
                i ->
                    GraphPage.read(
                        PageReader.of(shortcutPages[i]), firstCell + i, Vertex.MAX_CELLS))
            .toList());
  }

  public Region region(int level) {
    return region(levelPages[level], firstCell(), cells.size());
  }

  static Region region(byte[] page, int firstCell, int regionCells) {
    return RegionPage.read(PageReader.of(page), firstCell, regionCells, Vertex.MAX_CELLS);
  }

  RegionShortcuts with(byte[][] allLevels) {
    return new RegionShortcuts(cells, shortcutPages, routePages, allLevels);
  }
}
