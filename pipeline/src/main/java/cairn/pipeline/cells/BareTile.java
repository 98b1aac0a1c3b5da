package cairn.pipeline.cells;

import cairn.format.pages.CoordinatePage;
import cairn.format.pages.IdPage;
import cairn.format.pages.PageKind;
import cairn.format.v2.CellPage;
import cairn.map.geo.Box;
import cairn.map.geo.Footprint;
import cairn.map.geo.Line;
import cairn.map.graph.ArcList;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import cairn.map.road.RoadTraits;
import cairn.pipeline.graph.Grouping;
import cairn.pipeline.graph.NestedPartition;
import cairn.pipeline.model.Arcs;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.partition.TileGraph;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The cells of a tile that has no roads, before the vertices of other tiles have their numbers.
 *
 * @param graph the tile
 * @param cells each cell's vertices, as places in the tile: its border first, each part by id
 * @param borderCounts how many of each cell's vertices are its border
 */
record BareTile(TileGraph graph, int[][] cells, int[] borderCounts)
    implements DraftTile, Serializable {
  /**
   * What is known of the arcs' ends in other tiles, by index.
   *
   * @param vertex each one's number
   * @param latitude where it lies
   * @param longitude likewise
   */
  record Foreign(
      Int2IntOpenHashMap vertex, Int2IntOpenHashMap latitude, Int2IntOpenHashMap longitude)
      implements Serializable {}

  static BareTile of(TileGraph graph, NestedPartition plan) {
    boolean[] border = new boolean[graph.size()];
    Arcs arcs = graph.arcs();
    for (int arc = 0; arc < arcs.count(); arc++) {
      int low = Math.min(arcs.tail(arc), arcs.head(arc));
      int high = Math.max(arcs.tail(arc), arcs.head(arc));
      if (low < 0 || plan.leafOf()[low] != plan.leafOf()[high]) {
        border[low < 0 ? high : low] = true;
        border[high] = true;
      }
    }
    int[][] cells = new Grouping(plan.leafOf(), plan.parentOfLeaf().length).members();
    int[] borderCounts = new int[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      int[] rim = Arrays.stream(cells[cell]).filter(v -> border[v]).toArray();
      borderCounts[cell] = rim.length;
      cells[cell] =
          IntStream.concat(Arrays.stream(rim), Arrays.stream(cells[cell]).filter(v -> !border[v]))
              .toArray();
    }
    return new BareTile(graph, cells, borderCounts);
  }

  @Override
  public int[] numbering(int firstCell) {
    int[] vertexAt = new int[graph.size()];
    for (int cell = 0; cell < cells.length; cell++) {
      for (int local = 0; local < cells[cell].length; local++) {
        vertexAt[cells[cell][local]] = Vertex.of(firstCell + cell, local);
      }
    }
    return vertexAt;
  }

  Tile build(int firstCell, int[] parents, Foreign foreign) {
    int[] vertexAt = numbering(firstCell);
    ArcList[] out = new ArcList[cells.length];
    ArcList[] in = new ArcList[cells.length];
    Box[] reach = new Box[cells.length];
    Arrays.setAll(out, cell -> new ArcList(3 * cells[cell].length));
    Arrays.setAll(in, cell -> new ArcList(3 * cells[cell].length));
    Arrays.fill(reach, Box.EMPTY);
    Arcs arcs = graph.arcs();
    for (int arc = 0; arc < arcs.count(); arc++) {
      int from = arcs.tail(arc);
      int to = arcs.head(arc);
      int tail = from < 0 ? foreign.vertex.get(~from) : vertexAt[from];
      int head = to < 0 ? foreign.vertex.get(~to) : vertexAt[to];
      if (from >= 0) {
        out[Vertex.cell(tail) - firstCell].add(Vertex.local(tail), head, arcs.length(arc));
      }
      if (to >= 0) {
        in[Vertex.cell(head) - firstCell].add(Vertex.local(head), tail, arcs.length(arc));
      }
      if (from >= 0 && Vertex.cell(tail) != Vertex.cell(head)) {
        int north = to < 0 ? foreign.latitude.get(~to) : graph.vertices().latitude()[to];
        int east = to < 0 ? foreign.longitude.get(~to) : graph.vertices().longitude()[to];
        reach[Vertex.cell(tail) - firstCell] =
            reach[Vertex.cell(tail) - firstCell].union(new Box(north, north, east, 0));
      }
    }
    List<Cell> built = new ArrayList<>();
    for (int cell = 0; cell < cells.length; cell++) {
      int size = cells[cell].length;
      built.add(
          cell(
              new CellGraph(firstCell + cell, out[cell].byTail(size), in[cell].byTail(size)),
              graph.vertices().select(cells[cell]),
              borderCounts[cell],
              parents[firstCell + cell],
              reach[cell]));
    }
    return new Tile(built);
  }

  /** Encodes a cell, given the box of the heads of its cut arcs. */
  static Cell cell(CellGraph arcs, VertexBlock vertices, int borderCount, int parent, Box reach) {
    Line places = new Line(vertices.latitude(), vertices.longitude());

    return new Cell(
        arcs.cell(),
        arcs.size(),
        CellShortcuts.of(arcs, borderCount, null),
        vertices.select(IntStream.range(0, borderCount).toArray()),
        Footprint.of(places.box().union(reach).hull()),
        new long[0],
        RoadTraits.NONE,
        Map.of(
            PageKind.GRAPH,
            CellPage.write(parent, arcs),
            PageKind.IDS,
            IdPage.write(vertices.ids(), borderCount),
            PageKind.COORDINATES,
            CoordinatePage.write(places)));
  }
}
