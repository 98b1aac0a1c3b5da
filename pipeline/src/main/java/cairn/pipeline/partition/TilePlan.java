package cairn.pipeline.partition;

import cairn.graph.ArcList;
import cairn.graph.CellGraph;
import cairn.graph.Vertex;
import cairn.pipeline.graph.Grouping;
import cairn.pipeline.model.Arcs;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a tile falls into cells.
 *
 * @param graph the tile
 * @param cells each cell's vertices, as places in the tile: its border first, each part by id
 * @param borderCounts how many of each cell's vertices are its border
 */
record TilePlan(TileGraph graph, int[][] cells, int[] borderCounts) implements Serializable {
  static TilePlan grow(TileGraph graph, int cellSize, int regionCells) {
    CoarseGraph vertices = undirected(graph);
    Grouping grown = GreedyMerging.grow(vertices, cellSize);
    boolean[] border = border(graph, grown.groupOf());
    boolean[] open = new boolean[grown.count()];
    for (int v = 0; v < border.length; v++) {
      open[grown.groupOf()[v]] |= border[v];
    }
    // Whole components that are smaller than a cell share one.
    Grouping pooled = grown.then(vertices.contract(grown).pool(cellSize, cell -> !open[cell]));
    int[] order = Regions.arrange(vertices.contract(pooled), regionCells);
    int[] number = new int[pooled.count()];
    IntStream.range(0, order.length)
        .filter(cell -> order[cell] != Regions.EMPTY)
        .forEach(cell -> number[order[cell]] = cell);
    return of(graph, pooled.then(new Grouping(number, order.length)));
  }

  /** Keeps the cells that vertices had; a negative number marks a new vertex. */
  static TilePlan regrow(
      TileGraph graph, int[] kept, int cellCount, int cellSize, int regionCells) {
    boolean anyNew = Arrays.stream(kept).anyMatch(cell -> cell < 0);
    return of(
        graph,
        anyNew
            ? CellRepair.of(undirected(graph), kept, cellCount, cellSize, regionCells)
            : new Grouping(kept, cellCount));
  }

  private static TilePlan of(TileGraph graph, Grouping grouping) {
    boolean[] border = border(graph, grouping.groupOf());
    int[][] cells = grouping.members();
    int[] borderCounts = new int[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      int[] own = cells[cell];
      int[] rim = Arrays.stream(own).filter(v -> border[v]).toArray();
      borderCounts[cell] = rim.length;
      cells[cell] =
          IntStream.concat(Arrays.stream(rim), Arrays.stream(own).filter(v -> !border[v]))
              .toArray();
    }
    return new TilePlan(graph, cells, borderCounts);
  }

  /** Returns the new number of the vertex at each place in the tile. */
  int[] numbering(int firstCell) {
    int[] vertexAt = new int[graph.size()];
    for (int cell = 0; cell < cells.length; cell++) {
      for (int local = 0; local < cells[cell].length; local++) {
        vertexAt[cells[cell][local]] = Vertex.of(firstCell + cell, local);
      }
    }
    return vertexAt;
  }

  /** Builds the cells, given the new numbers of the arcs' ends in other tiles. */
  Tile build(int firstCell, Int2IntOpenHashMap foreignVertex) {
    int[] vertexAt = numbering(firstCell);
    ArcList[] out = new ArcList[cells.length];
    ArcList[] in = new ArcList[cells.length];
    Arrays.setAll(out, cell -> new ArcList(3 * cells[cell].length));
    Arrays.setAll(in, cell -> new ArcList(3 * cells[cell].length));
    Arcs arcs = graph.arcs();
    for (int arc = 0; arc < arcs.count(); arc++) {
      int from = arcs.tail(arc);
      int to = arcs.head(arc);
      int tail = from < 0 ? foreignVertex.get(~from) : vertexAt[from];
      int head = to < 0 ? foreignVertex.get(~to) : vertexAt[to];
      if (from >= 0) {
        out[Vertex.cell(tail) - firstCell].add(Vertex.local(tail), head, arcs.length(arc));
      }
      if (to >= 0) {
        in[Vertex.cell(head) - firstCell].add(Vertex.local(head), tail, arcs.length(arc));
      }
    }
    List<Cell> built = new ArrayList<>();
    for (int cell = 0; cell < cells.length; cell++) {
      int size = cells[cell].length;
      CellGraph own =
          new CellGraph(firstCell + cell, out[cell].byTail(size), in[cell].byTail(size));
      built.add(Cell.of(own, borderCounts[cell], graph.vertices().select(cells[cell])));
    }
    return new Tile(built);
  }

  private static CoarseGraph undirected(TileGraph graph) {
    Arcs arcs = graph.arcs();
    ArcList edges = new ArcList(2 * arcs.count());
    for (int arc = 0; arc < arcs.count(); arc++) {
      if (arcs.tail(arc) >= 0 && arcs.head(arc) >= 0) {
        edges.add(arcs.tail(arc), arcs.head(arc), 1);
        edges.add(arcs.head(arc), arcs.tail(arc), 1);
      }
    }
    int[] size = new int[graph.size()];
    Arrays.fill(size, 1);
    return new CoarseGraph(size, edges.byTail(size.length));
  }

  private static boolean[] border(TileGraph graph, int[] cellOf) {
    boolean[] border = new boolean[graph.size()];
    Arcs arcs = graph.arcs();
    for (int arc = 0; arc < arcs.count(); arc++) {
      int low = Math.min(arcs.tail(arc), arcs.head(arc));
      int high = Math.max(arcs.tail(arc), arcs.head(arc));
      if (low < 0) {
        border[high] = true;
      } else if (cellOf[low] != cellOf[high]) {
        border[low] = true;
        border[high] = true;
      }
    }
    return border;
  }
}
