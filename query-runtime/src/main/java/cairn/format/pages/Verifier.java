package cairn.format.pages;

import cairn.format.file.Section;
import cairn.map.LandmarkDistances;
import cairn.map.graph.Adjacency;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Reads a map's pages, and checks that they agree. Each format adds the checks of its own kinds.
 * For one use.
 */
public abstract class Verifier {
  private final PagedReader map;
  private long vertices;
  private long arcs;

  protected Verifier(PagedReader map) {
    this.map = map;
  }

  /** Checks every page of one of several equal shares of the file. */
  public final void run(int share, int shares) throws IOException {
    run(share, shares, page -> true);
    if (shares == 1
        && (vertices != map.summary().vertexCount() || arcs != map.summary().arcCount())) {
      throw map.damaged(
          PageKind.SUMMARY, 0, "the cells hold " + vertices + " vertices and " + arcs + " arcs");
    }
  }

  /** The same, but of the pages of the file that are not chosen, checks only the checksums. */
  public final void run(int share, int shares, IntPredicate chosen) throws IOException {
    map.file().clearCaches();
    try {
      for (Section section : map.file().header().sections()) {
        PageKind kind = PageKind.named(section.name());
        long count = section.pageCount();
        for (int index = (int) (count * share / shares);
            index < count * (share + 1) / shares;
            index++) {
          map.loader()
              .load(section, index, page -> page); // Also those of kinds that it does not know.
          if (kind != null && chosen.test(section.page(index))) {
            checkAny(kind, index);
          }
        }
      }
    } catch (IndexOutOfBoundsException e) {
      throw map.inconsistent(e);
    }
    map.loader().checkPadding();
  }

  protected abstract void check(PageKind kind, int index) throws IOException;

  /** Adds a cell's share of what the summary counts. */
  protected final void count(int moreVertices, int moreArcs) {
    vertices += moreVertices;
    arcs += moreArcs;
  }

  /** Checks that a cell's pages agree, and that its cut arcs lead to borders on the same island. */
  protected final void checkGraph(CellGraph graph) throws IOException {
    int cell = graph.cell();
    int island = map.landmarks().ofCell(cell).island();
    for (Adjacency side : Arrays.asList(graph.out(), graph.in())) {
      for (int head : side.head()) {
        if (Vertex.cell(head) != cell) {
          LandmarkDistances other = map.landmarks().ofCell(Vertex.cell(head));
          if (Vertex.local(head) >= other.borderCount() || other.island() != island) {
            throw map.damaged(PageKind.GRAPH, cell, "an arc misses the next cell's border");
          }
        }
      }
    }
    if (map.roads().ids(cell).length != graph.size()
        || map.landmarks().ofCell(cell).borderCount() > graph.size()
        || (map.hasCoordinates() && map.roads().coordinates(cell).size() != graph.size())) {
      throw map.damaged(PageKind.GRAPH, cell, "the cell's pages disagree about its size");
    }
  }

  private void checkAny(PageKind kind, int index) throws IOException {
    switch (kind) {
      case ID_INDEX, WAY_INDEX -> map.idIndex().page(kind, index);
      case ID_TEXTS -> map.idIndex().texts(index);
      case BOXES -> map.get(PagedSpatialIndex.BOXES, index);
      case ISLANDS -> map.landmarks().islands();
      default -> check(kind, index);
    }
  }
}
