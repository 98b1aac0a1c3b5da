package cairn.format.v2;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.graph.Adjacency;
import java.util.Arrays;

/**
 * What the shortcuts of a cell or a part stand for. Their paths run together on a few roads, so
 * those are stored once, as a small graph, and a path is the choice that it makes wherever that
 * graph forks.
 *
 * @param vertices all on the paths, rising
 * @param firstArc of each vertex, and then the number of arcs
 * @param head of each arc, as a place in {@code vertices}
 * @param firstShortcut of each vertex, and then the number of shortcuts
 * @param target of each shortcut, as a place
 * @param firstChoice of each shortcut, and then the number of choices
 * @param choices each the place of an arc among those that do not lead straight back
 */
public record ShortcutPaths(
    int[] vertices,
    int[] firstArc,
    int[] head,
    int[] firstShortcut,
    int[] target,
    int[] firstChoice,
    int[] choices) {
  static final ShortcutPaths NONE =
      new ShortcutPaths(
          new int[0], new int[1], new int[0], new int[1], new int[0], new int[1], new int[0]);

  /** Returns a vertex's place, or a negative number. */
  public int placeOf(int vertex) {
    return Arrays.binarySearch(vertices, vertex);
  }

  /** Returns the shortcut from one place to another; or -1, also if either is negative. */
  int shortcut(int from, int to) {
    if (from < 0) {
      return -1;
    }
    for (int shortcut = firstShortcut[from]; shortcut < firstShortcut[from + 1]; shortcut++) {
      if (target[shortcut] == to) {
        return shortcut;
      }
    }
    return -1;
  }

  /** Returns the arcs of a shortcut's path. */
  int[] follow(int from, int shortcut) {
    int[] arcs = new int[Math.min(vertices.length, 32)];
    int count = 0;
    int choice = firstChoice[shortcut];
    int before = -1;
    for (int at = from; at != target[shortcut]; ) {
      int first = firstArc[at];
      int back = back(head, first, firstArc[at + 1], before);
      int options = firstArc[at + 1] - first - (back < 0 ? 0 : 1);
      int option = options > 1 ? choices[choice++] : 0;
      if (option >= options || count == vertices.length) {
        throw new IndexOutOfBoundsException("a shortcut's path leads nowhere");
      }
      int arc = first + option + (back >= 0 && first + option >= back ? 1 : 0);
      arcs = count < arcs.length ? arcs : Arrays.copyOf(arcs, 2 * count);
      arcs[count++] = arc;
      before = at;
      at = head[arc];
    }
    return Arrays.copyOf(arcs, count);
  }

  public PageWriter write(PageWriter page, int nearCell) {
    VertexColumns.write(page, vertices, nearCell);
    Numbers steps = new Numbers();
    Numbers targets = new Numbers();
    for (int v = 0; v < vertices.length; v++) {
      for (int arc = firstArc[v]; arc < firstArc[v + 1]; arc++) {
        steps.add(Numbers.zigzag(head[arc] - v));
      }
      for (int i = firstShortcut[v]; i < firstShortcut[v + 1]; i++) {
        targets.add(Numbers.zigzag(target[i] - (i == firstShortcut[v] ? v : target[i - 1]) - 1));
      }
    }
    return page.offsets(firstArc)
        .offsets(firstShortcut)
        .column(steps)
        .column(targets)
        .offsets(firstChoice)
        .ints(choices);
  }

  static ShortcutPaths read(PageReader page, int nearCell, int cellCount) {
    int[] vertices = VertexColumns.read(page, nearCell, cellCount);
    int[] firstArc = page.offsets(vertices.length);
    int[] firstShortcut = page.offsets(vertices.length);
    long[] steps = page.column(firstArc[vertices.length]);
    long[] targets = page.column(firstShortcut[vertices.length]);
    int[] head = new int[steps.length];
    int[] target = new int[targets.length];
    for (int v = 0; v < vertices.length; v++) {
      for (int arc = firstArc[v]; arc < firstArc[v + 1]; arc++) {
        head[arc] = PageReader.below(v + Numbers.unzigzag(steps[arc]), vertices.length);
      }
      for (int i = firstShortcut[v]; i < firstShortcut[v + 1]; i++) {
        target[i] =
            PageReader.below(
                (i == firstShortcut[v] ? v : target[i - 1]) + 1 + Numbers.unzigzag(targets[i]),
                vertices.length);
      }
    }
    int[] firstChoice = page.offsets(target.length);
    return new ShortcutPaths(
        vertices,
        firstArc,
        head,
        firstShortcut,
        target,
        firstChoice,
        page.ints(firstChoice[target.length], Math.max(1, vertices.length)));
  }

  int bytes() {
    return 160 + 4 * (3 * vertices.length + head.length + 2 * target.length + choices.length);
  }

  /** Appends the choices that make {@link #follow} take a path, which is given as places. */
  public static void choose(Adjacency graph, int[] path, Numbers choices) {
    for (int i = 0; i + 1 < path.length; i++) {
      int first = graph.firstOut()[path[i]];
      int end = graph.firstOut()[path[i] + 1];
      int back = back(graph.head(), first, end, i == 0 ? -1 : path[i - 1]);
      int arc = Arrays.binarySearch(graph.head(), first, end, path[i + 1]);
      if (end - first - (back < 0 ? 0 : 1) > 1) {
        choices.add(arc - first - (back >= 0 && arc > back ? 1 : 0));
      }
    }
  }

  private static int back(int[] head, int first, int end, int before) {
    for (int arc = first; arc < end; arc++) {
      if (head[arc] == before) {
        return arc;
      }
    }
    return -1;
  }
}
