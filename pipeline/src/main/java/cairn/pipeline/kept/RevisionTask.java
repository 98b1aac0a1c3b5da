package cairn.pipeline.kept;

import cairn.format.file.Header;
import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.file.PageReader;
import cairn.format.pages.PageKind;
import cairn.format.v2.ReaderV2;
import cairn.pipeline.model.Link;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one task of a {@link Revision} reads and writes. It does not see its own writing. */
public final class RevisionTask implements Closeable {
  /** What a stage may leave for later ones, besides pages. */
  public enum Note {
    /** The core of a cell or a part. */
    CORE,
    /** One landmark's labels in a cell. */
    LABELS
  }

  private static final int CACHED_CELLS = 1024;
  private static final byte[] NOTHING = {};

  private final Revision.Sources sources;
  private final PageFile file;
  private final PageLoader loader;
  private final ReaderV2 map;
  private final OpenFiles open;
  private final BlockFile.Writer cells;
  private final BlockFile.Writer draft;
  private final Map<PageKind, BitSet> changed = new EnumMap<>(PageKind.class);
  private final Long2ObjectLinkedOpenHashMap<List<Link>> cache =
      new Long2ObjectLinkedOpenHashMap<>();

  RevisionTask(Revision.Sources sources, PageFile file, ReaderV2 map) {
    this.sources = sources;
    this.file = file;
    this.map = map;
    loader = new PageLoader(file);
    open = new OpenFiles(sources.store());
    cells = new BlockFile.Writer(sources.store());
    draft = new BlockFile.Writer(sources.store());
  }

  /** Returns last night's map. */
  public ReaderV2 before() {
    return map;
  }

  public Header headerBefore() {
    return file.header();
  }

  /** Tells whether last night's links were kept. */
  public boolean knowsLinksBefore() {
    return !sources.keptCells().files().isEmpty();
  }

  /** Returns the links that touched a cell last night, in their order. */
  public List<Link> linksBefore(int cell) {
    return links(sources.keptCells(), 2L * cell + 1, cell);
  }

  /** Returns those that touch it now. The cell may be {@link Link#NO_CELL}. */
  public List<Link> links(int cell) {
    return links(sources.cells(), 2L * cell, cell);
  }

  public boolean hasLinks(int cell) {
    return Objects.requireNonNullElse(sources.cells().get(open, cell), NOTHING).length > 0;
  }

  /** Returns the cells that have any link now. */
  public BitSet filledCells() {
    return sources.cells().filled(open);
  }

  /** Gives a cell its encoded links, and tells whether it had others. */
  public boolean putLinks(int cell, byte[] links) throws IOException {
    boolean differs =
        !Arrays.equals(links, Objects.requireNonNullElse(sources.cells().get(open, cell), NOTHING));
    if (differs) {
      cells.add(cell, links);
    }
    return differs;
  }

  /** Returns a page as it stands tonight. One that does not exist is empty. */
  public byte[] page(PageKind kind, int index) throws IOException {
    return isChanged(kind, index)
        ? Objects.requireNonNull(sources.draft().get(open, key(kind, index)))
        : pageBefore(kind, index);
  }

  public byte[] pageBefore(PageKind kind, int index) throws IOException {
    return index >= 0 && index < map.pageCount(kind)
        ? loader.load(file.section(kind), index, PageReader::bytes)
        : NOTHING;
  }

  /** Returns the size of last night's page, without reading it. */
  public int bytesBefore(PageKind kind, int index) throws IOException {
    return loader.bytes(file.section(kind), index);
  }

  public boolean isChanged(PageKind kind, int index) {
    BitSet pages = sources.changed().get(kind);
    return pages != null && pages.get(index);
  }

  /** Writes a page, once in a night, and tells whether it differs from last night's. */
  public boolean put(PageKind kind, int index, byte[] page) throws IOException {
    boolean differs = index >= map.pageCount(kind) || !Arrays.equals(page, pageBefore(kind, index));
    if (differs) {
      draft.add(key(kind, index), page);
      changed.computeIfAbsent(kind, absent -> new BitSet()).set(index);
    }
    return differs;
  }

  /** Writes all pages of a section, and returns their number. */
  public int putAll(PageKind kind, List<byte[]> pages) throws IOException {
    for (int index = 0; index < pages.size(); index++) {
      put(kind, index, pages.get(index));
    }
    return pages.size();
  }

  public void note(Note note, long index, byte[] content) throws IOException {
    draft.add(key(note, index), content);
  }

  public byte @Nullable [] noted(Note note, long index) {
    return sources.draft().get(open, key(note, index));
  }

  Revision.Written finish() throws IOException {
    return new Revision.Written(cells.finish(), draft.finish(), changed);
  }

  @Override
  public void close() throws IOException {
    try (open;
        cells;
        draft) {
      cache.clear();
    }
  }

  private List<Link> links(Shelf shelf, long cacheKey, int cell) {
    List<Link> links = cache.getAndMoveToLast(cacheKey);
    if (links == null) {
      links =
          Collections.unmodifiableList(
              Link.decode(Objects.requireNonNullElse(shelf.get(open, cell), NOTHING)));
      cache.put(cacheKey, links);
      if (cache.size() > CACHED_CELLS) {
        cache.removeFirst();
      }
    }
    return links;
  }

  /** A task's indexes are close together, so most files can be passed over by their keys alone. */
  @SuppressWarnings("EnumOrdinal") // The draft lasts for one run.
  private static long key(Enum<?> kind, long index) {
    return (index << 8) | (kind instanceof Note ? 128 : 0) | kind.ordinal();
  }
}
