package cairn.format.v2;

import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.Child;
import cairn.map.graph.Vertex;
import java.util.Arrays;

/**
 * What the shortcuts of a part stand for: paths over its base arcs.
 *
 * @param paths the paths
 * @param childOf for each of their vertices, the {@link Child} that it lies in
 */
public record PartPaths(ShortcutPaths paths, int[] childOf) {
  /** Those of a part that has none, whose page is empty. */
  private static final PartPaths NONE = new PartPaths(ShortcutPaths.NONE, new int[0]);

  /** Returns the child that a listed vertex lies in. */
  public int childAt(int vertex) {
    return childOf[paths.placeOf(vertex)];
  }

  /** Tells whether a shortcut's own path is here. */
  boolean has(int tail, int head) {
    return paths.shortcut(paths.placeOf(tail), paths.placeOf(head)) >= 0;
  }

  /**
   * Returns the places on a shortcut's path, its ends included. Of two opposite shortcuts with one
   * path, only one need be stored.
   */
  public int[] path(int tail, int head) {
    boolean stored = has(tail, head);
    int from = paths.placeOf(stored ? tail : head);
    int[] arcs = paths.follow(from, paths.shortcut(from, paths.placeOf(stored ? head : tail)));
    int[] places = new int[arcs.length + 1];
    for (int i = 0; i < places.length; i++) {
      places[stored ? i : arcs.length - i] = i == 0 ? from : paths.head()[arcs[i - 1]];
    }
    return places;
  }

  public byte[] toPage() {
    if (childOf.length == 0) {
      return new byte[0];
    }
    int nearCell = Vertex.cell(paths.vertices()[0]);
    PageWriter page = paths.write(new PageWriter().column(nearCell), nearCell);
    // A vertex's own cell is known, and stands as -1.
    return page.zigzagDeltas(
            Arrays.stream(childOf)
                .mapToLong(child -> Child.isCell(child) ? -1 : Child.part(child))
                .toArray())
        .toBytes();
  }

  public static PartPaths read(PageReader page, int part, int cellCount) {
    if (!page.hasMore()) {
      return NONE;
    }
    ShortcutPaths paths =
        ShortcutPaths.read(page, PageReader.below(page.column(1)[0], cellCount), cellCount);
    long[] parts = page.zigzagDeltas();
    int[] childOf = new int[paths.vertices().length];
    Arrays.setAll(
        childOf,
        v ->
            parts[v] == -1
                ? Vertex.cell(paths.vertices()[v])
                : Child.ofPart(PageReader.below(parts[v], part)));
    return new PartPaths(paths, childOf);
  }

  int bytes() {
    return 40 + paths.bytes() + 4 * childOf.length;
  }
}
