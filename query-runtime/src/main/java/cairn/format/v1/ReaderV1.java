package cairn.format.v1;

import cairn.format.file.PageFile;
import cairn.format.file.PageReader;
import cairn.format.pages.GraphPage;
import cairn.format.pages.LandmarkPage;
import cairn.format.pages.PageKind;
import cairn.format.pages.PageType;
import cairn.format.pages.PagedReader;
import cairn.format.pages.PagedSpatialIndex;
import cairn.map.LandmarkDistances;
import cairn.map.MetricReader;
import cairn.map.RoadReader;
import cairn.map.SpatialIndex;
import cairn.map.Summary;
import cairn.map.graph.CellGraph;
import cairn.map.graph.CellSearch;
import cairn.map.graph.Vertex;
import cairn.map.road.Edge;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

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

  private static final PageType<CellPaths> PATHS =
      PageType.of(
          CellPaths.class,
          PageKind.GRAPH,
          (page, cell, map) -> new CellPaths(GraphPage.read(page, cell, map.cellCount())),
          CellPaths::bytes);
  private static final PageType<CellGraph> SHORTCUTS =
      PageType.of(
          CellGraph.class,
          PageKind.SHORTCUTS,
          (page, cell, map) -> GraphPage.read(page, cell, map.cellCount()),
          CellGraph::bytes);
  private static final PageType<Edge[]> EDGES =
      PageType.of(
          Edge[].class,
          PageKind.ROADS,
          (page, cell, map) -> RoadPage.read(page, cell, map.cellCount()),
          RoadPage::bytes);
  private static final PageType<Region> REGIONS =
      PageType.of(Region.class, PageKind.REGIONS, ReaderV1::readRegion, Region::bytes);
  private static final PageType<RouteTree[]> ROUTES =
      PageType.of(
          RouteTree[].class,
          PageKind.ROUTES,
          (page, cell, map) -> RouteTree.read(page, cell, regionCells(map)),
          RouteTree::bytes);

  /** Reads nothing. The cache holds all of a region's distances under its first landmark's page. */
  private static final PageType<LandmarkDistances> REGION_MARKS =
      new PageType<>(
          LandmarkDistances.class,
          PageKind.REGION_MARKS,
          false,
          (map, index) ->
              new LandmarkDistances(
                  index, LandmarkDistances.NO_ISLAND, 0, new long[map.landmarks().count()][0]),
          LandmarkDistances::storedBytes);

  private final RoadReader roads = new RoadsV1(this);
  private final MetricReader metric = new MetricV1(this);
  private final SpatialIndex spatialIndex;
  private final CellSearch cellSearch = new CellSearch();

  public ReaderV1(PageFile file, Summary summary) {
    super(file, summary);
    spatialIndex = hasRoads() ? new PagedSpatialIndex(this) : new VertexBoxes(this);
  }

  @Override
  public RoadReader roads() {
    return roads;
  }

  @Override
  public MetricReader metric() {
    return metric;
  }

  @Override
  public SpatialIndex spatialIndex() {
    return spatialIndex;
  }

  @Override
  public boolean hasRoads() {
    return pageCount(PageKind.ROADS) > 0;
  }

  @Override
  public void verify(int share, int shares) throws IOException {
    new VerifierV1(this).run(share, shares);
  }

  CellPaths paths(int cell) throws IOException {
    return get(PATHS, cell);
  }

  Edge[] edgesOf(int cell) throws IOException {
    return get(EDGES, cell);
  }

  /** Returns the shortest-path tree of a cell from one of its vertices: each place's parent. */
  byte[] tree(int cell, int root) throws IOException {
    CellPaths paths = paths(cell);
    byte[] tree = paths.known(root);
    if (tree == null) {
      tree = paths.grow(root, cellSearch);
      grow(PATHS, cell, paths, 16 + tree.length);
    }
    return tree;
  }

  CellGraph shortcuts(int cell) throws IOException {
    return get(SHORTCUTS, cell);
  }

  int regionCount() {
    return regionCount(this);
  }

  /** Returns a region at some level, by its page. */
  Region region(int index) throws IOException {
    return get(REGIONS, index);
  }

  RouteTree[] routeTrees(int cell) throws IOException {
    return get(ROUTES, cell);
  }

  LandmarkDistances regionLandmarks(int index) throws IOException {
    return get(REGION_MARKS, index);
  }

  /** Reads one landmark's distances for a region's border, at the cache's expense. */
  long[] fetch(LandmarkDistances region, int landmark) throws IOException {
    long[] read =
        read(
            PageKind.REGION_MARKS,
            landmark * pageCount(PageKind.REGIONS) + region.index(),
            page ->
                LandmarkPage.read(page, 1, regionCells(this) * Vertex.MAX_CELL_SIZE)
                    .distances()[0]);
    region.keep(landmark, read);
    grow(REGION_MARKS, region.index(), region, 8 * read.length);
    return read;
  }

  static int regionCells(PagedReader map) {
    return 1 << map.summary().regionBits();
  }

  private static int regionCount(PagedReader map) {
    return (map.cellCount() + regionCells(map) - 1) / regionCells(map);
  }

  private static Region readRegion(PageReader page, int index, PagedReader map) {
    int firstCell = index % regionCount(map) * regionCells(map);
    return RegionPage.read(page, firstCell, regionCells(map), map.cellCount());
  }
}
