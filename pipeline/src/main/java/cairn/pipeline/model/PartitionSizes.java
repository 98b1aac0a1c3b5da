package cairn.pipeline.model;

import cairn.map.graph.Vertex;
import cairn.pipeline.spark.Blocks;
import java.io.Serializable;

/**
 * The sizes of the pieces that a build works in. Tests shrink them to spread a small graph widely.
 *
 * @param splitBytes how much of an input file one task parses; the map does not depend on it
 * @param tileSize the most vertices that one task should hold
 * @param cellSize the most vertices in a cell
 * @param levelBits each level's parts may be two to this power times as large as the last level's
 */
public record PartitionSizes(long splitBytes, int tileSize, int cellSize, int levelBits)
    implements Serializable {
  public static final PartitionSizes DEFAULT =
      new PartitionSizes(32 << 20, 1 << 18, Vertex.MAX_CELL_SIZE, 3);

  private static final int FEWEST_CELLS = 32;

  /** Landmarks are border vertices, so a small graph gets small cells, and borders to spare. */
  public int cellSizeFor(long vertexCount) {
    return (int) Math.max(1, Math.min(cellSize, vertexCount / FEWEST_CELLS));
  }

  /** Returns the size from which an island spans so many parts that their borders stand for it. */
  public long vastSize() {
    return 4L * tileSize;
  }

  public Blocks blocksOf(int vertexCount) {
    return new Blocks(vertexCount, tileSize);
  }
}
