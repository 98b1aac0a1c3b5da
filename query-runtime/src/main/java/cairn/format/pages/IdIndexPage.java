package cairn.format.pages;

import static cairn.format.file.MalformedPageException.check;
import static cairn.format.file.PageReader.below;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import java.util.Arrays;

/**
 * A stretch of all ids, in order, with the cell of each. Neighbouring ids tend to share a cell, so
 * cells are stored by the run.
 *
 * @param ids one or more ids, rising
 * @param cells the cell of each
 */
public record IdIndexPage(long[] ids, int[] cells) {
  /** The most ids on one page. */
  public static final int CAPACITY = 256;

  /** Cuts a longer stretch of an index into pages. */
  public static byte[][] toPages(long[] ids, int[] cells) {
    byte[][] pages = new byte[(ids.length + CAPACITY - 1) / CAPACITY][];
    for (int page = 0; page < pages.length; page++) {
      int start = page * CAPACITY;
      int end = Math.min(ids.length, start + CAPACITY);
      pages[page] =
          new IdIndexPage(
                  Arrays.copyOfRange(ids, start, end), Arrays.copyOfRange(cells, start, end))
              .toPage();
    }
    return pages;
  }

  /** Returns the heap that this takes. */
  public int bytes() {
    return 56 + 12 * ids.length;
  }

  public long lastId() {
    return ids[ids.length - 1];
  }

  public byte[] toPage() {
    Numbers runCells = new Numbers();
    Numbers runLengths = new Numbers();
    int start = 0;
    for (int i = 1; i <= ids.length; i++) {
      if (i == ids.length || cells[i] != cells[start]) {
        runCells.add(cells[start]);
        runLengths.add(i - start);
        start = i;
      }
    }
    return new PageWriter()
        .deltas(ids)
        .zigzagDeltas(runCells.toArray())
        .column(runLengths)
        .toBytes();
  }

  public static IdIndexPage read(PageReader page, int cellCount) {
    long[] ids = page.deltas();
    long[] runCells = page.zigzagDeltas();
    long[] runLengths = page.column(runCells.length);
    int[] cells = new int[ids.length];
    int start = 0;
    for (int run = 0; run < runCells.length; run++) {
      int end = start + below(runLengths[run], ids.length - start + 1);
      Arrays.fill(cells, start, end, below(runCells[run], cellCount));
      start = end;
    }
    check(start == ids.length && start > 0, "an id has no cell");
    return new IdIndexPage(ids, cells);
  }
}
