package cairn.format.v1;

import cairn.format.pages.PagedSpatialIndex;
import cairn.map.geo.Box;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The spatial index of a map without roads. A cell's box holds only its vertices, and an arc to
 * another cell can cross an area that neither box meets. So the box is widened to those of the
 * cell's neighbours; first for a whole region, to pass most by.
 */
final class VertexBoxes extends PagedSpatialIndex {
  private final ReaderV1 map;

  VertexBoxes(ReaderV1 map) {
    super(map);
    this.map = map;
  }

  @Override
  public List<Integer> cellsWithArcsIn(Box area) throws IOException {
    int regionCells = ReaderV1.regionCells(map);
    List<Integer> cells = new ArrayList<>();
    for (int region = 0; region < map.regionCount(); region++) {
      int first = region * regionCells;
      int end = Math.min(first + regionCells, map.cellCount());
      Box whole = Box.EMPTY;
      for (int cell = first; cell < end; cell++) {
        whole = whole.union(box(cell));
      }
      if (mayMeet(whole, map.region(region).graph(), area)) {
        for (int cell = first; cell < end; cell++) {
          if (mayMeet(box(cell), map.shortcuts(cell), area)) {
            cells.add(cell);
          }
        }
      }
    }
    return cells;
  }

  private boolean mayMeet(Box own, CellGraph border, Box area) throws IOException {
    Box reach = own;
    for (int head : border.out().head()) {
      reach = reach.union(box(Vertex.cell(head)));
    }
    return reach.hull().intersects(area);
  }
}
