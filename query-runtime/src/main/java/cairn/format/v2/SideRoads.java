package cairn.format.v2;

import cairn.format.file.MalformedPageException;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.graph.Vertex;
import java.util.Arrays;

/**
 * The edges of a cell that no shortcut uses, and which edges those are.
 *
 * @param shapes the edges; their junctions follow those of the main roads
 * @param places for each edge that the cell owns, in order: its place here, or the complement of
 *     its place among the main roads
 * @param loneCount how many junctions, the last, have no edges of the cell's own
 */
public record SideRoads(Shapes shapes, int[] places, int loneCount) {
  public byte[] toPage(Shapes main) {
    PageWriter page =
        new PageWriter()
            .column(loneCount)
            .column(Arrays.stream(places).mapToLong(place -> place < 0 ? 1 : 0).toArray());
    return ShapesPage.write(page, shapes, main).toBytes();
  }

  static SideRoads read(PageReader page, Shapes main) {
    int loneCount = PageReader.below(page.column(1)[0], Vertex.MAX_CELL_SIZE + 1);
    int[] places = page.ints(2);
    int mains = 0;
    for (int edge = 0; edge < places.length; edge++) {
      places[edge] = places[edge] == 1 ? ~mains++ : edge - mains;
    }
    Shapes shapes = ShapesPage.read(page, main);
    MalformedPageException.check(
        mains == main.size() && places.length - mains == shapes.size(),
        "the cell's pages disagree about its edges");
    return new SideRoads(shapes, places, loneCount);
  }

  int bytes() {
    return 40 + shapes.bytes() + 4 * places.length;
  }
}
