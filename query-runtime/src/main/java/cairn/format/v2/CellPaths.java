package cairn.format.v2;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.format.pages.IdPage;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * All that a route needs of a cell that it only crosses, but for the shapes of its main roads.
 *
 * @param paths of its shortcuts; every border vertex is listed
 * @param labels without roads, the stored id of each listed vertex; with them, a {@link #label} for
 *     each arc of the paths
 * @param cutArcs with roads: the tail, the head and the main direction of each cut arc whose edge
 *     the cell owns; of parallel arcs, only the shortest
 * @param centiseconds of each direction of the main roads
 * @param centimetres of each of them
 */
public record CellPaths(
    ShortcutPaths paths, long[] labels, int[] cutArcs, int[] centiseconds, int[] centimetres) {
  private static final int[] NONE = {};

  public static CellPaths ofIds(ShortcutPaths paths, long[] ids) {
    return new CellPaths(paths, ids, NONE, NONE, NONE);
  }

  /** Packs a direction of a main road, or -1, with the time of the turn before it. */
  public static long label(int direction, int turnCentiseconds) {
    return ((long) turnCentiseconds << 32) | (direction + 1);
  }

  static int direction(long label) {
    return (int) label - 1;
  }

  static int turnCentiseconds(long label) {
    return (int) (label >> 32);
  }

  public byte[] writeWithIds(int cell, int borderCount) {
    return IdPage.write(paths.write(new PageWriter(), cell), labels, borderCount).toBytes();
  }

  public byte[] writeWithRoads(int cell) {
    PageWriter page = paths.write(new PageWriter(), cell);
    Numbers directions = new Numbers();
    // Where turns count, all arcs into a vertex run along one direction, which is so stored once.
    int[] last = new int[paths.vertices().length];
    Arrays.fill(last, -2);
    for (int arc = 0; arc < labels.length; arc++) {
      int to = paths.head()[arc];
      directions.add(direction(labels[arc]) == last[to] ? 0 : direction(labels[arc]) + 2);
      last[to] = direction(labels[arc]);
    }
    page.column(directions)
        .column(Arrays.stream(labels).map(CellPaths::turnCentiseconds).toArray());
    for (int end = 0; end <= 1; end++) {
      VertexColumns.write(page, field(end), cell);
    }
    page.ints(field(2)).ints(centimetres);
    long[] ahead = new long[centimetres.length];
    long[] back = new long[centimetres.length];
    Arrays.setAll(ahead, edge -> centiseconds[2 * edge]);
    Arrays.setAll(back, edge -> Numbers.zigzag(centiseconds[2 * edge + 1] - ahead[edge]));
    return page.column(ahead).column(back).toBytes();
  }

  static CellPaths read(PageReader page, int cell, int cellCount, boolean roads) {
    ShortcutPaths paths = ShortcutPaths.read(page, cell, cellCount);
    if (!roads) {
      return ofIds(paths, IdPage.read(page));
    }
    int[] directions = page.ints(paths.head().length, Integer.MAX_VALUE);
    int[] turns = page.ints(directions.length, Integer.MAX_VALUE);
    long[] labels = new long[directions.length];
    int[] last = new int[paths.vertices().length];
    for (int arc = 0; arc < labels.length; arc++) {
      int to = paths.head()[arc];
      last[to] = directions[arc] == 0 ? last[to] : directions[arc] - 2;
      labels[arc] = label(last[to], turns[arc]);
    }
    int[] tails = VertexColumns.read(page, cell, cellCount);
    int[] heads = VertexColumns.read(page, cell, cellCount);
    int[] along = page.ints(tails.length, Integer.MAX_VALUE);
    int[] cutArcs = new int[3 * tails.length];
    Arrays.setAll(cutArcs, i -> (i % 3 == 0 ? tails : i % 3 == 1 ? heads : along)[i / 3]);
    int[] centimetres = page.ints(Integer.MAX_VALUE);
    long[] ahead = page.column(centimetres.length);
    long[] back = page.column(centimetres.length);
    int[] centiseconds = new int[2 * centimetres.length];
    Arrays.setAll(
        centiseconds,
        d ->
            PageReader.below(
                ahead[d / 2] + d % 2 * Numbers.unzigzag(back[d / 2]), Integer.MAX_VALUE));
    return new CellPaths(paths, labels, cutArcs, centiseconds, centimetres);
  }

  /** Returns the main direction along a cut arc, or -1 if the other cell owns its edge. */
  int cutDirection(int tail, int head) {
    for (int at = 0; at < cutArcs.length; at += 3) {
      if (cutArcs[at] == tail && cutArcs[at + 1] == head) {
        return cutArcs[at + 2];
      }
    }
    return -1;
  }

  int bytes() {
    return 100 + paths.bytes() + 8 * labels.length + 4 * cutArcs.length + 12 * centimetres.length;
  }

  private int[] field(int offset) {
    return IntStream.range(0, cutArcs.length / 3).map(arc -> cutArcs[3 * arc + offset]).toArray();
  }
}
