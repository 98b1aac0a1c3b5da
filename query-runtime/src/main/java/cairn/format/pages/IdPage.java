package cairn.format.pages;

import static cairn.format.file.MalformedPageException.check;

import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.graph.Vertex;
import java.util.Arrays;

/** The ids that the input gave to one cell's vertices. */
public final class IdPage {
  private IdPage() {}

  /** Border vertices, and then the others, are each in order of id, so gaps are small. */
  public static byte[] write(long[] ids, int borderCount) {
    return new PageWriter()
        .deltas(Arrays.copyOfRange(ids, 0, borderCount))
        .deltas(Arrays.copyOfRange(ids, borderCount, ids.length))
        .toBytes();
  }

  public static long[] read(PageReader page) {
    long[] border = page.deltas();
    long[] inner = page.deltas();
    check(border.length + inner.length <= Vertex.MAX_CELL_SIZE, "a cell has too many ids");
    long[] ids = Arrays.copyOf(border, border.length + inner.length);
    System.arraycopy(inner, 0, ids, border.length, inner.length);
    return ids;
  }
}
