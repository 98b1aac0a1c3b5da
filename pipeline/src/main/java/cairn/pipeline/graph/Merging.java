package cairn.pipeline.graph;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Coarsens a graph by greedy merging, as in Delling, Goldberg, Razenshteyn and Werneck's PUNCH.
 * Small clusters with many edges between them merge first, so rivers and ridges stay between
 * clusters, and a cut of the coarse graph is nearly as small as one of the fine graph.
 */
public final class Merging {
  private Merging() {}

  /**
   * Merges until few enough clusters are left, or a pass gains little.
   *
   * @param outside the capacity from each vertex to the rest of a larger graph. A cluster that is
   *     mostly tied to that waits.
   */
  public static Grouping of(Subgraph graph, long[] outside, long enough) {
    Grouping clusters = new Grouping(IntStream.range(0, graph.size()).toArray(), graph.size());
    Subgraph coarse = graph;
    long[] pull = outside;
    while (coarse.size() > enough) {
      Grouping pass = aroundPairs(favourites(coarse, pull));
      clusters = clusters.then(pass);
      if (8L * pass.count() > 7L * coarse.size()) {
        break;
      }
      long[] summed = new long[pass.count()];
      for (int v = 0; v < pull.length; v++) {
        summed[pass.groupOf()[v]] += pull[v];
      }
      pull = summed;
      coarse = coarse.contract(pass);
    }
    return clusters;
  }

  /**
   * Merges dead ends, and then stretches without a side road, into their neighbours. A cut has
   * hardly a reason to pass there, and a road network shrinks by a third or more.
   */
  public static Grouping ofThinVertices(Subgraph graph, int mostLoad) {
    int[] load = graph.load().clone();
    int[] degree = new int[graph.size()];
    int[] into = IntStream.range(0, graph.size()).toArray();
    Arrays.setAll(degree, v -> graph.first()[v + 1] - graph.first()[v]);
    UnionFind merged = new UnionFind(graph.size());
    for (int start = 0; start < degree.length; start++) {
      for (int v = start; degree[v] == 1; v = into[v]) {
        int arc = graph.first()[v];
        while (degree[graph.head()[arc]] == 0) {
          arc++;
        }
        into[v] = graph.head()[arc];
        if (load[v] + load[into[v]] > mostLoad) {
          break;
        }
        merged.union(v, into[v]);
        load[into[v]] += load[v];
        degree[into[v]]--;
        degree[v] = 0;
      }
    }
    for (int v = 0; v < degree.length; v++) {
      for (int arc = graph.first()[v]; degree[v] == 2 && arc < graph.first()[v + 1]; arc++) {
        int w = graph.head()[arc];
        if (degree[w] > 0 && load[v] + load[w] <= mostLoad) {
          merged.union(v, w);
          load[w] += load[v];
          degree[v] = 0;
        }
      }
    }
    return merged.grouping();
  }

  /** Returns the neighbour that each vertex would merge with, or itself. */
  private static int[] favourites(Subgraph graph, long[] outside) {
    double[] smallness = new double[graph.size()];
    Arrays.setAll(smallness, v -> 1 / Math.sqrt(graph.load()[v]));
    int[] favourite = new int[graph.size()];
    for (int v = 0; v < favourite.length; v++) {
      favourite[v] = v;
      double best = 0;
      for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
        int w = graph.head()[arc];
        // Both ends break a tie alike, so that they may choose each other.
        double jitter = 1 + ((HashCommon.mix(v) ^ HashCommon.mix(w)) & 1023) * 1e-5;
        double rating = graph.capacity()[arc] * (smallness[v] + smallness[w]) * jitter;
        if (rating > best && 2L * graph.capacity()[arc] >= outside[v]) {
          best = rating;
          favourite[v] = w;
        }
      }
    }
    return favourite;
  }

  /** Two vertices that choose each other merge, with all that choose either. */
  private static Grouping aroundPairs(int[] favourite) {
    int[] group = new int[favourite.length];
    int[] groupOfLeader = new int[favourite.length];
    Arrays.fill(groupOfLeader, -1);
    int count = 0;
    for (int v = 0; v < group.length; v++) {
      int w = favourite[v];
      int leader = favourite[favourite[w]] == w ? Math.min(w, favourite[w]) : v;
      if (groupOfLeader[leader] < 0) {
        groupOfLeader[leader] = count++;
      }
      group[v] = groupOfLeader[leader];
    }
    return new Grouping(group, count);
  }
}
