package cairn.pipeline.emit;

import cairn.map.Weighting;
import cairn.map.graph.Adjacency;
import cairn.map.graph.MeasuredArcs;
import cairn.pipeline.graph.Tree;
import cairn.pipeline.overlay.BaseGraph;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The shortcuts and cut arcs that many trips take, by their ends. Which they are changes no route,
 * only how much is read to unpack it.
 */
final class MainArcs implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int TREES = 64;

  /** The share of all trips that makes an arc a main one. */
  private static final double LEAST_SHARE = 0.002;

  /** The same without roads, where a copy takes far less room. */
  private static final double LEAST_BARE_SHARE = 0.0006;

  /** All of a tree passes the arcs at its root, which says little of them. */
  private static final double MOST_OF_TREE = 0.04;

  /** What that share is multiplied by for an arc to stay a main one. */
  private static final double KEEPING = 0.5;

  private final LongOpenHashSet pairs = new LongOpenHashSet();

  /**
   * Adds the arcs of a graph whose betweenness is high, as some shortest-path trees estimate it.
   */
  void addBusiest(BaseGraph graph, Weighting weighting) {
    addBusiest(graph, weighting, pair -> 1);
  }

  /**
   * The same, but leaning towards an earlier choice, so that a main arc near the threshold stays
   * one.
   */
  void addBusiest(BaseGraph graph, Weighting weighting, MainArcs before) {
    addBusiest(graph, weighting, pair -> before.pairs.contains(pair) ? KEEPING : 1);
  }

  private void addBusiest(BaseGraph graph, Weighting weighting, LongToDoubleFunction threshold) {
    Adjacency[] arcs = {graph.weights(true, weighting), graph.weights(false, weighting)};
    // Roots go by hash, so that a small change to the map changes few of them.
    int[] roots =
        Arrays.stream(graph.vertices())
            .map(HashCommon::mix)
            .sorted()
            .limit(TREES)
            .map(HashCommon::invMix)
            .toArray();
    double least = weighting == Weighting.BARE ? LEAST_BARE_SHARE : LEAST_SHARE;
    Long2DoubleOpenHashMap share = new Long2DoubleOpenHashMap();
    for (int root : roots) {
      boolean forward = HashCommon.mix(root) % 2 == 0;
      Tree tree = Tree.byLength(arcs[forward ? 0 : 1], graph.slotOf(root));
      int[] below = new int[graph.size()];
      for (int i = tree.order().length - 1; i > 0; i--) {
        int slot = tree.order()[i];
        int parent = tree.parent()[slot];
        below[parent] += ++below[slot];
        double part = Math.min(MOST_OF_TREE, (double) below[slot] / tree.order().length);
        // The leaves' shares are too small to be worth adding up.
        if (part >= least / 2) {
          long pair =
              pair(
                  graph.vertices()[forward ? parent : slot],
                  graph.vertices()[forward ? slot : parent]);
          if (share.addTo(pair, part) + part >= least * TREES * threshold.applyAsDouble(pair)) {
            pairs.add(pair);
          }
        }
      }
    }
  }

  void add(int tail, int head) {
    pairs.add(pair(tail, head));
  }

  boolean contains(int tail, int head) {
    return pairs.contains(pair(tail, head));
  }

  /** Returns those of some arcs that are main ones. */
  MainArcs among(MeasuredArcs arcs) {
    MainArcs some = new MainArcs();
    IntStream.range(0, arcs.size())
        .filter(arc -> contains(arcs.tail(arc), arcs.head(arc)))
        .forEach(arc -> some.add(arcs.tail(arc), arcs.head(arc)));
    return some;
  }

  /** Tells whether any of them is new. */
  boolean addAll(MainArcs more) {
    return pairs.addAll(more.pairs);
  }

  static long pair(int tail, int head) {
    return ((long) tail << 32) | head;
  }
}
