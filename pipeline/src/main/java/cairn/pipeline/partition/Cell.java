package cairn.pipeline.partition;

import cairn.format.file.PageReader;
import cairn.format.pages.CoordinatePage;
import cairn.format.pages.GraphPage;
import cairn.format.pages.IdPage;
import cairn.geo.Line;
import cairn.graph.Adjacency;
import cairn.graph.CellGraph;
import cairn.graph.Vertex;
import cairn.pipeline.model.VertexBlock;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.Serializable;
import java.util.List;

/**
 * A finished cell. It travels in the map's own encoding, which is a tenth the size of its arrays.
 *
 * @param number its number in the map
 * @param size how many vertices it has
 * @param borderCount how many of them are its border
 * @param neighbours the other cells that its arcs join it to
 * @param graphPage its arcs
 * @param idPage its vertices' ids
 * @param coordinatePage their coordinates
 */
public record Cell(
    int number,
    int size,
    int borderCount,
    int[] neighbours,
    byte[] graphPage,
    byte[] idPage,
    byte[] coordinatePage)
    implements Serializable {
  static Cell of(CellGraph graph, int borderCount, VertexBlock vertices) {
    return new Cell(
        graph.cell(),
        graph.size(),
        borderCount,
        neighbours(graph, borderCount),
        GraphPage.write(graph),
        IdPage.write(vertices.ids(), borderCount),
        CoordinatePage.write(new Line(vertices.latitude(), vertices.longitude())));
  }

  private static int[] neighbours(CellGraph graph, int borderCount) {
    IntOpenHashSet cells = new IntOpenHashSet();
    for (Adjacency arcs : List.of(graph.out(), graph.in())) {
      for (int arc = 0; arc < arcs.firstOut()[borderCount]; arc++) {
        cells.add(Vertex.cell(arcs.head()[arc]));
      }
    }
    cells.remove(graph.cell());
    return cells.toIntArray();
  }

  public CellGraph graph() {
    return GraphPage.read(PageReader.of(graphPage), number, Vertex.MAX_CELLS);
  }

  public Line coordinates() {
    return CoordinatePage.read(PageReader.of(coordinatePage));
  }
}
