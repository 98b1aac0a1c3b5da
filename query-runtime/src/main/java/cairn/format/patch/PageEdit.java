package cairn.format.patch;

import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * How a page of the new map follows from the page of the old that has the same section and index.
 * Every page is a row of columns, so this needs to know nothing of what they mean.
 */
final class PageEdit {
  private static final int SAME = 0;
  private static final int WHOLE = 1;
  private static final int BY_COLUMN = 2;

  /** Bounds the heap that applying takes. A page with more values travels whole. */
  private static final int MAX_VALUES = 1 << 18;

  private static final long[] NO_VALUES = {};

  private PageEdit() {}

  static byte[] between(byte[] old, byte[] now) {
    if (Arrays.equals(old, now)) {
      return new byte[] {SAME};
    }
    List<long[]> before = PageReader.of(old).columns(MAX_VALUES);
    List<long[]> after = PageReader.of(now).columns(MAX_VALUES);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (before != null && after != null && Arrays.equals(now, encode(after))) {
      out.write(BY_COLUMN);
      PatchOutput.number(out, after.size());
      for (int i = 0; i < after.size(); i++) {
        byte[] edit =
            ColumnEdit.between(i < before.size() ? before.get(i) : NO_VALUES, after.get(i));
        out.write(edit, 0, edit.length);
      }
      // Edits deflate to about half; a page does not deflate at all.
      if (out.size() < 2 * now.length) {
        return out.toByteArray();
      }
      out.reset();
    }
    out.write(WHOLE);
    PatchOutput.number(out, now.length);
    out.write(now, 0, now.length);
    return out.toByteArray();
  }

  static byte[] apply(PatchInput in, byte[] old, int mostBytes) throws IOException {
    int kind = in.count(BY_COLUMN);
    if (kind != BY_COLUMN) {
      return kind == SAME ? old : in.bytes(in.count(mostBytes));
    }
    List<long[]> before = PageReader.of(old).columns(MAX_VALUES);
    if (before == null) {
      throw in.damaged("a page is edited that must come whole");
    }
    PageWriter page = new PageWriter();
    int room = MAX_VALUES;
    for (int i = 0, count = in.count(MAX_VALUES); i < count; i++) {
      long[] column =
          ColumnEdit.apply(in, i < before.size() ? before.get(i) : NO_VALUES, Math.max(0, room));
      room -= column.length;
      page.column(column);
    }
    return page.toBytes();
  }

  private static byte[] encode(List<long[]> columns) {
    PageWriter page = new PageWriter();
    columns.forEach(page::column);
    return page.toBytes();
  }
}
