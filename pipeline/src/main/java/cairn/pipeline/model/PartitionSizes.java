package cairn.pipeline.model;

import cairn.graph.Vertex;
import cairn.pipeline.spark.Blocks;
import java.io.Serializable;

/**
 * The sizes of the pieces that a build works in. Tests shrink them to spread a small graph widely.
 *
 * @param splitBytes how much of an input file one task parses; the map does not depend on it
 * @param tileSize the most vertices that one task should hold
 * @param cellSize the most vertices in a cell
 * @param regionBits a region has up to two to this power of cells
 */
public record PartitionSizes(long splitBytes, int tileSize, int cellSize, int regionBits)
    implements Serializable {
  public static final PartitionSizes DEFAULT =
      new PartitionSizes(32 << 20, 1 << 18, Vertex.MAX_CELL_SIZE, 5);

  private static final int FEWEST_CELLS = 64;

  /** Landmarks are border vertices, so a small graph gets small cells, and borders to spare. */
  public int cellSizeFor(int vertexCount) {
    return Math.max(1, Math.min(cellSize, vertexCount / FEWEST_CELLS));
  }

  /**
   * A graph of few cells gets small regions, since a region takes room for all that it could hold.
   */
  public int regionBitsFor(int vertexCount) {
    return cellSizeFor(vertexCount) < cellSize ? Math.min(regionBits, 2) : regionBits;
  }

  /**
   * Returns the size from which an island spans so many regions that their borders stand for it.
   */
  public long vastSize() {
    return Math.max(4L * tileSize, (8L * cellSize) << regionBits);
  }

  public Blocks blocksOf(int vertexCount) {
    return new Blocks(vertexCount, tileSize);
  }
}
