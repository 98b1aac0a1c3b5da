package cairn.pages;

import cairn.format.BoxPage;
import cairn.format.CoordinatePage;
import cairn.format.GraphPage;
import cairn.format.Header;
import cairn.format.IdIndexPage;
import cairn.format.IdPage;
import cairn.format.IdTextPage;
import cairn.format.IslandPage;
import cairn.format.LandmarkPage;
import cairn.format.PageKind;
import cairn.format.RegionPage;
import cairn.format.Road;
import cairn.format.RoadPage;
import cairn.format.RouteTree;
import cairn.format.Section;
import cairn.format.Summary;
import cairn.geo.Box;
import cairn.geo.Line;
import cairn.graph.CellGraph;
import cairn.graph.CellSearch;
import cairn.graph.Region;
import cairn.graph.Vertex;
import cairn.storage.MapException;
import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;

/** One thread's view of a map: decoded pages, from the shared cache or else from the storage. */
public final class MapReader {
  private final PageFile file;
  private final PageCache cache;
  private final PageLoader loader;
  private final Summary summary;
  private final int cellCount;
  private final Section graphs;
  private final Section landmarks;
  private final Section ids;
  private final Section shortcuts;
  private final Section routes;
  private final Section regions;
  private final Section regionMarks;
  private final int regionCells;
  private final CellSearch cellSearch = new CellSearch();

  public MapReader(PageFile file, Summary summary) {
    this.file = file;
    this.summary = summary;
    cache = file.cache;
    loader = new PageLoader(file);
    cellCount = file.cellCount();
    graphs = file.section(PageKind.GRAPH);
    landmarks = file.section(PageKind.LANDMARKS);
    ids = file.section(PageKind.IDS);
    shortcuts = file.section(PageKind.SHORTCUTS);
    routes = file.section(PageKind.ROUTES);
    regions = file.section(PageKind.REGIONS);
    regionMarks = file.section(PageKind.REGION_MARKS);
    regionCells = 1 << summary.regionBits();
  }

  public Summary summary() {
    return summary;
  }

  public long bytesRead() {
    return loader.bytesRead();
  }

  public int pageCount(PageKind kind) {
    return file.section(kind).pageCount();
  }

  public CellGraph graph(int cell) throws IOException {
    return paths(cell).graph();
  }

  /** Returns the shortest-path tree of a cell from one of its vertices: each place's parent. */
  public byte[] tree(int cell, int root) throws IOException {
    CellPaths paths = paths(cell);
    byte[] tree = paths.known(root);
    if (tree == null) {
      tree = paths.grow(root, cellSearch);
      cache.grow(graphs.page(cell), paths, 16 + tree.length);
    }
    return tree;
  }

  public CellGraph shortcuts(int cell) throws IOException {
    if (cache.get(shortcuts.page(cell)) instanceof CellGraph cached) {
      return cached;
    }
    return load(shortcuts, cell, page -> GraphPage.read(page, cell, cellCount), CellGraph::bytes);
  }

  public int regionCount() {
    return (cellCount + regionCells - 1) / regionCells;
  }

  /**
   * Returns a region at some tier: {@code index} is tier times {@link #regionCount}, plus region.
   */
  public Region region(int index) throws IOException {
    if (cache.get(regions.page(index)) instanceof Region cached) {
      return cached;
    }
    int firstCell = index % regionCount() * regionCells;
    return load(
        regions,
        index,
        page -> RegionPage.read(page, firstCell, regionCells, cellCount),
        Region::bytes);
  }

  public RouteTree[] routeTrees(int cell) throws IOException {
    if (cache.get(routes.page(cell)) instanceof RouteTree[] cached) {
      return cached;
    }
    return load(routes, cell, page -> RouteTree.read(page, cell, regionCells), RouteTree::bytes);
  }

  public CellLandmarks landmarks(int cell) throws IOException {
    if (cache.get(landmarks.page(cell)) instanceof CellLandmarks cached) {
      return cached;
    }
    return load(
        landmarks,
        cell,
        page ->
            new CellLandmarks(
                cell, LandmarkPage.read(page, summary.landmarkCount(), Vertex.MAX_CELL_SIZE)),
        CellLandmarks::storedBytes);
  }

  /** Reads nothing. The cache holds all of a region's distances under its first landmark's page. */
  public CellLandmarks regionLandmarks(int region) {
    if (cache.get(regionMarks.page(region)) instanceof CellLandmarks cached) {
      return cached;
    }
    CellLandmarks unread = CellLandmarks.unread(region, summary.landmarkCount());
    cache.put(regionMarks.page(region), unread, unread.storedBytes());
    return unread;
  }

