package cairn.pipeline.partition;

import cairn.graph.Adjacency;
import cairn.pipeline.graph.Grouping;
import cairn.pipeline.graph.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/**
 * Grows connected groups with few arcs between them, by merging again and again the neighbours with
 * the highest {@code arcs between * (1/sqrt(size1) + 1/sqrt(size2))} that stay under a cap. Small
 * and well connected pieces join first, so what is left to cut is rivers, railways and motorways.
 *
 * <p>The queue holds each group's best score, lazily. A score can rise only when one of its two
 * groups has just merged, and that group is then queued anew; so no queued score is too low.
 */
public final class GreedyMerging {
  private final int cap;
  private final int[] size;
  private final UnionFind groups;

  /** For each group, pairs of a member of a neighbour and the arcs to it. */
  private final int[][] edges;

  private final int[] placeOfNeighbour;
  private final LongHeapPriorityQueue queue;
  private int bestNeighbour;

  private GreedyMerging(CoarseGraph graph, int cap) {
    this.cap = cap;
    size = graph.size().clone();
    groups = new UnionFind(size.length);
    placeOfNeighbour = new int[size.length];
    queue = new LongHeapPriorityQueue(size.length);
    edges = new int[size.length][];
    Adjacency arcs = graph.edges();
    for (int v = 0; v < size.length; v++) {
      int first = arcs.firstOut()[v];
      edges[v] = new int[2 * (arcs.firstOut()[v + 1] - first)];
      for (int i = 0; i < edges[v].length / 2; i++) {
        edges[v][2 * i] = arcs.head()[first + i];
        edges[v][2 * i + 1] = (int) arcs.length()[first + i];
      }
    }
  }

  public static Grouping grow(CoarseGraph graph, int cap) {
    Grouping merged = new GreedyMerging(graph, cap).run();
    return merged.then(graph.contract(merged).poolAroundHubs(cap));
  }

  private Grouping run() {
    for (int v = 0; v < size.length; v++) {
      enqueue(v, bestScore(v));
    }
    while (!queue.isEmpty()) {
      long entry = queue.dequeueLong();
      int group = (int) entry;
      if (groups.find(group) == group) {
        float score = bestScore(group);
        if (score > 0 && entry(group, score) <= entry) {
          group = merge(group, bestNeighbour);
          score = bestScore(group);
        }
        enqueue(group, score);
      }
    }
    return groups.grouping();
  }

  private void enqueue(int group, float score) {
    if (score > 0) {
      queue.enqueue(entry(group, score));
    }
  }

  /** Positive floats order as their bits do, so the highest score makes the least entry. */
  private static long entry(int group, float score) {
    return ((long) ~Float.floatToRawIntBits(score) << 32) | group;
  }

  /** Returns the score of the group's best merger, with {@link #bestNeighbour}; zero for none. */
  private float bestScore(int group) {
    int[] own = tidyEdges(group);
    double ownPull = 1 / Math.sqrt(size[group]);
    float best = 0;
    for (int i = 0; i < own.length; i += 2) {
      float score = (float) (own[i + 1] * (ownPull + 1 / Math.sqrt(size[own[i]])));
      if (score > best && size[group] + size[own[i]] <= cap) {
        best = score;
        bestNeighbour = own[i];
      }
    }
    return best;
  }

  /** Leaves one edge for each neighbouring group, under its present name. */
  private int[] tidyEdges(int group) {
    int[] own = edges[group];
    int kept = 0;
    for (int i = 0; i < own.length; i += 2) {
      int neighbour = groups.find(own[i]);
      int place = placeOfNeighbour[neighbour];
      if (place < kept && own[place] == neighbour) {
        own[place + 1] += own[i + 1];
      } else if (neighbour != group) {
        placeOfNeighbour[neighbour] = kept;
        own[kept++] = neighbour;
        own[kept++] = own[i + 1];
      }
    }
    if (kept < own.length) {
      edges[group] = Arrays.copyOf(own, kept);
    }
    return edges[group];
  }

  private int merge(int a, int b) {
    int[] joined = Arrays.copyOf(edges[a], edges[a].length + edges[b].length);
    System.arraycopy(edges[b], 0, joined, edges[a].length, edges[b].length);
    int total = size[a] + size[b];
    edges[Math.max(a, b)] = IntArrays.EMPTY_ARRAY;
    int merged = groups.union(a, b);
    edges[merged] = joined;
    size[merged] = total;
    return merged;
  }
}
