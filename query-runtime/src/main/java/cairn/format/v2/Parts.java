package cairn.format.v2;

import cairn.format.pages.PageKind;
import cairn.map.Child;
import cairn.map.Hierarchy;
import cairn.map.Part;
import cairn.map.Totals;
import cairn.map.graph.CellGraph;
import cairn.map.graph.CellSearch;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import java.io.IOException;

/** The hierarchy of format 2, and the unpacking of its shortcuts. For one thread. */
final class Parts implements Hierarchy {
  private final ReaderV2 map;

  private final CellSearch cellSearch = new CellSearch();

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
    if (Child.isCell(child)) {
      acrossCell(child, tail, head, path);
    } else {
      acrossPart(Child.part(child), tail, head, path);
    }
  }

  @Override
  public void measure(int tail, int head, Totals sum) throws IOException {
    RoadCell cell = map.cell(Vertex.cell(tail)).roads();
    if (cell != null) {
      cell.measure(tail, head, sum);
    }
  }

  private void acrossCell(int cell, int tail, int head, VertexPath path) throws IOException {
    MainRoads main = map.mainRoads(cell);
    ShortcutPaths paths = main.paths();
    int from = paths.placeOf(tail);
    int shortcut = paths.shortcut(from, paths.placeOf(head));
    if (shortcut < 0) {
      searchCell(map.metric().graph(cell), tail, head, path);
      return;
    }
    for (int arc : paths.follow(from, shortcut)) {
      int place = paths.head()[arc];
      path.add(paths.vertices()[place], main.labels()[map.hasRoads() ? arc : place]);
    }
  }

  /** Finds the path again, as the build found it. */
  private void searchCell(CellGraph graph, int tail, int head, VertexPath path) {
    cellSearch.run(graph, true, Vertex.local(tail));
    for (int vertex : cellSearch.pathTo(graph, Vertex.local(head))) {
      if (vertex != tail) {
        path.add(vertex);
      }
    }
  }

  private void acrossPart(int number, int tail, int head, VertexPath path) throws IOException {
    PartPaths main = map.partPaths(PageKind.MAIN_PATHS, number);
    PartPaths part = main.has(tail, head) ? main : map.partPaths(PageKind.PART_PATHS, number);
    int[] vertices = part.paths().vertices();
    int[] places = part.path(tail, head);
    for (int i = 1; i < places.length; i++) {
      int child = part.childOf()[places[i]];
      if (child == part.childOf()[places[i - 1]]) {
        unpack(child, vertices[places[i - 1]], vertices[places[i]], path);
      } else {
        path.add(vertices[places[i]], VertexPath.CUT);
      }
    }
  }
}