  /** Reads one landmark's distances for a region's border, at the cache's expense. */
  public long[] fetch(CellLandmarks region, int landmark) throws IOException {
    long[] read =
        loader.load(
            regionMarks,
            landmark * regions.pageCount() + region.index(),
            page -> LandmarkPage.read(page, 1, regionCells * Vertex.MAX_CELL_SIZE).distances()[0]);
    region.keep(landmark, read);
    cache.grow(regionMarks.page(region.index()), region, 8 * read.length);
    return read;
  }

  private CellPaths paths(int cell) throws IOException {
    if (cache.get(graphs.page(cell)) instanceof CellPaths cached) {
      return cached;
    }
    return load(
        graphs,
        cell,
        page -> new CellPaths(GraphPage.read(page, cell, cellCount)),
        CellPaths::bytes);
  }

  /** Derives one landmark's distances for every vertex of a cell, at the cache's expense. */
  public long[] fill(CellLandmarks stored, int landmark) throws IOException {
    long[] all = stored.fill(landmark, graph(stored.index()), cellSearch);
    cache.grow(landmarks.page(stored.index()), stored, 8 * all.length - 16 * stored.borderCount());
    return all;
  }

  public long[] ids(int cell) throws IOException {
    if (cache.get(ids.page(cell)) instanceof long[] cached) {
      return cached;
    }
    return load(ids, cell, IdPage::read, values -> 16 + 8 * values.length);
  }

  public IdIndexPage index(PageKind kind, int index) throws IOException {
    Section section = file.section(kind);
    if (cache.get(section.page(index)) instanceof IdIndexPage cached) {
      return cached;
    }
    return load(section, index, page -> IdIndexPage.read(page, cellCount), IdIndexPage::bytes);
  }

  /** Returns the line from one vertex to another. */
  public Line straightLine(int tail, int head) throws IOException {
    Line from = coordinates(Vertex.cell(tail));
    Line to = coordinates(Vertex.cell(head));
    return new Line(
        new int[] {from.latitude()[Vertex.local(tail)], to.latitude()[Vertex.local(head)]},
        new int[] {from.longitude()[Vertex.local(tail)], to.longitude()[Vertex.local(head)]});
  }

  public Header header() {
    return file.header();
  }

  /** Describes pages that each pass their checks, yet do not fit together. */
  public MapException inconsistent(RuntimeException cause) {
    return loader.inconsistent(cause);
  }

  public long id(int vertex) throws IOException {
    return ids(Vertex.cell(vertex))[Vertex.local(vertex)];
  }

  public Line coordinates(int cell) throws IOException {
    return get(
        PageKind.COORDINATES, cell, Line.class, CoordinatePage::read, line -> 56 + 8 * line.size());
  }

  public Road[] roads(int cell) throws IOException {
    return get(
        PageKind.ROADS,
        cell,
        Road[].class,
        page -> RoadPage.read(page, cell, cellCount),
        RoadPage::bytes);
  }

  String[] idTexts(int index) throws IOException {
    return get(PageKind.ID_TEXTS, index, String[].class, IdTextPage::read, IdTextPage::bytes);
  }

  Box[] boxes(int index) throws IOException {
    return get(PageKind.BOXES, index, Box[].class, BoxPage::read, boxes -> 16 + 36 * boxes.length);
  }

  /** Returns the landmarks of each island. */
  public List<int[]> islands() throws IOException {
    return loader.load(file.section(PageKind.ISLANDS), 0, page -> IslandPage.read(page, cellCount));
  }

  /** Describes a page that disagrees with another. */
  public MapException damaged(PageKind kind, int index, String fault) throws IOException {
    return loader.damaged(file.section(kind), index, fault);
  }

  /** The way to pages that no search reads, for which a look-up's small costs do not matter. */
  private <T> T get(
      PageKind kind,
      int index,
      Class<T> type,
      PageLoader.Decoder<T> decoder,
      ToIntFunction<T> bytes)
      throws IOException {
    Section section = file.section(kind);
    Object cached = index < section.pageCount() ? cache.get(section.page(index)) : null;
    return type.isInstance(cached) ? type.cast(cached) : load(section, index, decoder, bytes);
  }

  private <T> T load(
      Section section, int index, PageLoader.Decoder<T> decoder, ToIntFunction<T> bytes)
      throws IOException {
    T value = loader.load(section, index, decoder);
    cache.put(section.page(index), value, bytes.applyAsInt(value));
    return value;
  }
}
