package cairn.format.pages;

import cairn.format.file.MalformedPageException;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import java.util.Arrays;
import java.util.List;

/**
 * A stretch of the input's ids, where those are texts. They are in order, and each is stored
 * elsewhere as its rank.
 */
public final class IdTextPage {
  /** The ids on each page but the last. */
  public static final int CAPACITY = 256;

  private IdTextPage() {}

  public static byte[][] toPages(List<String> ids) {
    byte[][] pages = new byte[(ids.size() + CAPACITY - 1) / CAPACITY][];
    for (int page = 0; page < pages.length; page++) {
      pages[page] =
          new PageWriter()
              .texts(ids.subList(page * CAPACITY, Math.min(ids.size(), (page + 1) * CAPACITY)))
              .toBytes();
    }
    return pages;
  }

  public static String[] read(PageReader page) {
    List<String> ids = page.texts();
    MalformedPageException.check(
        !ids.isEmpty() && ids.size() <= CAPACITY, "it has no ids, or too many");
    return ids.toArray(new String[0]);
  }

  /** Returns the heap that decoded ids take. */
  public static int bytes(String[] ids) {
    return 16 + Arrays.stream(ids).mapToInt(id -> 48 + 2 * id.length()).sum();
  }
}
