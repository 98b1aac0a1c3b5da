package cairn.format.pages;

import cairn.graph.Vertex;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Translates between ids as the input spelled them and the numbers that the map stores. */
public final class Ids {
  private Ids() {}

  public static boolean areTexts(PagedReader map) {
    return map.pageCount(PageKind.ID_TEXTS) > 0;
  }

  /** Returns the vertex that has an id, or {@link Vertex#NONE}. */
  public static int find(PagedReader map, long id) throws IOException {
    return areTexts(map) ? find(map, Long.toString(id)) : IdIndex.find(map, id);
  }

  /**
   * Returns the vertex that has this text as its id, or else this numeral's value; or {@link
   * Vertex#NONE}.
   */
  public static int find(PagedReader map, String id) throws IOException {
    try {
      return IdIndex.find(map, areTexts(map) ? rank(map, id) : Long.parseLong(id));
    } catch (NumberFormatException e) {
      return Vertex.NONE;
    }
  }

  /** Returns the number that stands for a text, or -1. */
  public static long rank(PagedReader map, String id) throws IOException {
    int page =
        IdIndex.firstPage(
            map.pageCount(PageKind.ID_TEXTS),
            index -> {
              String[] ids = map.idTexts(index);
              return ids[ids.length - 1].compareTo(id) >= 0;
            });
    int place = Arrays.binarySearch(map.idTexts(page), id);
    return place < 0 ? -1 : (long) page * IdTextPage.CAPACITY + place;
  }

  /** Returns the first so many stored ids as the input spelled them. */
  public static List<String> spell(PagedReader map, long[] ids, int count) throws IOException {
    if (!areTexts(map)) {
      return numerals(ids, count);
    }
    List<String> texts = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      texts.add(
          map.idTexts((int) (ids[i] / IdTextPage.CAPACITY))[(int) (ids[i] % IdTextPage.CAPACITY)]);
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
}
