package cairn.format.v1;

import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.file.Section;
import cairn.format.pages.PageKind;
import cairn.graph.Adjacency;
import cairn.graph.CellGraph;
import cairn.graph.Vertex;
import cairn.map.LandmarkDistances;
import cairn.map.Summary;
import cairn.road.Arc;
import cairn.road.Edge;
import java.io.IOException;
import java.util.Arrays;

/** Reads a whole map, and checks every byte and that the pages of each cell agree. */
final class Verifier {
  private final ReaderV1 map;
  private long vertices;
  private long arcs;

  private Verifier(ReaderV1 map) {
    this.map = map;
  }

  /** Checks one of several equal shares of a map, and throws at the first fault. */
  static void verify(PageFile file, ReaderV1 map, int share, int shares) throws IOException {
    file.clearCaches();
    PageLoader loader = new PageLoader(file);
    Summary summary = map.summary();
    Verifier verifier = new Verifier(map);
    try {
      for (Section section : file.header().sections()) {
        PageKind kind = PageKind.named(section.name());
        long count = section.pageCount();
        for (int index = (int) (count * share / shares);
            index < count * (share + 1) / shares;
            index++) {
          loader.load(section, index, page -> page); // Also those of kinds that it does not know.
          if (kind != null) {
            verifier.check(kind, index);
          }
        }
      }
    } catch (IndexOutOfBoundsException e) {
      throw map.inconsistent(e);
    }
    loader.checkPadding();
    if (shares == 1
        && (verifier.vertices != summary.vertexCount() || verifier.arcs != summary.arcCount())) {
      throw map.damaged(
          PageKind.SUMMARY,
          0,
          "the cells hold " + verifier.vertices + " vertices and " + verifier.arcs + " arcs");
    }
  }

  private void check(PageKind kind, int index) throws IOException {
    switch (kind) {
      case GRAPH -> {
        CellGraph graph = map.graph(index);
        checkCell(graph);
        checkCutArcs(graph, graph.out());
        checkCutArcs(graph, graph.in());
        vertices += graph.size();
        arcs += graph.out().arcCount();
      }
      case SHORTCUTS -> checkShortcuts(index);
      case ROADS -> checkRoads(map.graph(index));
      case REGIONS -> checkRegion(index);
      case ID_INDEX, WAY_INDEX -> map.index(kind, index);

      case ID_TEXTS -> map.idTexts(index);
      case BOXES -> map.boxes(index);
      case ISLANDS -> map.islands();
      default -> {} // Decoded along with one of the above.
    }
  }

  private void checkCell(CellGraph graph) throws IOException {
    int cell = graph.cell();
    boolean located = map.pageCount(PageKind.COORDINATES) > 0;
    if (map.ids(cell).length != graph.size()
        || map.landmarks(cell).borderCount() > graph.size()
        || (located && map.coordinates(cell).size() != graph.size())) {
      throw map.damaged(PageKind.GRAPH, cell, "the cell's pages disagree about its size");
    }
  }

  private void checkShortcuts(int cell) throws IOException {
    map.routeTrees(cell);
    if (map.shortcuts(cell).size() != map.landmarks(cell).borderCount()) {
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
    for (Edge edge : map.edges(graph.cell())) {
      for (Arc arc : edge.arcs()) {
        unexplained -= Vertex.cell(arc.tail()) == graph.cell() ? arc.length() : 0;
      }
    }
    if (unexplained != 0) {
      throw map.damaged(PageKind.ROADS, graph.cell(), "its costs are not those of the cell's arcs");
    }
  }

  private void checkCutArcs(CellGraph graph, Adjacency arcs) throws IOException {
    int island = map.landmarks(graph.cell()).island();
    for (int head : arcs.head()) {
      if (Vertex.cell(head) != graph.cell()) {
        LandmarkDistances other = map.landmarks(Vertex.cell(head));
        if (Vertex.local(head) >= other.borderCount() || other.island() != island) {
          throw map.damaged(PageKind.GRAPH, graph.cell(), "an arc misses the next cell's border");
        }
      }
    }
  }
}
