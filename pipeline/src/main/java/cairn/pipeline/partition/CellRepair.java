package cairn.pipeline.partition;

import cairn.graph.Adjacency;
import cairn.pipeline.graph.Grouping;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Fits a tile's new vertices into the cells that its other vertices already have. */
final class CellRepair {
  private final Adjacency edges;
  private final int[] cellOf;
  private final IntArrayList sizes;
  private final int cellSize;
  private final int regionCells;

  private CellRepair(Adjacency edges, int[] cellOf, int cellCount, int cellSize, int regionCells) {
    this.edges = edges;
    this.cellOf = cellOf;
    this.cellSize = cellSize;
    this.regionCells = regionCells;
    sizes = new IntArrayList(new int[cellCount]);
    Arrays.stream(cellOf).filter(cell -> cell >= 0).forEach(cell -> sizes.elements()[cell]++);
  }

  /**
   * Returns every vertex's cell.
   *
   * @param kept each vertex's cell within the tile, or a negative number for a new vertex
   */
  static Grouping of(CoarseGraph graph, int[] kept, int cellCount, int cellSize, int regionCells) {
    CellRepair repair =
        new CellRepair(graph.edges(), kept.clone(), cellCount, cellSize, regionCells);
    int[] fresh = IntStream.range(0, kept.length).filter(v -> kept[v] < 0).toArray();
    for (int v : fresh) {
      if (repair.cellOf[v] < 0 && repair.roomyNeighbour(v) >= 0) {
        repair.flood(v, repair.roomyNeighbour(v));
      }
    }
    int pool = -1;
    for (int v : fresh) {
      if (repair.cellOf[v] < 0) {
        int near = repair.neighbourCells(v).findFirst().orElse(-1);
        if (near < 0 && (pool < 0 || repair.sizes.getInt(pool) >= cellSize / 2)) {
          pool = repair.emptyCell(0);
        }
        repair.flood(v, near < 0 ? pool : repair.emptyCell(near));
      }
    }
    return new Grouping(repair.cellOf, repair.sizes.size());
  }

  private IntStream neighbourCells(int v) {
    return Arrays.stream(edges.head(), edges.firstOut()[v], edges.firstOut()[v + 1])
        .map(w -> cellOf[w])
        .filter(cell -> cell >= 0);
  }

  private int roomyNeighbour(int v) {
    return neighbourCells(v).filter(cell -> sizes.getInt(cell) < cellSize).findFirst().orElse(-1);
  }

  /** Looks in the same region first. Only a tile with no empty cell at all gets another region. */
  private int emptyCell(int near) {
    int start = near - near % regionCells;
    for (int i = 0; i < sizes.size(); i++) {
      if (sizes.getInt((start + i) % sizes.size()) == 0) {
        return (start + i) % sizes.size();
      }
    }
    sizes.size(sizes.size() + regionCells);
    return sizes.size() - regionCells;
  }

  /** Gives a cell the new vertices around one, nearest first, while it has room. */
  private void flood(int start, int cell) {
    IntArrayList queue = IntArrayList.of(start);
    for (int i = 0; i < queue.size() && sizes.getInt(cell) < cellSize; i++) {
      int v = queue.getInt(i);
      if (cellOf[v] < 0) {
        cellOf[v] = cell;
        sizes.elements()[cell]++;
        queue.addElements(
            queue.size(),
            edges.head(),
            edges.firstOut()[v],
            edges.firstOut()[v + 1] - edges.firstOut()[v]);
      }
    }
  }
}
