package cairn.format.v2;

import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.format.pages.GraphPage;
import cairn.map.Weighting;
import cairn.map.graph.CellGraph;
import org.jspecify.annotations.Nullable;

/**
 * What a search needs of a cell.
 *
 * @param parent the part that it lies in
 * @param graph its arcs
 * @param roads what they were expanded from, in a map with roads
 */
public record CellPage(int parent, CellGraph graph, @Nullable RoadCell roads) {
  public static byte[] write(int parent, CellGraph graph) {
    return GraphPage.write(new PageWriter().column(parent), graph).toBytes();
  }

  public static byte[] write(int parent, JunctionGraph roads, int cell, Weighting weighting) {
    return JunctionPage.write(new PageWriter().column(parent), roads, cell, weighting).toBytes();
  }

  public static CellPage read(PageReader page, int cell, int cellCount, Weighting weighting) {
    int parent = PageReader.below(page.column(1)[0], Integer.MAX_VALUE);
    if (weighting == Weighting.BARE) {
      return new CellPage(parent, GraphPage.read(page, cell, cellCount), null);
    }
    RoadCell roads =
        new RoadCell(cell, JunctionPage.read(page, cell, cellCount, weighting), weighting);
    return new CellPage(parent, roads.graph(), roads);
  }

  int bytes() {
    return 24 + (roads == null ? graph.bytes() : roads.bytes());
  }
}
