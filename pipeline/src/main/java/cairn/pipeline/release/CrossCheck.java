package cairn.pipeline.release;

import cairn.graph.Terminals;
import cairn.map.MapReader;
import cairn.search.AltSearch;
import cairn.search.Strategy;
import cairn.traffic.WeightOverrides;
import java.io.IOException;

/** Compares routes by shortcuts with routes by arcs, which use none of the overlay's pages. */
final class CrossCheck {
  private final AltSearch search;
  private final int mostNodes;

  /** Takes the most mutable nodes that a search by arcs may have. */
  CrossCheck(MapReader map, int mostNodes) {
    search = new AltSearch(map);
    this.mostNodes = mostNodes;
  }

  /** Returns the search, as the last call left it. */
  AltSearch search() {
    return search;
  }

  /** Returns the cost by shortcuts, or -1 if there is no route. */
  long byShortcuts(int source, int target) throws IOException {
    return run(source, target, true, Integer.MAX_VALUE) == AltSearch.Outcome.FOUND
        ? search.cost()
        : -1;
  }

  /**
   * Compares the two costs. Where the search by arcs outgrows its limit, that proves nothing, so
   * the two halves of the route are compared in its place.
   *
   * @return whether every part was compared
   */
  boolean compare(int source, int target) throws IOException {
    long cost = byShortcuts(source, target);
    int[] path = cost < 0 ? new int[0] : search.path().toArray();
    AltSearch.Outcome plain = run(source, target, false, mostNodes);
    if (plain == AltSearch.Outcome.LIMIT) {
      return path.length > 2
          && compare(source, path[path.length / 2])
          && compare(path[path.length / 2], target);
    }
    Gate.require(
        cost == (plain == AltSearch.Outcome.FOUND ? search.cost() : -1),
        "a route by shortcuts differs from the route by arcs");
    return true;
  }

  private AltSearch.Outcome run(int source, int target, boolean shortcuts, int nodes)
      throws IOException {
    return search.run(
        new Terminals().add(source, 0),
        new Terminals().add(target, 0),
        new Strategy(
            true, shortcuts, Strategy.DYNAMIC, true, nodes, WeightOverrides.NONE, () -> false));
  }
}
