package cairn.format.pages;

import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.graph.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Which vertices the landmarks are. No search needs to know; tools that draw or check a map do. */
public final class IslandPage {
  private IslandPage() {}

  /** Takes, for each island in order, its landmarks. */
  public static byte[] write(int[][] landmarks) {
    PageWriter page = new PageWriter().column(landmarks.length);
    for (int[] island : landmarks) {
      page.column(Arrays.stream(island).asLongStream().toArray());
    }
    return page.toBytes();
  }

  public static List<int[]> read(PageReader page, int cellCount) {
    List<int[]> islands = new ArrayList<>();
    for (int left = PageReader.below(page.column(1)[0], cellCount + 1); left > 0; left--) {
      long[] stored = page.column();
      int[] landmarks = new int[stored.length];
      for (int i = 0; i < stored.length; i++) {
        landmarks[i] = PageReader.below(stored[i], Vertex.of(cellCount, 0));
      }
      islands.add(landmarks);
    }
    return islands;
  }
}
