package cairn.format.v2;

import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.graph.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The nested partition, as the parent of each cell and then of each part, on as many pages as that
 * takes. A last page has the build's tiles, for the next build.
 */
public final class PartitionPage {
  /** The parents on a page. */
  static final int CAPACITY = 4096;

  private PartitionPage() {}

  public static byte[][] toPages(int[] ofCell, int[] ofPart, int[] firstCell, int[] firstPart) {
    long[] all =
        IntStream.concat(Arrays.stream(ofCell), Arrays.stream(ofPart)).asLongStream().toArray();
    List<byte[]> pages = new ArrayList<>();
    for (int first = 0; first < all.length; first += CAPACITY) {
      pages.add(
          new PageWriter()
              .zigzagDeltas(Arrays.copyOfRange(all, first, Math.min(all.length, first + CAPACITY)))
              .toBytes());
    }
    pages.add(new PageWriter().ints(firstCell).ints(firstPart).toBytes());
    return pages.toArray(new byte[0][]);
  }

  static int[] readParents(PageReader page, int partCount) {
    return Arrays.stream(page.zigzagDeltas())
        .mapToInt(parent -> PageReader.below(parent + 1, partCount + 1) - 1)
        .toArray();
  }

  /**
   * Returns the first cell of each tile, and the first part; each list ends with the first that is
   * in no tile.
   */
  static int[][] readTiles(PageReader page) {
    int[] firstCell = page.ints(Vertex.MAX_CELLS);
    return new int[][] {firstCell, page.ints(firstCell.length, Integer.MAX_VALUE)};
  }
}
