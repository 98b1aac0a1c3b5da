package cairn.query.alternative;

import cairn.map.MapReader;
import cairn.map.Weighting;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import cairn.query.search.Strategy;
import cairn.query.search.ViaSearch;
import cairn.query.snap.SnappedSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds routes that are not much heavier than the best, differ from it and from each other, and
 * make no pointless detour. Reusable, by one thread.
 */
public final class Alternatives {
  /** Takes a route while the search holds it. */
  public interface Sink {
    void accept() throws IOException;
  }

  /** A route may weigh a quarter more. */
  private static final int STRETCH_DIVISOR = 4;

  private static final double MOST_SHARED = 0.75;

  /** A plateau must span this share of the best route. */
  private static final int PLATEAU_DIVISOR = 10;

  /** How many paths are unpacked at the most, besides those that are taken. */
  private static final int MOST_REJECTED = 4;

  private static final int FEW_CELLS = 4;
  private static final int FEW_EDGES = 20;

  private final MapReader map;
  private final SnappedSearch search;
  private final Supplier<ViaSearch> newLongVias;
  private final Supplier<ViaSearch> newOverlayVias;
  private @Nullable ViaSearch longVias;
  private @Nullable ViaSearch overlayVias;

  /**
   * Takes what makes the searches, once they are needed.
   *
   * @param newLongVias for a long trip under the map's own weights
   * @param newOverlayVias for any trip
   */
  public Alternatives(
      MapReader map,
      SnappedSearch search,
      Supplier<ViaSearch> newLongVias,
      Supplier<ViaSearch> newOverlayVias) {
    this.newLongVias = newLongVias;
    this.newOverlayVias = newOverlayVias;
    this.map = map;
    this.search = search;
  }

  /** Passes on up to so many alternatives to the route that the search has just read. */
  public void find(int wanted, Strategy strategy, SnappedSearch.Detail detail, Sink sink)
      throws IOException {
    Weighting weighting = map.summary().weighting();
    // A last resort that no route escapes is no reason to allow a longer detour.
    long scale =
        Math.min(search.weight(), weighting.hasTurns() ? 2 * search.cost() : Long.MAX_VALUE);
    long mostWeight = search.weight() + scale / STRETCH_DIVISOR;
    long leastExtent = Math.max(1, (scale / PLATEAU_DIVISOR) << weighting.shift);
    boolean brief = search.slices().size() <= FEW_EDGES;
    List<RoadSet> taken =
        new ArrayList<>(Collections.singletonList(new RoadSet(map, search, brief)));
    long bestLength = search.length();
    ViaSearch vias = viaSearch(strategy);

    long limit = bestLength + ((mostWeight - search.weight()) << weighting.shift);
    PriorityQueue<Plateau> queue =
        plateaus(
            vias.run(search.sources(), search.targets(), limit, strategy), bestLength, leastExtent);
    for (int rejected = 0;
        taken.size() <= wanted
            && rejected <= MOST_REJECTED
            && !queue.isEmpty()
            && !strategy.stop().getAsBoolean(); ) {
      Plateau plateau = queue.remove();
      VertexPath path = vias.path(plateau.vias.get(0));
      RoadSet roads = null;
      if (onPath(plateau, path, queue, leastExtent).extent() >= leastExtent) {
        search.adopt(path, plateau.vias.get(0).length());
        search.read(detail);
        roads = new RoadSet(map, search, brief);
      }
      if (roads != null
          && search.weight() <= mostWeight
          && !roads.doublesBackMoreThan(taken.get(0))
          && differs(roads, taken)) {
        taken.add(roads);
        sink.accept();
      } else {
        rejected++;
      }
    }
  }

  /**
   * Lets go of the last query's pages, and returns the room that its arrays took, in mutable nodes.
   */
  public int forget() {
    return (longVias == null ? 0 : longVias.forget())
        + (overlayVias == null ? 0 : overlayVias.forget());
  }

  /**
   * The hierarchy knows only the borders of cells, which are too few on a trip that crosses few.
   */
  private ViaSearch viaSearch(Strategy strategy) throws IOException {
    if (strategy.overrides().isEmpty() && cellsCrossed() > FEW_CELLS) {
      longVias = longVias == null ? newLongVias.get() : longVias;
      return longVias;
    }
    overlayVias = overlayVias == null ? newOverlayVias.get() : overlayVias;
    return overlayVias;
  }

  private int cellsCrossed() throws IOException {
    VertexPath path = search.path();
    int cells = 1;
    for (int i = 1; i < path.size(); i++) {
      cells += Vertex.cell(path.get(i)) == Vertex.cell(path.get(i - 1)) ? 0 : 1;
    }
    return cells;
  }

  private PriorityQueue<Plateau> plateaus(
      List<ViaSearch.Via> vias, long bestLength, long leastExtent) throws IOException {
    Map<Long, Plateau> byLength = new HashMap<>();
    for (ViaSearch.Via via : vias) {
      byLength.computeIfAbsent(via.length(), absent -> new Plateau()).add(via);
    }
    PriorityQueue<Plateau> queue = new PriorityQueue<>();
    Plateau best = byLength.remove(bestLength);
    if (best != null) {
      onPath(best, search.path(), queue, leastExtent);
    }
    for (Plateau plateau : byLength.values()) {
      if (plateau.extent() >= leastExtent) {
        queue.add(plateau);
      }
    }
    return queue;
  }

  /**
   * Returns the part of a plateau that lies on a path. The rest only ties with it, and is queued.
   */
  private static Plateau onPath(
      Plateau plateau, VertexPath path, Queue<Plateau> queue, long leastExtent) {
    int[] vertices = path.toArray();
    Arrays.sort(vertices);
    Plateau on = new Plateau();
    Plateau off = new Plateau();
    for (ViaSearch.Via via : plateau.vias) {
      (Arrays.binarySearch(vertices, via.vertex()) >= 0 ? on : off).add(via);
    }
    if (off.extent() >= leastExtent) {
      queue.add(off);
    }
    return on;
  }

  private static boolean differs(RoadSet roads, List<RoadSet> others) {
    for (RoadSet other : others) {
      if (roads.sharedWith(other) > MOST_SHARED) {
        return false;
      }
    }
    return true;
  }
}
