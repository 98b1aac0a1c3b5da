package cairn.io.patch;

import cairn.format.file.Header;
import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.file.Section;
import cairn.format.patch.Digests;
import cairn.format.patch.PageEdit;
import cairn.format.patch.PatchHeader;
import cairn.format.patch.Patches;
import cairn.storage.Storage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Makes the patch that {@link Patches} applies. The edits of any stretch of pages can be made apart
 * from the others. For one thread.
 */
public final class MapDiff {
  private static final long CACHE_BYTES = 1 << 20;
  private static final byte[] SAME = {PageEdit.SAME};

  private final Header old;
  private final Header now;
  private final PageLoader oldPages;
  private final PageLoader newPages;
  private final Map<String, Section> oldSections = new HashMap<>();

  public MapDiff(Storage oldMap, Storage newMap) throws IOException {
    PageFile oldFile = new PageFile(oldMap, CACHE_BYTES);
    PageFile newFile = new PageFile(newMap, CACHE_BYTES);
    old = oldFile.header();
    now = newFile.header();
    oldPages = new PageLoader(oldFile);
    newPages = new PageLoader(newFile);
    old.sections().forEach(section -> oldSections.putIfAbsent(section.name(), section));
  }

  /** Writes the whole patch, a page at a time. */
  public static void write(Storage oldMap, Storage newMap, OutputStream out) throws IOException {
    MapDiff diff = new MapDiff(oldMap, newMap);
    PatchOutput patch = diff.begin(out, Digests.of(newMap));
    for (int page = 0; page < diff.now.pageCount(); page++) {
      patch.write(diff.edit(page, true));
    }
    patch.finish();
  }

  public Header oldHeader() {
    return old;
  }

  public Header newHeader() {
    return now;
  }

  /**
   * Starts the patch, given the new map's SHA-256. The edit of each page is to follow, in order.
   */
  public PatchOutput begin(OutputStream out, byte[] digest) throws IOException {
    newPages.checkPadding();
    PatchOutput patch = new PatchOutput(out, new PatchHeader(old.buildId(), digest));
    patch.write(now.toBytes());
    return patch;
  }

  /** Returns the section that a page of the new map lies in, if any. */
  public Optional<Section> sectionOf(int page) {
    for (Section section : now.sections()) {
      if (section.indexOf(page) >= 0) {
        return Optional.of(section);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the edit of one of the new map's pages.
   *
   * @param suspect if not, the page is known to be the same as long as its size is, and is not read
   */
  public byte[] edit(int page, boolean suspect) throws IOException {
    return !suspect && hasItsOldSize(page)
        ? SAME
        : PageDiff.between(
            Patches.counterpart(now, page, old, oldPages),
            Patches.counterpart(now, page, now, newPages));
  }

  private boolean hasItsOldSize(int page) throws IOException {
    Section section = sectionOf(page).orElseThrow();
    Section before = oldSections.get(section.name());
    int index = section.indexOf(page);
    return before != null
        && index < before.pageCount()
        && oldPages.bytes(before, index) == newPages.bytes(section, index);
  }
}
