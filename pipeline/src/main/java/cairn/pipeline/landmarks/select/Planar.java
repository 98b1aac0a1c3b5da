package cairn.pipeline.landmarks.select;

import cairn.pipeline.graph.Digraph;
import cairn.pipeline.graph.Tree;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Cuts the map like a pie, around the node nearest its median, into sectors with equally many
 * nodes, and takes the node in each that is most hops from there.
 */
final class Planar {
  /** Landmarks keep this part of a sector between them, also across a sector's edge. */
  private static final int CLEARANCE_DIVISOR = 4;

  private Planar() {}

  static int[] choose(Digraph graph, int count) {
    int centre = centre(graph);
    double[] angle = new double[graph.size()];
    Arrays.setAll(angle, v -> StrictMath.atan2(north(graph, v, centre), east(graph, v, centre)));
    int[] ring = IntStream.range(0, graph.size()).filter(v -> v != centre).toArray();
    IntArrays.stableSort(ring, (a, b) -> Double.compare(angle[a], angle[b]));
    long[] hops = Tree.byHops(graph.out(), centre).distance();
    int clearance = ring.length / count / CLEARANCE_DIVISOR;
    int[] places = new int[count];
    for (int sector = 0; sector < count; sector++) {
      int from = (int) ((long) ring.length * sector / count);
      int to = (int) ((long) ring.length * (sector + 1) / count);
      if (sector > 0) {
        from = Math.max(from, places[sector - 1] + 1 + clearance);
        to = Math.min(to, places[0] + ring.length - clearance);
      }
      places[sector] = from;
      for (int place = from; place < to; place++) {
        if (hops[ring[place]] > hops[ring[places[sector]]]) {
          places[sector] = place;
        }
      }
    }
    return Arrays.stream(places).map(place -> ring[place]).toArray();
  }

  private static int centre(Digraph graph) {
    double latitude = median(graph.latitude());
    double longitude = median(graph.longitude());
    return IntStream.range(0, graph.size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                v ->
                    StrictMath.hypot(
                        graph.latitude()[v] - latitude, graph.longitude()[v] - longitude)))
        .orElseThrow();
  }

  private static int median(int[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static double north(Digraph graph, int v, int centre) {
    return (double) graph.latitude()[v] - graph.latitude()[centre];
  }

  private static double east(Digraph graph, int v, int centre) {
    return (double) graph.longitude()[v] - graph.longitude()[centre];
  }
}
