package cairn.search;

import cairn.format.MapFile;
import cairn.graph.Terminals;
import cairn.map.MapReader;
import cairn.map.Overlay;
import cairn.storage.Storage;
import cairn.traffic.WeightOverrides;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Shows that a test's trips use the levels of the partition that it means to test. */
public final class LevelsReached {
  private LevelsReached() {}

  /** Returns the levels of all vertices that the default search reaches between pairs of ids. */
  public static SortedSet<Integer> between(Path file, List<long[]> trips) throws IOException {
    try (MapFile pages = new MapFile(Storage.of(file), 1 << 24)) {
      MapReader map = pages.newReader();
      AltSearch search = new AltSearch(map);
      Overlay overlay = map.newOverlay();
      Strategy strategy =
          new Strategy(
              true, true, Strategy.DYNAMIC, true, 1 << 20, WeightOverrides.NONE, () -> false);
      SortedSet<Integer> reached = new TreeSet<>();
      for (long[] trip : trips) {
        Terminals source = new Terminals().add(map.find(trip[0]), 0);
        Terminals target = new Terminals().add(map.find(trip[1]), 0);
        search.run(source, target, strategy);
        overlay.open(source, target, WeightOverrides.NONE, true);
        for (int vertex : search.reached(true)) {
          reached.add(overlay.level(vertex));
        }
      }
      return reached;
    }
  }
}
