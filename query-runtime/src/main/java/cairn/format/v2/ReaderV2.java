package cairn.format.v2;

import cairn.format.file.PageFile;
import cairn.format.pages.PageKind;
import cairn.format.pages.PagedReader;
import cairn.format.pages.SpatialIndex;
import cairn.geo.Box;
import cairn.geo.Line;
import cairn.graph.CellGraph;
import cairn.graph.Vertex;
import cairn.graph.VertexPath;
import cairn.map.Child;
import cairn.map.Hierarchy;
import cairn.map.Overlay;
import cairn.map.Part;
import cairn.map.Summary;
import cairn.map.TraitIndex;
import cairn.map.Weighting;
import cairn.road.Arc;
import cairn.road.Arm;
import cairn.road.ClosedRoad;
import cairn.road.Edge;
import cairn.road.EdgeShapes;
import cairn.road.Traversal;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads format 2. */
public final class ReaderV2 extends PagedReader {
  /** The sections that format 2 has. */
  public static final Set<PageKind> SECTIONS =
      Collections.unmodifiableSet(
          EnumSet.complementOf(
              EnumSet.of(
                  PageKind.SHORTCUTS,
                  PageKind.ROUTES,
                  PageKind.REGIONS,
                  PageKind.REGION_MARKS,
                  PageKind.ROADS)));

  final Weighting weighting;
  final int zoneWeight;
  private final Parts parts = new Parts(this);
  private final Roads roads = new Roads(this);
  private final Traits traits = new Traits(this);

  public ReaderV2(PageFile file, Summary summary) {
    super(file, summary);
    weighting = summary.weighting();
    zoneWeight = summary.zoneWeight();
  }

  @Override
  public boolean hasRoads() {
    return weighting != Weighting.BARE;
  }

  @Override
  public CellGraph graph(int cell) throws IOException {
    return cell(cell).graph();
  }

  @Override
  public Overlay newOverlay() {
    return new PartOverlay(this, parts);
  }

  @Override
  public Hierarchy hierarchy() {
    return parts;
  }

  @Override
  public @Nullable TraitIndex traitIndex() {
    return pageCount(PageKind.PART_TRAITS) > 0 ? traits : null;
  }

  @Override
  public long[] ids(int cell) throws IOException {
    if (!hasRoads()) {
      return super.ids(cell);
    }
    long[] ids = shapes(cell).junctionIds();
    return Arrays.stream(roads.junctionsOfVertices(cell))
        .mapToLong(junction -> ids[junction])
        .toArray();
  }

  @Override
  public long id(int vertex, long label) throws IOException {
    if (label == VertexPath.CUT) {
      MainRoads main = mainRoads(Vertex.cell(vertex));
      int place = main.paths().placeOf(vertex);
      return place < 0 ? id(vertex) : main.labels()[place];
    }
    return label == VertexPath.PLAIN ? id(vertex) : label;
  }

  @Override
  public long junctionId(Edge edge, Arc arc, boolean reached) {
    return reached == arc.backward() ? edge.startId() : edge.endId();
  }

  @Override
  public Line coordinates(int cell) throws IOException {
    if (!hasRoads()) {
      return super.coordinates(cell);
    }
    Line all = shapes(cell).junctions();
    int[] junctions = roads.junctionsOfVertices(cell);
    return new Line(
        Arrays.stream(junctions).map(j -> all.latitude()[j]).toArray(),
        Arrays.stream(junctions).map(j -> all.longitude()[j]).toArray());
  }

  @Override
  public EdgeShapes edges(int cell) throws IOException {
    return roads.of(cell);
  }

  @Override
  public List<Traversal> between(int tail, int head, long label) throws IOException {
    return roads.between(tail, head, label);
  }

  @Override
  public List<Arm> arms(int vertex) throws IOException {
    return roads.arms(vertex);
  }

  @Override
  public List<ClosedRoad> closedRoads(int vertex) throws IOException {
    if (pageCount(PageKind.CLOSED_ROADS) == 0) {
      return Collections.emptyList();
    }
    int cell = Vertex.cell(vertex);
    int direction = roadCell(cell).numbering().direction()[Vertex.local(vertex)];
    return direction < 0 ? Collections.emptyList() : closedRoadsOf(cell).along(direction / 2);
  }

  @Override
  public List<Integer> cellsWithArcsIn(Box area) throws IOException {
    return SpatialIndex.cellsIn(this, area);
  }

