package cairn.format.v1;

import cairn.format.pages.PageKind;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import java.io.IOException;
import java.util.Arrays;

/** Replaces the shortcuts of a path by the arcs that they stand for, from the last to the first. */
final class Unpacker {
  private final ReaderV1 map;

  private final VertexPath path = new VertexPath();

  Unpacker(ReaderV1 map) {
    this.map = map;
  }

  VertexPath unpack(VertexPath packed, Levels levels) throws IOException {
    path.clear();
    path.add(packed.get(packed.size() - 1));
    for (int i = packed.size() - 1; i > 0; i--) {
      int tail = packed.get(i - 1);
      int head = packed.get(i);
      int level = levels.level(tail);
      if (level >= Levels.REGIONS && levels.region(tail) == levels.region(head)) {
        acrossRegion(tail, head);
      } else if (level == Levels.CELLS) {
        acrossCell(tail, head);
      } else {
        path.add(tail);
      }
    }
    path.reverse(0);
    return path;
  }

  private void acrossRegion(int tail, int head) throws IOException {
    for (RouteTree tree : map.routeTrees(Vertex.cell(tail))) {
      int[] vertices = tree.vertices();
      int place = tree.root() == tail ? Arrays.binarySearch(vertices, head) : -1;
      for (int left = vertices.length; place >= 0 && left > 0; left--) {
        if (vertices[place] == tail) {
          return;
        }
        acrossCell(vertices[tree.parent()[place]], vertices[place]);
        place = tree.parent()[place];
      }
    }
    throw map.damaged(PageKind.ROUTES, Vertex.cell(tail), "a shortcut has no path");
  }

  /** Adds the way back from the head to the tail, which is one arc if they lie in two cells. */
  private void acrossCell(int tail, int head) throws IOException {
    int cell = Vertex.cell(tail);
    if (Vertex.cell(head) != cell) {
      path.add(tail);
      return;
    }
    byte[] parents = map.tree(cell, Vertex.local(tail));
    for (int local = Vertex.local(head); local != Vertex.local(tail); ) {
      int parent = parents[local] & 0xff;
      if (parent == local) {
        throw map.damaged(PageKind.SHORTCUTS, cell, "a shortcut has no path");
      }
      local = parent;
      path.add(Vertex.of(cell, local));
    }
  }
}
