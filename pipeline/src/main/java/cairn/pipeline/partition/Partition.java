package cairn.pipeline.partition;

import cairn.io.BadInputException;
import cairn.map.graph.Vertex;
import cairn.pipeline.graph.NestedPartition;
import cairn.pipeline.spark.Rdds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The nested partition of a whole map. Each tile has a run of cells and a run of parts, whose last
 * holds the whole tile. The parts above the tiles come last.
 *
 * @param firstCell of each tile, and then the number of cells
 * @param firstPart of each tile, and then the first part above the tiles
 * @param parentOfCell each cell's part
 * @param parentOfPart each part's, or -1 for the root
 */
public record Partition(int[] firstCell, int[] firstPart, int[] parentOfCell, int[] parentOfPart)
    implements Serializable {
  /** Joins the partitions of the tiles under that of the whole. */
  public static Partition of(Tiling tiling, List<NestedPartition> tiles) {
    int[] firstCell = Rdds.offsets(tiles.stream().map(tile -> tile.parentOfLeaf().length).toList());
    int[] firstPart = Rdds.offsets(tiles.stream().map(tile -> tile.parentOfPart().length).toList());
    checkCells(firstCell[tiles.size()]);
    IntUnaryOperator above = part -> part < 0 ? -1 : firstPart[tiles.size()] + part;
    IntArrayList ofCell = new IntArrayList();
    IntArrayList ofPart = new IntArrayList();
    for (int tile = 0; tile < tiles.size(); tile++) {
      for (int part : tiles.get(tile).parentOfLeaf()) {
        ofCell.add(firstPart[tile] + part);
      }
      for (int part : tiles.get(tile).parentOfPart()) {
        ofPart.add(
            part < 0 ? above.applyAsInt(tiling.parentOfTile()[tile]) : firstPart[tile] + part);
      }
    }
    Arrays.stream(tiling.parentOfPart()).map(above).forEach(ofPart::add);
    return new Partition(firstCell, firstPart, ofCell.toIntArray(), ofPart.toIntArray());
  }

  static int checkCells(int count) {
    if (count >= Vertex.MAX_CELLS) {
      throw new BadInputException(
          "the network needs over " + Vertex.MAX_CELLS + " cells; build it as several maps");
    }
    return count;
  }

  /** Returns the run that a number lies in, given where each starts. */
  public static int runOf(int[] first, int number) {
    int found = Arrays.binarySearch(first, number);
    return found >= 0 ? found : -found - 2;
  }

  public int tileCount() {
    return firstCell.length - 1;
  }

  public int cellCount() {
    return parentOfCell.length;
  }

  /** Returns one tile's share, numbered from zero, without its vertices. */
  public NestedPartition ofTile(int tile) {
    int first = firstPart[tile];
    int end = firstPart[tile + 1];
    return new NestedPartition(
        new int[0],
        Arrays.stream(parentOfCell, firstCell[tile], firstCell[tile + 1])
            .map(part -> part - first)
            .toArray(),
        Arrays.stream(parentOfPart, first, end)
            .map(part -> part < 0 || part >= end ? -1 : part - first)
            .toArray());
  }
}
