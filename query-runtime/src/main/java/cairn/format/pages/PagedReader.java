package cairn.format.pages;

import cairn.format.file.PageCache;
import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.file.Section;
import cairn.geo.Box;
import cairn.geo.Footprint;
import cairn.geo.Line;
import cairn.graph.CellSearch;
import cairn.graph.Vertex;
import cairn.map.LandmarkDistances;
import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.storage.MapException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Reads the sections that format versions have in common, through the shared cache. */
public abstract class PagedReader implements MapReader {

  /**
   * Sets a cache key apart from those of pages, and from the directory's, which are small and
   * negative.
   */
  private static final int SECONDARY = Integer.MIN_VALUE;

  private static final List<PageKind> KINDS = Arrays.asList(PageKind.values());

  protected final PageFile file;
  protected final PageCache cache;
  protected final PageLoader loader;
  protected final CellSearch cellSearch = new CellSearch();
  private final Summary summary;
  private final Section[] sections;

  protected PagedReader(PageFile file, Summary summary) {
    this.file = file;
    this.summary = summary;
    cache = file.cache();
    loader = new PageLoader(file);
    sections = KINDS.stream().map(file::section).toArray(Section[]::new);
  }

  @Override
  public final Summary summary() {
    return summary;
  }

  @Override
  public final Object identity() {
    return file;
  }

  @Override
  public final long bytesRead() {
    return loader.bytesRead();
  }

  @Override
  public final int cellCount() {
    return pageCount(PageKind.GRAPH);
  }

  @Override
  public final boolean hasCoordinates() {
    return pageCount(PageKind.BOXES) > 0;
  }

  @Override
  public final boolean hasWayIds() {
    return pageCount(PageKind.WAY_INDEX) > 0;
  }

  @Override
  public LandmarkDistances landmarks(int cell) throws IOException {
    if (cached(PageKind.LANDMARKS, cell) instanceof LandmarkDistances cached) {
      return cached;
    }
    return load(
        PageKind.LANDMARKS,
        cell,
        page ->
            LandmarkPage.read(page, summary.landmarkCount(), Vertex.MAX_CELL_SIZE)
                .decoded(cell, summary.weighting().shift),
        LandmarkDistances::storedBytes);
  }

  @Override
  public final long[] fill(LandmarkDistances cell, int landmark) throws IOException {
    long[] all = cell.fill(landmark, graph(cell.index()), cellSearch);
    grow(PageKind.LANDMARKS, cell.index(), cell, 8 * all.length - 16 * cell.borderCount());
    return all;
  }

  @Override
  public final List<int[]> islands() throws IOException {
    return loader.load(section(PageKind.ISLANDS), 0, page -> IslandPage.read(page, cellCount()));
  }

  @Override
  public long[] ids(int cell) throws IOException {
    if (cached(PageKind.IDS, cell) instanceof long[] cached) {
      return cached;
    }
    return load(PageKind.IDS, cell, IdPage::read, values -> 16 + 8 * values.length);
  }

  @Override
  public final int find(long id) throws IOException {
    return Ids.find(this, id);
  }

  @Override
  public final int find(String id) throws IOException {
    return Ids.find(this, id);
  }

  @Override
  public final List<String> spell(long[] ids, int count) throws IOException {
    return Ids.spell(this, ids, count);
  }

  @Override
  public final List<Integer> cellsWithId(long id) throws IOException {
    return IdIndex.cellsOf(this, PageKind.ID_INDEX, id);
  }

  @Override
  public final List<Integer> cellsWithWay(long way) throws IOException {
    return IdIndex.cellsOf(this, PageKind.WAY_INDEX, way);
  }

  @Override
  public Line coordinates(int cell) throws IOException {
    if (cached(PageKind.COORDINATES, cell) instanceof Line cached) {
      return cached;
    }
    return load(PageKind.COORDINATES, cell, CoordinatePage::read, line -> 56 + 8 * line.size());
  }

  @Override
  public final Box bounds() throws IOException {
    return Arrays.stream(boxes(pageCount(PageKind.BOXES) - 1))
        .map(Footprint::box)
        .reduce(Box.EMPTY, Box::union);
  }

  @Override
  public final Box box(int cell) throws IOException {
    return boxes(cell / BoxPage.FAN_OUT)[cell % BoxPage.FAN_OUT].box();
  }

  @Override
  public final void visitCells(CellVisitor visitor) throws IOException {
    SpatialIndex.search(this, visitor);
  }

  @Override
  public final MapException inconsistent(RuntimeException cause) {
    return loader.inconsistent(cause);
  }

  public final int pageCount(PageKind kind) {
    return section(kind).pageCount();
  }

  public final IdIndexPage index(PageKind kind, int index) throws IOException {
    if (cached(kind, index) instanceof IdIndexPage cached) {
      return cached;
    }
    return load(kind, index, page -> IdIndexPage.read(page, cellCount()), IdIndexPage::bytes);
  }

  public final String[] idTexts(int index) throws IOException {
    if (cached(PageKind.ID_TEXTS, index) instanceof String[] cached) {
      return cached;
    }
    return load(PageKind.ID_TEXTS, index, IdTextPage::read, IdTextPage::bytes);
  }

  public final Footprint[] boxes(int index) throws IOException {
    if (cached(PageKind.BOXES, index) instanceof Footprint[] cached) {
      return cached;
    }
    return load(PageKind.BOXES, index, BoxPage::read, BoxPage::bytes);
  }

  /** Describes a page that disagrees with another. */
  public final MapException damaged(PageKind kind, int index, String fault) throws IOException {
    return loader.damaged(section(kind), index, fault);
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap would check the key's class on every hit.
  protected final Section section(PageKind kind) {
    return sections[kind.ordinal()];
  }

  /** Callers look here before they {@link #load}, so that a hit allocates no decoder. */
  protected final @Nullable Object cached(PageKind kind, int index) {
    Section section = section(kind);
    return index >= 0 && index < section.pageCount() ? cache.get(section.page(index)) : null;
  }

  protected final <T> T load(
      PageKind kind, int index, PageLoader.Decoder<T> decoder, ToIntFunction<T> bytes)
      throws IOException {
    T value = loader.load(section(kind), index, decoder);
    cache.put(section(kind).page(index), value, bytes.applyAsInt(value));
    return value;
  }

  /** Looks for a second decoding of a page, which is cached apart from the first. */
  protected final @Nullable Object cachedSecondary(PageKind kind, int index) {
    return index >= 0 && index < pageCount(kind) ? cache.get(secondaryKey(kind, index)) : null;
  }

  protected final <T> T loadSecondary(
      PageKind kind, int index, PageLoader.Decoder<T> decoder, ToIntFunction<T> bytes)
      throws IOException {
    T value = loader.load(section(kind), index, decoder);
    cache.put(secondaryKey(kind, index), value, bytes.applyAsInt(value));
    return value;
  }

  protected final int secondaryKey(PageKind kind, int index) {
    return section(kind).page(index) ^ SECONDARY;
  }

  /** Charges the cache for data that was derived from a page, and hangs on it. */
  protected final void grow(PageKind kind, int index, Object value, int bytes) {
    cache.grow(section(kind).page(index), value, bytes);
  }
}
