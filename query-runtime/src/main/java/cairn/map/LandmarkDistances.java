package cairn.map;

import cairn.map.graph.CellGraph;
import cairn.map.graph.CellSearch;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The landmark distances of a cell or a region, which grow as searches need them: a cell's from its
 * border to all its vertices, and a region's a landmark at a time.
 */
public final class LandmarkDistances {
  /** Marks the cells of components that are too small to need landmarks. */
  public static final int NO_ISLAND = 0;

  private final int index;
  private final int island;
  private final int borderCount;
  private final AtomicReferenceArray<long[]> distances;

  public LandmarkDistances(int index, int island, int borderCount, long[][] distances) {
    this.index = index;
    this.island = island;
    this.borderCount = borderCount;
    this.distances = new AtomicReferenceArray<>(distances);
  }

  /** Returns the number of the cell, or of the region. */
  public int index() {
    return index;
  }

  public int island() {
    return island;
  }

  public int borderCount() {
    return borderCount;
  }

  public int landmarkCount() {
    return distances.length();
  }

  /**
   * Returns the distance from the landmark to vertex {@code v} at {@code 2 * v}, and back at {@code
   * 2 * v + 1}. The array may stop short of {@code v}, until {@link MapReader} completes it.
   */
  public long[] distances(int landmark) {
    return distances.get(landmark);
  }

  /** Extends a landmark's distances from the border to the whole cell, and keeps them. */
  public long[] fill(int landmark, CellGraph graph, CellSearch cellSearch) {
    long[] border = distances.get(landmark);
    long[] all = new long[2 * graph.size()];
    for (int back = 0; back <= 1; back++) {
      if (back == 0 || !graph.symmetric() || !sameBothWays(border)) {
        cellSearch.clear(graph);
        for (int v = 0; v < borderCount; v++) {
          cellSearch.seed(v, border[2 * v + back]);
        }
        cellSearch.run(graph, back == 0);
      }
      for (int v = 0; v < graph.size(); v++) {
        all[2 * v + back] = cellSearch.distance(v);
      }
    }
    distances.set(landmark, all);
    return all;
  }

  public void keep(int landmark, long[] read) {
    distances.set(landmark, read);
  }

  public int storedBytes() {
    return 64 + landmarkCount() * (20 + 16 * borderCount);
  }

  private boolean sameBothWays(long[] border) {
    for (int v = 0; v < borderCount; v++) {
      if (border[2 * v] != border[2 * v + 1]) {
        return false;
      }
    }
    return true;
  }
}
