package cairn.format.pages;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.geo.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A node of the spatial index: a tree of bounding boxes over the cells, in their own order, which
 * keeps neighbours together. The leaves come first, then each level above them, and the root last.
 */
public final class BoxPage {
  /** The boxes on a page. */
  public static final int FAN_OUT = 32;

  private BoxPage() {}

  /** Returns all pages of the tree over the given box for each cell. */
  public static List<byte[]> writeTree(List<Box> cells) {
    List<byte[]> pages = new ArrayList<>();
    List<Box> level = cells;
    do {
      List<Box> above = new ArrayList<>();
      for (int first = 0; first < level.size(); first += FAN_OUT) {
        List<Box> boxes = level.subList(first, Math.min(level.size(), first + FAN_OUT));
        pages.add(write(boxes));
        above.add(boxes.stream().reduce(Box.EMPTY, Box::union));
      }
      level = above;
    } while (level.size() > 1);
    return pages;
  }

  /** Returns the first page of each level, from the leaves to the root. */
  public static int[] levelStarts(int cellCount) {
    Numbers starts = new Numbers();
    int pages = cellCount;
    int start = 0;
    do {
      starts.add(start);
      pages = (pages + FAN_OUT - 1) / FAN_OUT;
      start += pages;
    } while (pages > 1);
    return Arrays.stream(starts.toArray()).mapToInt(first -> (int) first).toArray();
  }

  public static Box[] read(PageReader page) {
    long[] south = page.column();
    long[] height = page.column(south.length);
    long[] west = page.column(south.length);
    long[] width = page.column(south.length);
    Box[] boxes = new Box[PageReader.below(south.length, FAN_OUT + 1)];
    Arrays.setAll(
        boxes, i -> new Box((int) south[i], (int) (south[i] + height[i]), (int) west[i], width[i]));
    return boxes;
  }

  private static byte[] write(List<Box> boxes) {
    return new PageWriter()
        .column(boxes.stream().mapToLong(Box::south).toArray())
        .column(boxes.stream().mapToLong(box -> (long) box.north() - box.south()).toArray())
        .column(boxes.stream().mapToLong(Box::west).toArray())
        .column(boxes.stream().mapToLong(Box::width).toArray())
        .toBytes();
  }
}
