package cairn.format.pages;

import cairn.format.file.PageCache;
import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.file.Section;
import cairn.map.LandmarkReader;
import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.map.geo.Line;
import cairn.storage.MapException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Reads pages through the shared cache, and the sections that format versions have in common. */
public abstract class PagedReader implements MapReader {
  /** For each cell of a map that has this section, the stored ids of its vertices. */
  public static final PageType<long[]> IDS =
      PageType.plain(long[].class, PageKind.IDS, IdPage::read, ids -> 16 + 8 * ids.length);

  /** Likewise, where they lie. */
  public static final PageType<Line> COORDINATES =
      PageType.plain(
          Line.class, PageKind.COORDINATES, CoordinatePage::read, line -> 56 + 8 * line.size());

  /**
   * Sets a cache key apart from those of pages, and from the directory's, which are small and
   * negative.
   */
  private static final int SECONDARY = Integer.MIN_VALUE;

  private static final List<PageKind> KINDS = Arrays.asList(PageKind.values());

  private final PageFile file;
  private final PageCache cache;
  private final PageLoader loader;
  private final Summary summary;
  private final Section[] sections;
  private final PagedLandmarks landmarks = new PagedLandmarks(this);
  private final PagedIdIndex idIndex = new PagedIdIndex(this);

  protected PagedReader(PageFile file, Summary summary) {
    this.file = file;
    this.summary = summary;
    cache = file.cache();
    loader = new PageLoader(file);
    sections = KINDS.stream().map(file::section).toArray(Section[]::new);
  }

  @Override
  public final LandmarkReader landmarks() {
    return landmarks;
  }

  @Override
  public final PagedIdIndex idIndex() {
    return idIndex;
  }

  @Override
  public final Summary summary() {
    return summary;
  }

  @Override
  public final int formatVersion() {
    return file.header().version();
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
  public final Object identity() {
    return file;
  }

  @Override
  public final long bytesRead() {
    return loader.bytesRead();
  }

  @Override
  public final MapException inconsistent(RuntimeException cause) {
    return loader.inconsistent(cause);
  }

  public final int pageCount(PageKind kind) {
    return section(kind).pageCount();
  }

  /** Returns a page from the cache, or else makes it and puts it there. */
  public final <T> T get(PageType<T> type, int index) throws IOException {
    boolean exists = index >= 0 && index < pageCount(type.kind());
    Object cached = exists ? cache.get(key(type, index)) : null;
    // Where a damaged header lays one section over another, the key may be that of another type.
    if (cached != null && type.form().isInstance(cached)) {
      return type.form().cast(cached);
    }
    T value = type.maker().make(this, index);
    cache.put(key(type, index), value, type.bytes().applyAsInt(value));
    return value;
  }

  /** Reads a page past the cache. */
  public final <T> T read(PageKind kind, int index, PageLoader.Decoder<T> decoder)
      throws IOException {
    return loader.load(section(kind), index, decoder);
  }

  /** Charges the cache for data that was derived from a page, and hangs on it. */
  public final <T> void grow(PageType<T> type, int index, T value, int bytes) {
    cache.grow(key(type, index), value, bytes);
  }

  /** Describes a page that disagrees with another. */
  public final MapException damaged(PageKind kind, int index, String fault) throws IOException {
    return loader.damaged(section(kind), index, fault);
  }

  final PageFile file() {
    return file;
  }

  final PageLoader loader() {
    return loader;
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap would check the key's class on every hit.
  final Section section(PageKind kind) {
    return sections[kind.ordinal()];
  }

  private int key(PageType<?> type, int index) {
    return section(type.kind()).page(index) ^ (type.secondary() ? SECONDARY : 0);
  }
}
