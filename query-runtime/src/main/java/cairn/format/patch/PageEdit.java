package cairn.format.patch;

import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a page of the new map follows from the page of the old that has the same section and index.
 * Every page is a row of columns, so this needs to know nothing of what they mean.
 */
public final class PageEdit {
  /** The edit that changes nothing. */
  public static final int SAME = 0;

  /** The edit that has the new page's length and bytes. */
  public static final int WHOLE = 1;

  /** The edit that has the number of columns, and a {@link ColumnEdit} for each. */
  public static final int BY_COLUMN = 2;

  /** Bounds the heap that applying takes. A page with more values travels whole. */
  private static final int MAX_VALUES = 1 << 18;

  private static final long[] NO_VALUES = {};

  private PageEdit() {}

  /** Returns the columns of a page, or null if it cannot be edited by column. */
  public static @Nullable List<long[]> columns(byte[] page) {
    return PageReader.of(page).columns(MAX_VALUES);
  }

  /** Returns what the edit of a column starts from: past the old page's last, an empty column. */
  public static long[] oldColumn(List<long[]> oldColumns, int index) {
    return index < oldColumns.size() ? oldColumns.get(index) : NO_VALUES;
  }

  static byte[] apply(PatchInput in, byte[] old, int mostBytes) throws IOException {
    return switch (in.count(BY_COLUMN)) {
      case SAME -> old;
      case WHOLE -> in.bytes(in.count(mostBytes));
      default -> byColumn(in, old);
    };
  }

  private static byte[] byColumn(PatchInput in, byte[] old) throws IOException {
    List<long[]> before = columns(old);
    if (before == null) {
      throw in.damaged("a page is edited that must come whole");
    }
    PageWriter page = new PageWriter();
    int room = MAX_VALUES;
    int count = in.count(MAX_VALUES);
    for (int i = 0; i < count; i++) {
      long[] column = ColumnEdit.apply(in, oldColumn(before, i), Math.max(0, room));
      room -= column.length;
      page.column(column);
    }
    return page.toBytes();
  }
}
