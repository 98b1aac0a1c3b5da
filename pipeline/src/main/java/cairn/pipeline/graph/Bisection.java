package cairn.pipeline.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a graph in two by Schild and Sommer's inertial flow: order the vertices along a line, and
 * find the least cut between the first quarter and the last. Without coordinates, the lines run
 * between vertices that are many edges apart.
 */
public final class Bisection {
  private static final int SAMPLES = 512;

  private Bisection() {}

  /**
   * Returns two sides, neither empty, of a graph of two vertices or more.
   *
   * @param apart a component of this load is worth keeping apart from a larger one
   */
  public static Grouping of(Subgraph graph, long apart) {
    Grouping components = graph.components();
    long[] loads = new long[components.count()];
    for (int v = 0; v < graph.size(); v++) {
      loads[components.groupOf()[v]] += graph.load()[v];
    }
    int largest = 0;
    for (int c = 0; c < loads.length; c++) {
      largest = loads[c] > loads[largest] ? c : largest;
    }
    if (components.count() > 1 && 3 * loads[largest] <= 2 * graph.totalLoad()) {
      return byComponents(graph, components, loads);
    }
    int main = largest;
    boolean rival = IntStream.range(0, loads.length).anyMatch(c -> c != main && loads[c] >= apart);
    int[] outside = components.groupOf().clone();
    Arrays.setAll(outside, v -> outside[v] == main ? 0 : 1);
    if (components.count() == 1) {
      return new Grouping(byFlow(graph), 2);
    }
    Subgraph connected = graph.split(new Grouping(outside, 2))[0];
    return new Grouping(
        rival || connected.size() == 1
            ? outside
            : withStrays(graph, components, main, byFlow(connected)),
        2);
  }

  private static int[] byFlow(Subgraph graph) {
    int[][] axes = graph.isLocated() ? new int[][] {graph.x(), graph.y()} : hopAxes(graph);
    MinCut flow = new MinCut(graph);
    long total = graph.totalLoad();
    int[] best = {};
    double bestScore = Double.MAX_VALUE;
    for (int[] line : lines(axes)) {
      // No cut over this bound could win, however even its sides.
      long bound = (long) Math.min(Integer.MAX_VALUE, bestScore * total / 2);
      long cut = flow.run(roles(axes, line), bound);
      for (int[] side :
          cut > bound ? new int[0][] : new int[][] {flow.nearSource(), flow.nearSink()}) {
        double load = 0;
        for (int v = 0; v < side.length; v++) {
          load += side[v] * graph.load()[v];
        }
        double score = cut / Math.sqrt(load * (total - load));
        if (score < bestScore) {
          best = side;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /**
   * Returns the lines to try, that along which the graph is longest first. A cut across it is
   * likely to be the least, and its size then ends the other flows early.
   */
  private static List<int[]> lines(int[][] axes) {
    List<int[]> lines = new ArrayList<>();
    IdentityHashMap<int[], Double> length = new IdentityHashMap<>();
    for (int[] line : new int[][] {{1, 0}, {0, 1}, {1, 1}, {1, -1}}) {
      long[] sample = sample(axes, line, SAMPLES / 8);
      lines.add(line);
      length.put(
          line,
          (sample[3 * sample.length / 4] - sample[sample.length / 4])
              / Math.sqrt(line[0] * line[0] + line[1] * line[1]));
    }
    lines.sort(Comparator.comparing(length::get).reversed());
    return lines;
  }

  private static long[] sample(int[][] axes, int[] line, int most) {
    int size = axes[0].length;
    long[] sample = new long[Math.min(size, most)];
    Arrays.setAll(sample, i -> key(axes, line, (int) ((long) i * size / sample.length)));
    Arrays.sort(sample);
    return sample;
  }

  /** Finds the quarters from a sample, which is exact for a small graph. */
  private static byte[] roles(int[][] axes, int[] line) {
    int size = axes[0].length;
    long[] sample = sample(axes, line, SAMPLES);
    int quarter = Math.max(1, sample.length / 4);
    byte[] roles = new byte[size];
    for (int v = 0; v < size; v++) {
      long key = key(axes, line, v);
      roles[v] =
          key <= sample[quarter - 1]
              ? MinCut.SOURCE
              : key >= sample[sample.length - quarter] ? MinCut.SINK : MinCut.MIDDLE;
    }
    return roles;
  }

  /** No two vertices have the same key. */
  private static long key(int[][] axes, int[] line, int v) {
    return (((long) line[0] * axes[0][v] + (long) line[1] * axes[1][v]) << 28) + v;
  }

  private static int[][] hopAxes(Subgraph graph) {
    int[] west = graph.hopsFrom(greatest(graph.hopsFrom(0)));
    int[] east = graph.hopsFrom(greatest(west));
    int[] south =
        graph.hopsFrom(
            greatest(
                IntStream.range(0, west.length).map(v -> Math.min(west[v], east[v])).toArray()));
    int[] north = graph.hopsFrom(greatest(south));
    Arrays.setAll(west, v -> west[v] - east[v]);
    Arrays.setAll(south, v -> south[v] - north[v]);
    return new int[][] {west, south};
  }

  private static int greatest(int[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  /** Lines the components up along the longer axis, and parts them where that is most even. */
  private static Grouping byComponents(Subgraph graph, Grouping components, long[] loads) {
    int[] order = IntStream.range(0, loads.length).toArray();
    if (graph.isLocated()) {
      int[] axis = extent(graph.x()) >= extent(graph.y()) ? graph.x() : graph.y();
      int[] position = new int[loads.length];
      IntStream.range(0, graph.size()).forEach(v -> position[components.groupOf()[v]] = axis[v]);
      IntArrays.stableSort(order, (a, b) -> Integer.compare(position[a], position[b]));
    }
    long total = graph.totalLoad();
    int[] side = new int[loads.length];
    long before = loads[order[0]];
    for (int i = 1; i < order.length; i++) {
      side[order[i]] = i == order.length - 1 || 2 * before + loads[order[i]] > total ? 1 : 0;
      before += loads[order[i]];
    }
    return components.then(new Grouping(side, 2));
  }

  private static long extent(int[] values) {
    IntSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return (long) range.getMax() - range.getMin();
  }

  /** Puts each small component on the side of the nearest of some vertices of the main one. */
  private static int[] withStrays(Subgraph graph, Grouping components, int main, int[] mainSides) {
    int[] members =
        IntStream.range(0, graph.size()).filter(v -> components.groupOf()[v] == main).toArray();
    int[] sideOfComponent = new int[components.count()];
    Arrays.fill(sideOfComponent, -1);
    int[] side = new int[graph.size()];
    int next = 0;
    for (int v = 0; v < side.length; v++) {
      int component = components.groupOf()[v];
      if (component != main && sideOfComponent[component] < 0) {
        sideOfComponent[component] =
            mainSides[
                graph.isLocated()
                    ? nearest(graph, members, v)
                    : Math.min(next, members.length - 1)];
      }
      side[v] = component == main ? mainSides[next++] : sideOfComponent[component];
    }
    return side;
  }

  private static int nearest(Subgraph graph, int[] members, int v) {
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < members.length; i += 1 + members.length / SAMPLES) {
      long distance =
          Math.abs((long) graph.x()[members[i]] - graph.x()[v])
              + Math.abs((long) graph.y()[members[i]] - graph.y()[v]);
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return best;
  }
}
