package cairn.pipeline.partition;

import cairn.pipeline.graph.Grouping;
import java.util.Arrays;

/**
 * Groups cells into regions. Every region takes the same number of cell numbers, so a cell's region
 * is its high bits, and a cell that is added later renumbers no other.
 */
final class Regions {
  /** Stands for a cell number that no vertex has. */
  static final int EMPTY = -1;

  private Regions() {}

  /** Returns, for each cell number in turn, the node that gets it, or {@link #EMPTY}. */
  static int[] arrange(CoarseGraph cells, int regionCells) {
    int[] ones = new int[cells.nodeCount()];
    Arrays.fill(ones, 1);
    CoarseGraph counted = new CoarseGraph(ones, cells.edges());
    Grouping grown = GreedyMerging.grow(counted, regionCells);
    CoarseGraph pieces = counted.contract(grown);
    Grouping regions =
        grown.then(pieces.pool(regionCells, piece -> pieces.size()[piece] <= regionCells / 8));
    int[] regionRank =
        Grouping.ranking(counted.contract(regions).localOrder(regionCells)).groupOf();
    int[] slots = new int[regions.count() * regionCells];
    Arrays.fill(slots, EMPTY);
    int[] filled = new int[regions.count()];
    for (int cell : counted.localOrder(1)) {
      int region = regionRank[regions.groupOf()[cell]];
      slots[region * regionCells + filled[region]++] = cell;
    }
    return slots;
  }
}
