package cairn.format.file;

import cairn.storage.MapException;
import java.io.IOException;

/** Finds a page through the directory, reads it and checks it. For one thread at a time. */
public final class PageLoader {
  /** Turns the columns of a page into a value. */
  public interface Decoder<T> {
    T decode(PageReader page);
  }

  private static final int FIRST_BYTES = 8 * Sector.BYTES;
  private static final int MOST_KEPT_BYTES = 64 * Sector.BYTES;

  private final PageFile file;
  private final Header header;
  private final int pagesPerSector;
  private byte[] buffer = new byte[FIRST_BYTES];
  private final long[] scratch = new long[1024];
  private long bytesRead;
  private long lastStart;

  public PageLoader(PageFile file) {
    this.file = file;
    header = file.header();
    pagesPerSector = Directory.pagesPerSector(header.sizeBits());
  }

  /** Returns all bytes that this loader has asked of the storage. */
  public long bytesRead() {
    return bytesRead;
  }

  /** Reads and decodes a page, and caches nothing of it. */
  public <T> T load(Section section, int index, Decoder<T> decoder) throws IOException {
    if (index < 0 || index >= section.pageCount()) {
      throw Sector.damaged(0, "the section '" + section.name() + "' has no page " + index);
    }
    int page = section.page(index);
    long[] starts = directorySector(page / pagesPerSector);
    long start = starts[page % pagesPerSector];
    int length = (int) (starts[page % pagesPerSector + 1] - start);
    lastStart = start;
    if (!readSealed(start, length)) {
      throw damaged(section, index, "it fails its checksum");
    }
    try {
      int offset = (int) (start % Sector.BYTES);
      return decoder.decode(new PageReader(buffer, offset, length - Checksum.BYTES, scratch));
    } catch (MalformedPageException e) {
      throw damaged(section, index, String.valueOf(e.getMessage()));
    } catch (IndexOutOfBoundsException e) {
      throw damaged(section, index, "its columns do not fit together");
    } finally {
      if (buffer.length > MOST_KEPT_BYTES) {
        buffer = new byte[FIRST_BYTES];
      }
    }
  }

  /** Returns a page's size without its checksum, from the directory alone. */
  public int bytes(Section section, int index) throws IOException {
    int page = section.page(index);
    long[] starts = directorySector(page / pagesPerSector);
    return (int) (starts[page % pagesPerSector + 1] - starts[page % pagesPerSector])
        - Checksum.BYTES;
  }

  /** Describes a fault in a page, with where it lies. */
  public MapException damaged(Section section, int index, String fault) throws IOException {
    int page = section.page(index);
    long start = directorySector(page / pagesPerSector)[page % pagesPerSector];
    return Sector.damaged(start, "page " + index + " of '" + section.name() + "': " + fault);
  }

  /** Blames the page that was read last for a number that points nowhere. */
  public MapException inconsistent(RuntimeException cause) {
    MapException fault =
        Sector.damaged(lastStart, "this page, or one read before it, contradicts another");
    fault.initCause(cause);
    return fault;
  }

  /** Checks the only bytes that no checksum covers: the zeros after the last page. */
  public void checkPadding() throws IOException {
    read(header.fileBytes() - Sector.BYTES, Sector.BYTES);
    for (long at = header.contentBytes(); at < header.fileBytes(); at++) {
      if (buffer[(int) (at % Sector.BYTES)] != 0) {
        throw Sector.damaged(at, "the padding after the last page is not zero");
      }
    }
  }

  private long[] directorySector(int sector) throws IOException {
    int key = ~sector; // No page has a negative number.
    if (file.cache.get(key) instanceof long[] cached) {
      return cached;
    }
    long position = Directory.position(sector);
    if (position >= header.contentBytes() || !readSealed(position, Sector.BYTES)) {
      throw Sector.damaged(position, "the directory fails its checksum");
    }
    try {
      long[] starts = Directory.read(header, sector, buffer);
      file.cache.put(key, starts, 16 + 8 * starts.length);
      return starts;
    } catch (MalformedPageException e) {
      throw Sector.damaged(position, "the directory is wrong: " + e.getMessage());
    }
  }

  private boolean readSealed(long start, int length) throws IOException {
    read(start, length);
    if (Checksum.holds(buffer, (int) (start % Sector.BYTES), length, header.salt(start))) {
      return true;
    }
    file.sectors.clear(); // The fault may have been a passing one: let the next query read afresh.
    return false;
  }

  private void read(long start, int length) throws IOException {
    long first = start / Sector.BYTES;
    int count = (int) (Sector.count(start + length) - first);
    if (buffer.length < count * Sector.BYTES + PageReader.SLACK) {
      buffer = new byte[count * Sector.BYTES + PageReader.SLACK];
    }
    bytesRead += file.sectors.read(first, count, buffer);
  }
}
