package cairn.pipeline.components;

import cairn.pipeline.cells.Cell;
import cairn.pipeline.cells.Tile;
import cairn.pipeline.graph.UnionFind;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A tile, contracted to the pieces that are connected within it. A piece is named by its first
 * cell.
 *
 * @param pieceOfCell for each of the tile's cells, its piece
 * @param cellSizes for each, its vertices
 * @param crossings for each pair of cells with an arc between two tiles, our side's piece
 */
record Fragments(int[] pieceOfCell, int[] cellSizes, Map<Long, Long> crossings)
    implements Serializable {
  static Fragments of(Tile tile) {
    int first = tile.firstCell();
    UnionFind pieces = new UnionFind(tile.cells().size());
    Map<Long, Long> crossings = new HashMap<>();
    for (Cell cell : tile.cells()) {
      for (int other : cell.neighbours()) {
        if (tile.holds(other)) {
          pieces.union(cell.number() - first, other - first);
        } else {
          crossings.put(pair(cell.number(), other), (long) cell.number());
        }
      }
    }
    int[] pieceOfCell = new int[tile.cells().size()];
    Arrays.setAll(pieceOfCell, cell -> first + pieces.find(cell));
    crossings.replaceAll((pair, cell) -> (long) pieceOfCell[(int) (cell - first)]);
    return new Fragments(
        pieceOfCell, tile.cells().stream().mapToInt(Cell::size).toArray(), crossings);
  }

  /** Names a pair of cells in the same way from either side. */
  private static long pair(int a, int b) {
    return ((long) Math.min(a, b) << 32) | Math.max(a, b);
  }
}
