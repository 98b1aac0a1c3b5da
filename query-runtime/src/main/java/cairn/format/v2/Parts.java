package cairn.format.v2;

import cairn.graph.Vertex;
import cairn.graph.VertexPath;
import cairn.map.Hierarchy;
import cairn.map.Part;
import cairn.map.Totals;
import java.io.IOException;
import java.util.Arrays;

/** The hierarchy of format 2, and the unpacking of its shortcuts. For one thread. */
final class Parts implements Hierarchy {
  private final ReaderV2 map;

  /** The arcs of the paths that are being unpacked, level on level. */
  private int[] stack = new int[1024];

  private int height;

  Parts(ReaderV2 map) {
    this.map = map;
  }

  @Override
  public int parentOf(int cell) throws IOException {
    return map.cell(cell).parent();
  }

  @Override
  public Part part(int number) throws IOException {
    return map.part(number);
  }

  @Override
  public void unpack(int child, int tail, int head, VertexPath path) throws IOException {
    // A path passes a vertex twice only over arcs of no length, so a longer one comes of damage.
    if (path.size() > 4L * Vertex.MAX_CELL_SIZE * map.cellCount()) {
      throw new IndexOutOfBoundsException("a path has no end");
    }
    if (child >= 0) {
      acrossCell(map.cellPaths(child), tail, head, path);
    } else {
      acrossPart(map.partPaths(~child), tail, head, path);
    }
  }

  @Override
  public void measure(int tail, int head, Totals sum) throws IOException {
    RoadCell cell = map.cell(Vertex.cell(tail)).roads();
    if (cell != null) {
      long[] best = {Long.MAX_VALUE, 0, 0};
      cell.arcsFrom(
          Vertex.local(tail),
          (from, to, turn, d) -> {
            if (to == head && cell.length(turn, d) < best[0]) {
              best[0] = cell.length(turn, d);
              best[1] = cell.centiseconds(turn, d);
              best[2] = cell.centimetres(d);
            }
          });
      sum.add(best[1], best[2]);
    }
  }

  private void acrossCell(CellPaths cell, int tail, int head, VertexPath path) {
    ShortcutPaths paths = cell.paths();
    int start = height;
    // Border vertices are listed first, so their places are those in the cell.
    int end = pushPath(paths, Vertex.local(tail), Vertex.local(head));
    if (end >= 0) {
      for (int i = start; i < end; i++) {
        int place = paths.head()[stack[i]];
        path.add(paths.vertices()[place], cell.labels()[map.hasRoads() ? stack[i] : place]);
      }
      return;
    }
    for (int i = ~end - 1; i >= start; i--) {
      int place = i == start ? Vertex.local(head) : paths.head()[stack[i - 1]];
      path.add(paths.vertices()[place], cell.labels()[place]);
    }
  }

  private void acrossPart(PartPaths part, int tail, int head, VertexPath path) throws IOException {
    ShortcutPaths paths = part.paths();
    int start = height;
    int at = paths.placeOf(tail);
    int last = paths.placeOf(head);
    int end = pushPath(paths, at, last);
    int count = (end < 0 ? ~end : end) - start;
    height = start + count;
    try {
      for (int step = 0; step < count; step++) {
        int next =
            end >= 0
                ? paths.head()[stack[start + step]]
                : step == count - 1 ? last : paths.head()[stack[start + count - step - 2]];
        if (part.childOf()[at] == part.childOf()[next]) {
          unpack(part.childOf()[at], paths.vertices()[at], paths.vertices()[next], path);
        } else {
          path.add(paths.vertices()[next], VertexPath.CUT);
        }
        at = next;
      }
    } finally {
      height = start;
    }
  }

  /**
   * Puts a shortcut's arcs on the stack, and returns where they end. Of two opposite shortcuts with
   * one path, only one is stored; for the other, this puts that one's arcs, and returns the
   * complement.
   */
  private int pushPath(ShortcutPaths paths, int from, int to) {
    if (height + paths.vertices().length > stack.length) {
      stack = Arrays.copyOf(stack, 2 * (height + paths.vertices().length));
    }
    int shortcut = paths.shortcut(from, to);
    return shortcut >= 0
        ? paths.follow(from, shortcut, stack, height)
        : ~paths.follow(to, paths.shortcut(to, from), stack, height);
  }
}
