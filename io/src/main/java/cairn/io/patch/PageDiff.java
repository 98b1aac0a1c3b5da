package cairn.io.patch;

import cairn.format.file.PageWriter;
import cairn.format.patch.PageEdit;
import java.util.Arrays;
import java.util.List;

/** Finds a short {@link PageEdit}. */
final class PageDiff {
  private static final int LARGE_PAGE_BYTES = 4096;

  private PageDiff() {}

  static byte[] between(byte[] old, byte[] now) {
    if (Arrays.equals(old, now)) {
      return new byte[] {PageEdit.SAME};
    }
    List<long[]> before = PageEdit.columns(old);
    List<long[]> after = PageEdit.columns(now);
    // A device encodes the columns again, and must arrive at the very same page.
    if (before != null && after != null && Arrays.equals(now, encode(after))) {
      byte[] edit = byColumn(before, after);
      if (isShorter(edit, now)) {
        return edit;
      }
    }
    return new EditBuffer().number(PageEdit.WHOLE).number(now.length).bytes(now).toBytes();
  }

  /** A page seldom deflates at all. Only where much is at stake is that tried out. */
  private static boolean isShorter(byte[] edit, byte[] page) {
    return EditBuffer.bits(edit) < Byte.SIZE * page.length
        || (page.length >= LARGE_PAGE_BYTES
            && PatchOutput.deflatedBytes(edit) < PatchOutput.deflatedBytes(page));
  }

  private static byte[] byColumn(List<long[]> before, List<long[]> after) {
    EditBuffer edit = new EditBuffer().number(PageEdit.BY_COLUMN).number(after.size());
    for (int i = 0; i < after.size(); i++) {
      edit.bytes(ColumnDiff.between(PageEdit.oldColumn(before, i), after.get(i)));
    }
    return edit.toBytes();
  }

  private static byte[] encode(List<long[]> columns) {
    PageWriter page = new PageWriter();
    columns.forEach(page::column);
    return page.toBytes();
  }
}
