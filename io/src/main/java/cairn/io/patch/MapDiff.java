package cairn.io.patch;

import cairn.format.file.Header;
import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.patch.Digests;
import cairn.format.patch.PatchHeader;
import cairn.format.patch.Patches;
import cairn.storage.Storage;
import java.io.IOException;
import java.io.OutputStream;

/** Makes the patch that {@link Patches} applies, a page at a time. */
public final class MapDiff {
  private static final long CACHE_BYTES = 1 << 20;

  private MapDiff() {}

  public static void write(Storage oldMap, Storage newMap, OutputStream out) throws IOException {
    PageFile oldFile = new PageFile(oldMap, CACHE_BYTES);
    PageFile newFile = new PageFile(newMap, CACHE_BYTES);
    Header old = oldFile.header();
    Header now = newFile.header();
    PageLoader oldPages = new PageLoader(oldFile);
    PageLoader newPages = new PageLoader(newFile);
    newPages.checkPadding();
    PatchOutput patch = new PatchOutput(out, new PatchHeader(old.buildId(), Digests.of(newMap)));
    patch.write(now.toBytes());
    for (int page = 0; page < now.pageCount(); page++) {
      byte[] before = Patches.counterpart(now, page, old, oldPages);
      byte[] after = Patches.counterpart(now, page, now, newPages);
      patch.write(PageDiff.between(before, after));
    }
    patch.finish();
  }
}
