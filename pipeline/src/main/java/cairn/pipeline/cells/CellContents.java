package cairn.pipeline.cells;

import cairn.format.file.PageReader;
import cairn.format.pages.PageKind;
import cairn.format.v2.CellPage;
import cairn.format.v2.ReaderV2;
import cairn.format.v2.RoadCell;
import cairn.map.graph.Adjacency;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import cairn.map.road.Way;
import cairn.pipeline.model.Junction;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * What the rest of a map says about one cell.
 *
 * @param junctions the ids of its junctions, rising
 * @param ways the ids of the ways whose edges it owns, rising
 * @param arcs how many it adds to the map's count
 * @param border a name for each border vertex, which it is likely to keep from night to night
 */
public record CellContents(long[] junctions, long[] ways, int arcs, long[] border)
    implements Serializable {
  private static final CellContents NONE =
      new CellContents(new long[0], new long[0], 0, new long[0]);

  static CellContents before(ReaderV2 map, int cell) throws IOException {
    if (cell >= map.cellCount()) {
      return NONE;
    }
    CellPage page = map.cell(cell);
    RoadCell roads = page.roads();
    long[] ids = map.roads().ids(cell);
    long[] junctions =
        roads == null
            ? ids
            : Arrays.stream(roads.numbering().ofJunction())
                .mapToLong(local -> ids[local])
                .toArray();
    return new CellContents(
        Arrays.stream(junctions).sorted().toArray(),
        roads == null
            ? new long[0]
            : Stream.of(map.shapes(cell).ways())
                .mapToLong(Way::id)
                .filter(id -> id != Way.NO_ID)
                .distinct()
                .toArray(),
        (roads == null ? page.graph().out() : roads.roads().exits()).arcCount(),
        names(map, page.graph(), ids));
  }

  static CellContents of(ReaderV2 map, LinkedCell linked, Cell cell) {
    CellPage page =
        CellPage.read(
            PageReader.of(cell.page(PageKind.GRAPH)),
            cell.number(),
            Vertex.MAX_CELLS,
            map.summary().weighting());
    RoadCell roads = page.roads();
    return new CellContents(
        linked.junctions().stream().mapToLong(Junction::id).toArray(),
        cell.ways(),
        (roads == null ? page.graph().out() : roads.roads().exits()).arcCount(),
        names(map, page.graph(), cell.border().ids()));
  }

  /**
   * A vertex goes by its junction, by whether it leaves the cell, and by how many such came before
   * it. The number of a text does not last, so there its place must do.
   */
  private static long[] names(ReaderV2 map, CellGraph graph, long[] ids) {
    LongArrayList names = new LongArrayList();
    for (int v = 0; v < graph.size() && (isCut(graph, true, v) || isCut(graph, false, v)); v++) {
      boolean leaves = map.summary().weighting().hasTurns() && isCut(graph, true, v);
      long name =
          HashCommon.murmurHash3(map.idIndex().areTexts() ? Vertex.of(graph.cell(), v) : ids[v])
              + (leaves ? 1 : 0);
      while (names.contains(name)) {
        name += 2;
      }
      names.add(name);
    }
    return names.toLongArray();
  }

  private static boolean isCut(CellGraph graph, boolean out, int v) {
    Adjacency arcs = graph.arcs(out);
    return Arrays.stream(arcs.head(), arcs.firstOut()[v], arcs.firstOut()[v + 1])
        .anyMatch(head -> Vertex.cell(head) != graph.cell());
  }
}
