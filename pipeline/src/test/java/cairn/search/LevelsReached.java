package cairn.search;

import cairn.pages.Ids;
import cairn.pages.MapReader;
import cairn.pages.PageFile;
import cairn.storage.Storage;
import cairn.traffic.Disruption;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Shows that a test's trips use the levels of the partition that it means to test. */
public final class LevelsReached {
  private LevelsReached() {}

  /** Returns the levels of all vertices that the default search reaches between pairs of ids. */
  public static SortedSet<Integer> between(Path file, List<long[]> trips) throws IOException {
    try (PageFile pages = new PageFile(Storage.of(file), 1 << 24)) {
      MapReader map = new MapReader(pages, pages.readSummary());
      AltSearch search = new AltSearch(map);
      Levels levels = new Levels(map);
      Strategy strategy =
          new Strategy(true, true, Strategy.DYNAMIC, true, 1 << 20, Disruption.NONE, () -> false);
      SortedSet<Integer> reached = new TreeSet<>();
      for (long[] trip : trips) {
        Terminals source = new Terminals().add(Ids.find(map, trip[0]), 0);
        Terminals target = new Terminals().add(Ids.find(map, trip[1]), 0);
        search.run(source, target, strategy);
        levels.reset(strategy, source, target);
        Arrays.stream(search.reached(true)).map(levels::of).forEach(reached::add);
      }
      return reached;
    }
  }
}
