package cairn.format.pages;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.geo.Box;
import cairn.map.geo.Footprint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A node of the spatial index: a tree of bounding boxes over the cells, in their own order, which
 * keeps neighbours together. The leaves come first, then each level above them, and the root last.
 */
public final class BoxPage {
  /** The boxes on a page. */
  static final int FAN_OUT = 32;

  private BoxPage() {}

  /** Returns all pages of the tree over the given box for each cell. */
  public static List<byte[]> writeTree(List<Footprint> cells) {
    List<byte[]> pages = new ArrayList<>();
    List<Footprint> level = cells;
    do {
      List<Footprint> above = new ArrayList<>();
      for (int first = 0; first < level.size(); first += FAN_OUT) {
        List<Footprint> prints = level.subList(first, Math.min(level.size(), first + FAN_OUT));
        pages.add(write(prints));
        above.add(Footprint.of(prints.stream().map(Footprint::box).reduce(Box.EMPTY, Box::union)));
      }
      level = above;
    } while (level.size() > 1);
    return pages;
  }

  /** Returns the first page of each level, from the leaves to the root. */
  static int[] levelStarts(int cellCount) {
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

  public static Footprint[] read(PageReader page) {
    long[] south = page.column();
    long[] height = page.column(south.length);
    long[] west = page.column(south.length);
    long[] width = page.column(south.length);
    Footprint[] prints = new Footprint[PageReader.below(south.length, FAN_OUT + 1)];
    int side = page.hasMore() ? Footprint.SIDE : 0;
    int[] rows = side == 0 ? new int[0] : page.ints(side * prints.length, 1 << side);
    Arrays.setAll(
        prints,
        i ->
            new Footprint(
                new Box((int) south[i], (int) (south[i] + height[i]), (int) west[i], width[i]),
                Arrays.copyOfRange(rows, side * i, side * (i + 1))));
    return prints;
  }

  static int bytes(Footprint[] prints) {
    return 16 + prints.length * (76 + 4 * (prints.length == 0 ? 0 : prints[0].rows().length));
  }

  private static byte[] write(List<Footprint> prints) {
    List<Box> boxes = prints.stream().map(Footprint::box).collect(Collectors.toList());
    int[] rows = prints.stream().flatMapToInt(print -> Arrays.stream(print.rows())).toArray();
    PageWriter page =
        new PageWriter()
            .column(boxes.stream().mapToLong(Box::south).toArray())
            .column(boxes.stream().mapToLong(box -> (long) box.north() - box.south()).toArray())
            .column(boxes.stream().mapToLong(Box::west).toArray())
            .column(boxes.stream().mapToLong(Box::width).toArray());
    return (rows.length == 0 ? page : page.ints(rows)).toBytes();
  }
}
