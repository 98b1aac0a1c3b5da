package cairn.format;

import cairn.format.file.Header;
import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.pages.PageKind;
import cairn.format.pages.PagedReader;
import cairn.format.pages.SummaryPage;
import cairn.format.v1.ReaderV1;
import cairn.format.v2.ReaderV2;
import cairn.map.Summary;
import cairn.storage.Storage;
import java.io.Closeable;
import java.io.IOException;

/** An open map of any format version that this library knows. Threads may share it. */
public final class MapFile implements Closeable {
  private final PageFile pages;
  private final Summary summary;

  /** Reads the header and the summary. The caller closes the storage if this throws. */
  public MapFile(Storage storage, long cacheBytes) throws IOException {
    pages = new PageFile(storage, cacheBytes);
    PageKind.check(pages.header(), isFirstFormat() ? ReaderV1.SECTIONS : ReaderV2.SECTIONS);
    summary = new PageLoader(pages).load(pages.section(PageKind.SUMMARY), 0, SummaryPage::read);
  }

  /** Returns a reader for one thread at a time. */
  public PagedReader newReader() {
    return isFirstFormat() ? new ReaderV1(pages, summary) : new ReaderV2(pages, summary);
  }

  public PageFile pages() {
    return pages;
  }

  public Header header() {
    return pages.header();
  }

  public Summary summary() {
    return summary;
  }

  @Override
  public void close() throws IOException {
    pages.close();
  }

  private boolean isFirstFormat() {
    return pages.header().version() == ReaderV1.VERSION;
  }
}
