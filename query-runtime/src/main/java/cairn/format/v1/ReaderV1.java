package cairn.format.v1;

import cairn.format.file.PageFile;
import cairn.format.pages.GraphPage;
import cairn.format.pages.LandmarkPage;
import cairn.format.pages.PageKind;
import cairn.format.pages.PagedReader;
import cairn.format.pages.SpatialIndex;
import cairn.geo.Box;
import cairn.graph.CellGraph;
import cairn.graph.Vertex;
import cairn.map.Hierarchy;
import cairn.map.LandmarkDistances;
import cairn.map.Overlay;
import cairn.map.Summary;
import cairn.map.TraitIndex;
import cairn.road.Arc;
import cairn.road.Arm;
import cairn.road.Edge;
import cairn.road.EdgeShapes;
import cairn.road.Traversal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads format 1. */
public final class ReaderV1 extends PagedReader {
  public static final int VERSION = 1;

  /** The sections that format 1 has. */
  public static final Set<PageKind> SECTIONS =
      Collections.unmodifiableSet(
          EnumSet.of(
              PageKind.SUMMARY,
              PageKind.SHORTCUTS,
              PageKind.LANDMARKS,
              PageKind.GRAPH,
              PageKind.IDS,
              PageKind.ROUTES,
              PageKind.REGIONS,
              PageKind.REGION_MARKS,
              PageKind.COORDINATES,
              PageKind.ROADS,
              PageKind.BOXES,
              PageKind.ID_INDEX,
              PageKind.ID_TEXTS,
              PageKind.WAY_INDEX,
              PageKind.ISLANDS));

  private final int regionCells;

  public ReaderV1(PageFile file, Summary summary) {
    super(file, summary);
    regionCells = 1 << summary.regionBits();
  }

  @Override
  public boolean hasRoads() {
    return pageCount(PageKind.ROADS) > 0;
  }

  @Override
  public CellGraph graph(int cell) throws IOException {
    return paths(cell).graph();
  }

  @Override
  public Overlay newOverlay() {
    return new Levels(this);
  }

  @Override
  public @Nullable Hierarchy hierarchy() {
    return null;
  }

  @Override
  public @Nullable TraitIndex traitIndex() {
    return null;
  }

  @Override
  public EdgeShapes edges(int cell) throws IOException {
    // An edge is stored in every cell that it has an arc out of; that of its first arc speaks for
    // it.
    return new WholeEdges(
        Arrays.stream(roads(cell))
            .filter(edge -> Vertex.cell(edge.arcs().get(0).tail()) == cell)
            .toArray(Edge[]::new));
  }

  @Override
  public List<Traversal> between(int tail, int head, long label) throws IOException {
    List<Traversal> found = new ArrayList<>(1);
    for (Edge edge : roads(Vertex.cell(tail))) {
      for (int i = 0; i < edge.arcs().size(); i++) {
        Arc arc = edge.arcs().get(i);
        if (arc.tail() == tail && arc.head() == head) {
          found.add(new Traversal(edge, arc));
        }
      }
    }
    return found;
  }

  @Override
  public List<Arm> arms(int vertex) {
    throw new UnsupportedOperationException("format 1 does not know which roads meet");
  }

  @Override
  public long junctionId(Edge edge, Arc arc, boolean reached) throws IOException {
    return id(reached ? arc.head() : arc.tail());
  }

  /**
   * Without roads, a cell's box holds only its vertices, and an arc to another cell can cross an
   * area that neither box meets. So the box is widened to those of the cell's neighbours; first for
   * a whole region, to pass most by.
   */
  @Override
  public List<Integer> cellsWithArcsIn(Box area) throws IOException {
    if (hasRoads()) {
      return SpatialIndex.cellsIn(this, area);
    }
    List<Integer> cells = new ArrayList<>();
    for (int region = 0; region < regionCount(); region++) {
      int first = region * regionCells;
      int end = Math.min(first + regionCells, cellCount());
      Box whole = Box.EMPTY;
      for (int cell = first; cell < end; cell++) {
        whole = whole.union(box(cell));
      }
      if (mayMeet(whole, region(region).graph(), area)) {
        for (int cell = first; cell < end; cell++) {
          if (mayMeet(box(cell), shortcuts(cell), area)) {
            cells.add(cell);
          }
        }
      }
    }
    return cells;
  }

