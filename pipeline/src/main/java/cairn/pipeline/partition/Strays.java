package cairn.pipeline.partition;

import cairn.pipeline.graph.Grouping;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * Ties each tiny component, such as a car park behind a barrier, to the nearest vertex of a larger
 * one. It then shares that vertex's cell, and cells stay compact, so that snapping reads few.
 */
final class Strays {
  /** Takes a pair of vertices. */
  interface Ties {
    void add(int stray, int host);
  }

  /** A square of the grid is about 360 m wide. Only those next to a stray's own are searched. */
  private static final int SQUARE_BITS = 15;

  private static final int MOST_TRIED = 2000;

  private Strays() {}

  static void tie(Grouping components, int mostVertices, int[] x, int[] y, Ties ties) {
    int[] sizes = new int[components.count()];
    Arrays.stream(components.groupOf()).forEach(component -> sizes[component]++);
    if (Arrays.stream(sizes).noneMatch(size -> size <= mostVertices)) {
      return;
    }
    Long2IntOpenHashMap lastInSquare = new Long2IntOpenHashMap();
    lastInSquare.defaultReturnValue(-1);
    int[] before = new int[x.length];
    for (int v = 0; v < x.length; v++) {
      if (sizes[components.groupOf()[v]] > mostVertices) {
        before[v] = lastInSquare.put(square(x[v], y[v], 4), v);
      }
    }
    for (int stray = 0; stray < x.length; stray++) {
      if (sizes[components.groupOf()[stray]] > mostVertices) {
        continue;
      }
      int host = -1;
      double least = Double.MAX_VALUE;
      for (int around = 0; around < 9; around++) {
        int tried = 0;
        for (int v = lastInSquare.get(square(x[stray], y[stray], around));
            v >= 0 && tried++ < MOST_TRIED;
            v = before[v]) {
          double distance = Math.abs((double) x[v] - x[stray]) + Math.abs((double) y[v] - y[stray]);
          host = distance < least ? v : host;
          least = Math.min(least, distance);
        }
      }
      if (host >= 0) {
        ties.add(stray, host);
        sizes[components.groupOf()[stray]] = Integer.MAX_VALUE;
      }
    }
  }

  /** Returns one of the nine squares around a point; the fifth is its own. */
  private static long square(int x, int y, int around) {
    return ((long) ((x >> SQUARE_BITS) + around % 3) << 32) + (y >> SQUARE_BITS) + around / 3;
  }
}
