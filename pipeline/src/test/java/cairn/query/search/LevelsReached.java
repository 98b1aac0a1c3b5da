package cairn.query.search;

import cairn.format.MapFile;
import cairn.map.MapReader;
import cairn.map.Part;
import cairn.map.graph.Vertex;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Shows that a test's trips use the levels of the partition that it means to test. */
public final class LevelsReached {
  private LevelsReached() {}

  /**
   * Returns the most levels of parts that a trip between two ids climbs before its ends share one.
   */
  public static int between(Path file, List<long[]> trips) throws IOException {
    try (MapFile pages = new MapFile(Storage.of(file), 1 << 24)) {
      MapReader map = pages.newReader();
      int most = 0;
      for (long[] trip : trips) {
        List<Integer> own = ancestors(map, trip[0]);
        own.removeAll(ancestors(map, trip[1]));
        most = Math.max(most, own.size() + 1);
      }
      return most;
    }
  }

  private static List<Integer> ancestors(MapReader map, long id) throws IOException {
    List<Integer> parts = new ArrayList<>();
    for (int part =
            map.metric().hierarchy().orElseThrow().parentOf(Vertex.cell(map.idIndex().find(id)));
        part != Part.NONE;
        part = map.metric().hierarchy().orElseThrow().part(part).parent()) {
      parts.add(part);
    }
    return parts;
  }
}
