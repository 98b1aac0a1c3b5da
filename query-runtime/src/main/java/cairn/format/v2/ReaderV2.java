package cairn.format.v2;

import cairn.format.file.PageFile;
import cairn.format.pages.PageKind;
import cairn.format.pages.PageType;
import cairn.format.pages.PagedReader;
import cairn.format.pages.PagedSpatialIndex;
import cairn.map.Child;
import cairn.map.MetricReader;
import cairn.map.Part;
import cairn.map.RoadReader;
import cairn.map.SpatialIndex;
import cairn.map.Summary;
import cairn.map.Weighting;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntPredicate;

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

  private static final PageType<CellPage> CELLS =
      PageType.of(
          CellPage.class,
          PageKind.GRAPH,
          (page, cell, map) ->
              CellPage.read(page, cell, map.cellCount(), map.summary().weighting()),
          CellPage::bytes);
  private static final PageType<Traits.Variants> VARIANTS =
      new PageType<>(
          Traits.Variants.class,
          PageKind.GRAPH,
          true,
          (map, cell) -> new Traits.Variants(),
          none -> 100);
  private static final PageType<Shapes> SHAPES =
      PageType.plain(Shapes.class, PageKind.EDGES, ShapesPage::read, Shapes::bytes);
  private static final PageType<MainRoads> MAIN_ROADS =
      PageType.of(
          MainRoads.class,
          PageKind.MAIN_ROADS,
          (page, cell, map) -> MainRoads.read(page, cell, map.cellCount(), map.hasRoads()),
          MainRoads::bytes);
  private static final PageType<ClosedRoadsPage> CLOSED_ROADS =
      PageType.plain(
          ClosedRoadsPage.class,
          PageKind.CLOSED_ROADS,
          ClosedRoadsPage::read,
          ClosedRoadsPage::bytes);
  private static final PageType<Part> PARTS =
      PageType.of(
          Part.class,
          PageKind.PARTS,
          (page, part, map) ->
              PartPage.read(page, part, map.cellCount(), map.summary().weighting()),
          Part::bytes);
  private static final PageType<OpenPart> OPEN_PARTS =
      PageType.of(
              OpenPart.class,
              PageKind.PARTS,
              (page, part, map) ->
                  PartPage.readOpen(page, part, map.cellCount(), map.summary().weighting()),
              OpenPart::bytes)
          .asSecondary();
  private static final PageType<int[]> PARENTS =
      PageType.of(
          int[].class,
          PageKind.PARTITION,
          (page, index, map) -> PartitionPage.readParents(page, map.pageCount(PageKind.PARTS)),
          parents -> 16 + 4 * parents.length);
  private static final PageType<PartPaths> ALL_PATHS = paths(PageKind.PART_PATHS);
  private static final PageType<PartPaths> MAIN_PATHS = paths(PageKind.MAIN_PATHS);
  private static final PageType<TraitsPage> EDGE_TRAITS =
      PageType.plain(TraitsPage.class, PageKind.EDGE_TRAITS, TraitsPage::read, TraitsPage::bytes);
  private static final PageType<TraitsPage> PART_TRAITS =
      PageType.plain(TraitsPage.class, PageKind.PART_TRAITS, TraitsPage::read, TraitsPage::bytes);

  final Weighting weighting;
  final int zoneWeight;
  private final RoadReader roads = new RoadsV2(this);
  private final MetricReader metric = new MetricV2(this);
  private final SpatialIndex spatialIndex = new PagedSpatialIndex(this);

  public ReaderV2(PageFile file, Summary summary) {
    super(file, summary);
    weighting = summary.weighting();
    zoneWeight = summary.zoneWeight();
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
    return weighting != Weighting.BARE;
  }

  @Override
  public void verify(int share, int shares) throws IOException {
    new VerifierV2(this).run(share, shares);
  }

  /** Verifies the chosen pages of the file within a share, and the checksums of the others. */
  public void verify(int share, int shares, IntPredicate chosen) throws IOException {
    new VerifierV2(this).run(share, shares, chosen);
  }

  /** Returns the part around a {@link Child}, without reading either. */
  public int parentOf(int child) throws IOException {
    int entry = Child.index(child, cellCount());
    int index = entry / PartitionPage.CAPACITY;
    int parent = get(PARENTS, index)[entry % PartitionPage.CAPACITY];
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
    return read(PageKind.PARTITION, pageCount(PageKind.PARTITION) - 1, PartitionPage::readTiles);
  }

  RoadCell roadCell(int cell) throws IOException {
    RoadCell own = cell(cell).roads();
    if (own == null) {
      throw damaged(PageKind.GRAPH, cell, "the cell has no roads");
    }
    return own;
  }

  public CellPage cell(int cell) throws IOException {
    return get(CELLS, cell);
  }

  public Shapes shapes(int cell) throws IOException {
    return get(SHAPES, cell);
  }

  public MainRoads mainRoads(int cell) throws IOException {
    return get(MAIN_ROADS, cell);
  }

  ClosedRoadsPage closedRoadsOf(int cell) throws IOException {
    return get(CLOSED_ROADS, cell);
  }

  Part part(int number) throws IOException {
    return get(PARTS, number);
  }

  OpenPart openPart(int number) throws IOException {
    return get(OPEN_PARTS, number);
  }

  /** Takes the kind of all paths, or that of the main ones. */
  public PartPaths partPaths(PageKind kind, int part) throws IOException {
    return get(kind == PageKind.MAIN_PATHS ? MAIN_PATHS : ALL_PATHS, part);
  }

  /** Takes the kind of edges' traits, or that of cells' and parts'. */
  TraitsPage traits(PageKind kind, int index) throws IOException {
    return get(kind == PageKind.EDGE_TRAITS ? EDGE_TRAITS : PART_TRAITS, index);
  }

  Traits.Variants variants(int cell) throws IOException {
    return get(VARIANTS, cell);
  }

  void charge(int cell, Traits.Variants variants, int bytes) {
    grow(VARIANTS, cell, variants, bytes);
  }

  private static PageType<PartPaths> paths(PageKind kind) {
    return PageType.of(
        PartPaths.class,
        kind,
        (page, part, map) -> PartPaths.read(page, part, map.cellCount()),
        PartPaths::bytes);
  }
}
