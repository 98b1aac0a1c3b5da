package cairn.format.v2;

import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.graph.Vertex;
import java.util.Arrays;

/**
 * What the shortcuts of a part stand for: paths over its base arcs.
 *
 * @param paths the paths
 * @param childOf for each of their vertices, its cell, or the complement of its part one level down
 */
public record PartPaths(ShortcutPaths paths, int[] childOf) {
  public byte[] toPage() {
    int nearCell = childOf.length == 0 ? 0 : Vertex.cell(paths.vertices()[0]);
    PageWriter page = paths.write(new PageWriter().column(nearCell), nearCell);
    // A vertex's own cell is known, and stands as -1.
    return page.zigzagDeltas(
            Arrays.stream(childOf).mapToLong(child -> child >= 0 ? -1 : ~child).toArray())
        .toBytes();
  }

  static PartPaths read(PageReader page, int part, int cellCount) {
    ShortcutPaths paths =
        ShortcutPaths.read(page, PageReader.below(page.column(1)[0], cellCount), cellCount);
    long[] parts = page.zigzagDeltas();
    int[] childOf = new int[paths.vertices().length];
    Arrays.setAll(
        childOf,
        v -> parts[v] == -1 ? Vertex.cell(paths.vertices()[v]) : ~PageReader.below(parts[v], part));
    return new PartPaths(paths, childOf);
  }

  int bytes() {
    return 40 + paths.bytes() + 4 * childOf.length;
  }
}
