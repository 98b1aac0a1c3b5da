package cairn.format.pages;

import cairn.map.IdIndex;
import cairn.map.graph.Vertex;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Searches the sorted pages of ids. Where the input's ids are texts, a stored id is a text's rank.
 */
public final class PagedIdIndex implements IdIndex {
  private static final PageType<IdIndexPage> VERTICES = index(PageKind.ID_INDEX);
  private static final PageType<IdIndexPage> WAYS = index(PageKind.WAY_INDEX);
  private static final PageType<String[]> TEXTS =
      PageType.plain(String[].class, PageKind.ID_TEXTS, IdTextPage::read, IdTextPage::bytes);

  private final PagedReader map;

  PagedIdIndex(PagedReader map) {
    this.map = map;
  }

  @Override
  public List<Integer> cellsWithId(long id) throws IOException {
    return cellsOf(PageKind.ID_INDEX, id);
  }

  @Override
  public boolean hasWayIds() {
    return map.pageCount(PageKind.WAY_INDEX) > 0;
  }

  @Override
  public List<Integer> cellsWithWay(long way) throws IOException {
    return cellsOf(PageKind.WAY_INDEX, way);
  }

  /** Takes the kind of the vertices' index, or that of the ways'. */
  public IdIndexPage page(PageKind kind, int index) throws IOException {
    return map.get(kind == PageKind.WAY_INDEX ? WAYS : VERTICES, index);
  }

  String[] texts(int index) throws IOException {
    return map.get(TEXTS, index);
  }

  public boolean areTexts() {
    return map.pageCount(PageKind.ID_TEXTS) > 0;
  }

  @Override
  public int find(long id) throws IOException {
    return areTexts() ? find(Long.toString(id)) : findStored(id);
  }

  @Override
  public int find(String id) throws IOException {
    try {
      return findStored(areTexts() ? rank(id) : Long.parseLong(id));
    } catch (NumberFormatException e) {
      return Vertex.NONE;
    }
  }

  /** Returns the number that stands for a text, or -1. */
  public long rank(String id) throws IOException {
    int page =
        firstPage(
            map.pageCount(PageKind.ID_TEXTS),
            index -> {
              String[] ids = texts(index);
              return ids[ids.length - 1].compareTo(id) >= 0;
            });
    int place = Arrays.binarySearch(texts(page), id);
    return place < 0 ? -1 : (long) page * IdTextPage.CAPACITY + place;
  }

  @Override
  public List<String> spell(long[] ids, int count) throws IOException {
    if (!areTexts()) {
      return numerals(ids, count);
    }
    List<String> texts = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      texts.add(texts((int) (ids[i] / IdTextPage.CAPACITY))[(int) (ids[i] % IdTextPage.CAPACITY)]);
    }
    return Collections.unmodifiableList(texts);
  }

  /** Makes each string only when it is asked for. */
  private static List<String> numerals(long[] ids, int count) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        if (index >= count) {
          throw new IndexOutOfBoundsException("index " + index + " of " + count);
        }
        return Long.toString(ids[index]);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  /**
   * Returns the vertex, or {@link Vertex#NONE}. Guesses by proportion take turns with halving, so
   * evenly spread ids are found at the first or second page, and any others in logarithmic time.
   */
  public int findStored(long id) throws IOException {
    int low = 0;
    int high = map.pageCount(PageKind.ID_INDEX) - 1;
    long least = map.summary().leastId();
    long greatest = map.summary().greatestId();
    for (int probe = 0; low <= high && least <= id && id <= greatest; probe++) {
      double share = probe % 3 == 2 ? 0.5 : ((double) id - least) / ((double) greatest - least + 1);
      int index = Math.min(high, low + (int) (share * (high - low + 1)));
      IdIndexPage page = page(PageKind.ID_INDEX, index);
      long[] ids = page.ids();
      if (id < ids[0]) {
        high = index - 1;
        greatest = ids[0] - 1;
      } else if (id > ids[ids.length - 1]) {
        low = index + 1;
        least = ids[ids.length - 1] + 1;
      } else {
        int found = Arrays.binarySearch(ids, id);
        return found < 0 ? Vertex.NONE : findInCell(page.cells()[found], id);
      }
    }
    return Vertex.NONE;
  }

  /** Returns the cell of each entry that an index has for an id, in the order of the entries. */
  private List<Integer> cellsOf(PageKind kind, long id) throws IOException {
    List<Integer> cells = new ArrayList<>();
    int pages = map.pageCount(kind);
    int index = firstPageWith(kind, id);
    for (boolean more = true; more && index < pages; index++) {
      IdIndexPage page = page(kind, index);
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
  public int firstPageWith(PageKind kind, long id) throws IOException {
    return firstPage(map.pageCount(kind), page -> page(kind, page).lastId() >= id);
  }

  private interface PageTest {
    boolean passes(int page) throws IOException;
  }

  /** Returns the first page that passes a test, which all later ones pass too; or else the last. */
  private static int firstPage(int pages, PageTest test) throws IOException {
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

  private int findInCell(int cell, long id) throws IOException {
    long[] ids = map.roads().ids(cell);
    for (int local = 0; local < ids.length; local++) {
      if (ids[local] == id) {
        return Vertex.of(cell, local);
      }
    }
    throw map.damaged(PageKind.IDS, cell, "it lacks an id that the index puts there");
  }

  private static PageType<IdIndexPage> index(PageKind kind) {
    return PageType.of(
        IdIndexPage.class,
        kind,
        (page, index, map) -> IdIndexPage.read(page, map.cellCount()),
        IdIndexPage::bytes);
  }
}
