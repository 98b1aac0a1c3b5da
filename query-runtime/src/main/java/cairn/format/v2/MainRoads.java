package cairn.format.v2;

import cairn.format.file.MalformedPageException;
import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * All that a route needs of a cell that it crosses on a main shortcut. These are copies: few
 * shortcuts carry most trips, so the pages are small, and one block of flash serves many cells.
 *
 * @param paths of the main shortcuts; without roads, the heads of main cut arcs are listed too
 * @param labels without roads, the stored id of each listed vertex; with them, a {@link #label} for
 *     each arc of the paths
 * @param cutArcs with roads: the tail, the head and the direction of each main cut arc whose edge
 *     the cell owns
 * @param shapes of the edges on all those
 * @param centiseconds of each direction of those edges
 * @param centimetres of each of them
 */
public record MainRoads(
    ShortcutPaths paths,
    long[] labels,
    int[] cutArcs,
    Shapes shapes,
    int[] centiseconds,
    int[] centimetres) {
  private static final int[] NO_VALUES = {};

  /** Those of a cell that has none, whose page is empty. */
  static final MainRoads NONE = ofIds(ShortcutPaths.NONE, new long[0]);

  public static MainRoads ofIds(ShortcutPaths paths, long[] ids) {
    return new MainRoads(paths, ids, NO_VALUES, Shapes.NONE, NO_VALUES, NO_VALUES);
  }

  /** Packs a direction of an edge, or -1, with the time of the turn before it. */
  public static long label(int direction, int turnCentiseconds) {
    return ((long) turnCentiseconds << 32) | (direction + 1);
  }

  static int direction(long label) {
    return (int) label - 1;
  }

  static int turnCentiseconds(long label) {
    return (int) (label >> 32);
  }

  public byte[] toPage(int cell, boolean roads) {
    PageWriter page = paths.write(new PageWriter(), cell);
    if (!roads) {
      return page.zigzagDeltas(labels).toBytes();
    }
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
        .column(Arrays.stream(labels).map(MainRoads::turnCentiseconds).toArray());
    for (int end = 0; end <= 1; end++) {
      VertexColumns.write(page, field(end), cell);
    }
    page.ints(field(2)).ints(centimetres);
    long[] ahead = new long[centimetres.length];
    long[] back = new long[centimetres.length];
    Arrays.setAll(ahead, edge -> centiseconds[2 * edge]);
    Arrays.setAll(back, edge -> Numbers.zigzag(centiseconds[2 * edge + 1] - ahead[edge]));
    return ShapesPage.write(page.column(ahead).column(back), shapes).toBytes();
  }

  static MainRoads read(PageReader page, int cell, int cellCount, boolean roads) {
    if (!page.hasMore()) {
      return NONE;
    }
    ShortcutPaths paths = ShortcutPaths.read(page, cell, cellCount);
    if (!roads) {
      long[] ids = page.zigzagDeltas();
      MalformedPageException.check(ids.length == paths.vertices().length, "a vertex has no id");
      return ofIds(paths, ids);
    }
    int[] directions = page.ints(paths.head().length, Integer.MAX_VALUE);
    int[] turns = page.ints(directions.length, Integer.MAX_VALUE);
    long[] labels = new long[directions.length];
    int greatest = -1;
    int[] last = new int[paths.vertices().length];
    for (int arc = 0; arc < labels.length; arc++) {
      int to = paths.head()[arc];
      last[to] = directions[arc] == 0 ? last[to] : directions[arc] - 2;
      labels[arc] = label(last[to], turns[arc]);
      greatest = Math.max(greatest, last[to]);
    }
    int[] tails = VertexColumns.read(page, cell, cellCount);
    int[] heads = VertexColumns.read(page, cell, cellCount);
    int[] along = page.ints(tails.length, Integer.MAX_VALUE);
    for (int direction : along) {
      greatest = Math.max(greatest, direction);
    }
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
    Shapes shapes = ShapesPage.read(page);
    MalformedPageException.check(shapes.size() == centimetres.length, "an edge has no line");
    MalformedPageException.check(greatest < centiseconds.length, "an arc has no edge");
    return new MainRoads(paths, labels, cutArcs, shapes, centiseconds, centimetres);
  }

  /** Returns the direction along a cut arc, or -1 if it is not here. */
  int cutDirection(int tail, int head) {
    for (int at = 0; at < cutArcs.length; at += 3) {
      if (cutArcs[at] == tail && cutArcs[at + 1] == head) {
        return cutArcs[at + 2];
      }
    }
    return -1;
  }

  int bytes() {
    return labels.length + cutArcs.length == 0
        ? 0
        : 100
            + paths.bytes()
            + 8 * labels.length
            + 4 * cutArcs.length
            + 12 * centimetres.length
            + (shapes.size() == 0 ? 0 : shapes.bytes());
  }

  private int[] field(int offset) {
    return IntStream.range(0, cutArcs.length / 3).map(arc -> cutArcs[3 * arc + offset]).toArray();
  }
}
