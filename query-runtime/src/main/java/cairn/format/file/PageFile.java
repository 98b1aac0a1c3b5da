package cairn.format.file;

import cairn.storage.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What the threads of one open map share: the storage, its header and the caches. */
public final class PageFile implements Closeable {
  private final Storage storage;
  private final Header header;
  private final Map<String, Section> sections = new HashMap<>();
  final SectorCache sectors;
  final PageCache cache;

  public PageFile(Storage storage, long cacheBytes) throws IOException {
    this.storage = storage;
    header = Header.read(storage);
    header.sections().forEach(section -> sections.put(section.name(), section));
    sectors = new SectorCache(storage, cacheBytes);
    cache = new PageCache(cacheBytes - sectors.bytes(), header.pageCount());
  }

  public PageCache cache() {
    return cache;
  }

  public Header header() {
    return header;
  }

  /** Returns the section of a kind, which has no pages if the map lacks it. */
  public Section section(Section.Kind kind) {
    Section section = sections.get(kind.sectionName());
    return section != null ? section : new Section(kind.sectionName(), false, 0, 1, 0, 0);
  }

  public void clearCaches() {
    cache.clear();
    sectors.clear();
  }

  @Override
  public void close() throws IOException {
    clearCaches();
    storage.close();
  }
}
