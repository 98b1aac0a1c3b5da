package cairn.format.pages;

import cairn.graph.Vertex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the vertex that has a stored id, and the cells that have a way. */
public final class IdIndex {
  private IdIndex() {}

  /**
   * Returns the vertex, or {@link Vertex#NONE}. Guesses by proportion take turns with halving, so
   * evenly spread ids are found at the first or second page, and any others in logarithmic time.
   */
  public static int find(PagedReader map, long id) throws IOException {
    int low = 0;
    int high = map.pageCount(PageKind.ID_INDEX) - 1;
    long least = map.summary().leastId();
    long greatest = map.summary().greatestId();
    for (int probe = 0; low <= high && least <= id && id <= greatest; probe++) {
      double share = probe % 3 == 2 ? 0.5 : ((double) id - least) / ((double) greatest - least + 1);
      int index = Math.min(high, low + (int) (share * (high - low + 1)));
      IdIndexPage page = map.index(PageKind.ID_INDEX, index);
      long[] ids = page.ids();
      if (id < ids[0]) {
        high = index - 1;
        greatest = ids[0] - 1;
      } else if (id > ids[ids.length - 1]) {
        low = index + 1;
        least = ids[ids.length - 1] + 1;
      } else {
        int found = Arrays.binarySearch(ids, id);
        return found < 0 ? Vertex.NONE : findInCell(map, page.cells()[found], id);
      }
    }
    return Vertex.NONE;
  }

  /** Returns the cell of each entry that an index has for an id, in the order of the entries. */
  public static List<Integer> cellsOf(PagedReader map, PageKind kind, long id) throws IOException {
    List<Integer> cells = new ArrayList<>();
    int pages = map.pageCount(kind);
    int index = firstPageWith(map, kind, id);
    for (boolean more = true; more && index < pages; index++) {
      IdIndexPage page = map.index(kind, index);
      for (int i = 0; i < page.ids().length; i++) {
        if (page.ids()[i] == id) {
          cells.add(page.cells()[i]);
        }
      }
      more = page.lastId() == id;
    }
    return cells;
  }

  /** Returns the first page of an index that an id could be on. */
  public static int firstPageWith(PagedReader map, PageKind kind, long id) throws IOException {
    return firstPage(map.pageCount(kind), page -> map.index(kind, page).lastId() >= id);
  }

  interface PageTest {
    boolean passes(int page) throws IOException;
  }

  /** Returns the first page that passes a test, which all later ones pass too; or else the last. */
  static int firstPage(int pages, PageTest test) throws IOException {
    int low = 0;
    for (int high = pages - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (test.passes(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private static int findInCell(PagedReader map, int cell, long id) throws IOException {
    long[] ids = map.ids(cell);
    for (int local = 0; local < ids.length; local++) {
      if (ids[local] == id) {
        return Vertex.of(cell, local);
      }
    }
    throw map.damaged(PageKind.IDS, cell, "it lacks an id that the index puts there");
  }
}
