package cairn.format.v1;

import cairn.format.pages.PageKind;
import cairn.format.pages.Verifier;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import cairn.map.road.Arc;
import cairn.map.road.Edge;
import java.io.IOException;
import java.util.Arrays;

/** The checks of format 1's own pages. */
final class VerifierV1 extends Verifier {
  private final ReaderV1 map;

  VerifierV1(ReaderV1 map) {
    super(map);
    this.map = map;
  }

  @Override
  protected void check(PageKind kind, int index) throws IOException {
    switch (kind) {
      case GRAPH -> {
        CellGraph graph = map.metric().graph(index);
        checkGraph(graph);
        count(graph.size(), graph.out().arcCount());
      }
      case SHORTCUTS -> checkShortcuts(index);
      case ROADS -> checkRoads(map.metric().graph(index));
      case REGIONS -> checkRegion(index);
      default -> {} // Decoded along with one of the above.
    }
  }

  private void checkShortcuts(int cell) throws IOException {
    map.routeTrees(cell);
    if (map.shortcuts(cell).size() != map.landmarks().ofCell(cell).borderCount()) {
      throw map.damaged(PageKind.SHORTCUTS, cell, "the cell's pages disagree about its border");
    }
  }

  private void checkRegion(int region) throws IOException {
    int borderCount = map.region(region).vertices().length;
    for (int landmark = 0; landmark < map.summary().landmarkCount(); landmark++) {
      if (map.fetch(map.regionLandmarks(region), landmark).length != 2 * borderCount) {
        throw map.damaged(PageKind.REGIONS, region, "the region's pages disagree about its border");
      }
    }
  }

  private void checkRoads(CellGraph graph) throws IOException {
    long unexplained = Arrays.stream(graph.out().length()).sum();
    for (Edge edge : map.edgesOf(graph.cell())) {
      for (Arc arc : edge.arcs()) {
        unexplained -=
            Vertex.cell(arc.tail()) == graph.cell() ? arc.weight() + arc.turnWeight() : 0;
      }
    }
    if (unexplained != 0) {
      throw map.damaged(PageKind.ROADS, graph.cell(), "its costs are not those of the cell's arcs");
    }
  }
}