  @Override
  public void verify(int share, int shares) throws IOException {
    new VerifierV2(this).run(share, shares);
  }

  /** Returns the part around a {@link Child}, without reading either. */
  public int parentOf(int child) throws IOException {
    int entry = Child.index(child, cellCount());
    int index = entry / PartitionPage.CAPACITY;
    int[] parents =
        cached(PageKind.PARTITION, index) instanceof int[] cached
            ? cached
            : load(
                PageKind.PARTITION,
                index,
                page -> PartitionPage.readParents(page, pageCount(PageKind.PARTS)),
                all -> 16 + 4 * all.length);
    int parent = parents[entry % PartitionPage.CAPACITY];
    if (!Child.isCell(child) && parent != Part.NONE && parent <= Child.part(child)) {
      throw damaged(PageKind.PARTITION, index, "a part lies within itself");
    }
    return parent;
  }

  /**
   * Returns the first cell of each of the build's tiles, and the first part; each list ends with
   * the first that is in no tile.
   */
  public int[][] tiles() throws IOException {
    return loader.load(
        section(PageKind.PARTITION), pageCount(PageKind.PARTITION) - 1, PartitionPage::readTiles);
  }

  CellPage cell(int cell) throws IOException {
    if (cached(PageKind.GRAPH, cell) instanceof CellPage cached) {
      return cached;
    }
    return load(
        PageKind.GRAPH,
        cell,
        page -> CellPage.read(page, cell, cellCount(), weighting),
        CellPage::bytes);
  }

  RoadCell roadCell(int cell) throws IOException {
    RoadCell own = cell(cell).roads();
    if (own == null) {
      throw damaged(PageKind.GRAPH, cell, "the cell has no roads");
    }
    return own;
  }

  /** Takes the kind of edges' traits, or that of cells' and parts'. */
  TraitsPage traits(PageKind kind, int index) throws IOException {
    if (cached(kind, index) instanceof TraitsPage cached) {
      return cached;
    }
    return load(kind, index, TraitsPage::read, TraitsPage::bytes);
  }

  Traits.Variants variants(int cell) {
    if (cachedSecondary(PageKind.GRAPH, cell) instanceof Traits.Variants cached) {
      return cached;
    }
    Traits.Variants none = new Traits.Variants();
    cache.put(secondaryKey(PageKind.GRAPH, cell), none, 100);
    return none;
  }

  void charge(int cell, Traits.Variants variants, int bytes) {
    cache.grow(secondaryKey(PageKind.GRAPH, cell), variants, bytes);
  }

  Part part(int number) throws IOException {
    if (cached(PageKind.PARTS, number) instanceof Part cached) {
      return cached;
    }
    return load(
        PageKind.PARTS,
        number,
        page -> PartPage.read(page, number, cellCount(), weighting),
        Part::bytes);
  }

  OpenPart openPart(int number) throws IOException {
    if (cachedSecondary(PageKind.PARTS, number) instanceof OpenPart cached) {
      return cached;
    }
    return loadSecondary(
        PageKind.PARTS,
        number,
        page -> PartPage.readOpen(page, number, cellCount(), weighting),
        OpenPart::bytes);
  }

  /** Takes the kind of all paths, or that of the main ones. */
  PartPaths partPaths(PageKind kind, int part) throws IOException {
    if (cached(kind, part) instanceof PartPaths cached) {
      return cached;
    }
    return load(kind, part, page -> PartPaths.read(page, part, cellCount()), PartPaths::bytes);
  }

  MainRoads mainRoads(int cell) throws IOException {
    if (cached(PageKind.MAIN_ROADS, cell) instanceof MainRoads cached) {
      return cached;
    }
    return load(
        PageKind.MAIN_ROADS,
        cell,
        page -> MainRoads.read(page, cell, cellCount(), hasRoads()),
        MainRoads::bytes);
  }

  ClosedRoadsPage closedRoadsOf(int cell) throws IOException {
    if (cached(PageKind.CLOSED_ROADS, cell) instanceof ClosedRoadsPage cached) {
      return cached;
    }
    return load(PageKind.CLOSED_ROADS, cell, ClosedRoadsPage::read, ClosedRoadsPage::bytes);
  }

  Shapes shapes(int cell) throws IOException {
    if (cached(PageKind.EDGES, cell) instanceof Shapes cached) {
      return cached;
    }
    return load(PageKind.EDGES, cell, ShapesPage::read, Shapes::bytes);
  }
}