  @Override
  public void verify(int share, int shares) throws IOException {
    new VerifierV1(this).run(share, shares);
  }

  Edge[] roads(int cell) throws IOException {
    if (cached(PageKind.ROADS, cell) instanceof Edge[] cached) {
      return cached;
    }
    return load(
        PageKind.ROADS, cell, page -> RoadPage.read(page, cell, cellCount()), RoadPage::bytes);
  }

  /** Returns the shortest-path tree of a cell from one of its vertices: each place's parent. */
  byte[] tree(int cell, int root) throws IOException {
    CellPaths paths = paths(cell);
    byte[] tree = paths.known(root);
    if (tree == null) {
      tree = paths.grow(root, cellSearch);
      grow(PageKind.GRAPH, cell, paths, 16 + tree.length);
    }
    return tree;
  }

  CellGraph shortcuts(int cell) throws IOException {
    if (cached(PageKind.SHORTCUTS, cell) instanceof CellGraph cached) {
      return cached;
    }
    return load(
        PageKind.SHORTCUTS,
        cell,
        page -> GraphPage.read(page, cell, cellCount()),
        CellGraph::bytes);
  }

  int regionCount() {
    return (cellCount() + regionCells - 1) / regionCells;
  }

  /** Returns a region at some level, by its page. */
  Region region(int index) throws IOException {
    if (cached(PageKind.REGIONS, index) instanceof Region cached) {
      return cached;
    }
    int firstCell = index % regionCount() * regionCells;
    return load(
        PageKind.REGIONS,
        index,
        page -> RegionPage.read(page, firstCell, regionCells, cellCount()),
        Region::bytes);
  }

  RouteTree[] routeTrees(int cell) throws IOException {
    if (cached(PageKind.ROUTES, cell) instanceof RouteTree[] cached) {
      return cached;
    }
    return load(
        PageKind.ROUTES, cell, page -> RouteTree.read(page, cell, regionCells), RouteTree::bytes);
  }

  /** Reads nothing. The cache holds all of a region's distances under its first landmark's page. */
  LandmarkDistances regionLandmarks(int index) {
    if (cached(PageKind.REGION_MARKS, index) instanceof LandmarkDistances cached) {
      return cached;
    }
    LandmarkDistances unread =
        new LandmarkDistances(
            index, LandmarkDistances.NO_ISLAND, 0, new long[summary().landmarkCount()][0]);
    cache.put(section(PageKind.REGION_MARKS).page(index), unread, unread.storedBytes());
    return unread;
  }

  /** Reads one landmark's distances for a region's border, at the cache's expense. */
  long[] fetch(LandmarkDistances region, int landmark) throws IOException {
    long[] read =
        loader.load(
            section(PageKind.REGION_MARKS),
            landmark * pageCount(PageKind.REGIONS) + region.index(),
            page -> LandmarkPage.read(page, 1, regionCells * Vertex.MAX_CELL_SIZE).distances()[0]);
    region.keep(landmark, read);
    grow(PageKind.REGION_MARKS, region.index(), region, 8 * read.length);
    return read;
  }

  private CellPaths paths(int cell) throws IOException {
    if (cached(PageKind.GRAPH, cell) instanceof CellPaths cached) {
      return cached;
    }
    return load(
        PageKind.GRAPH,
        cell,
        page -> new CellPaths(GraphPage.read(page, cell, cellCount())),
        CellPaths::bytes);
  }

  private boolean mayMeet(Box own, CellGraph border, Box area) throws IOException {
    Box reach = own;
    for (int head : border.out().head()) {
      reach = reach.union(box(Vertex.cell(head)));
    }
    return reach.hull().intersects(area);
  }
}
