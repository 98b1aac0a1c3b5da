package cairn.pipeline.partition;

import cairn.graph.Adjacency;
import cairn.graph.ArcList;
import cairn.pipeline.graph.Grouping;
import cairn.pipeline.graph.UnionFind;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An undirected graph whose nodes stand for sets of vertices.
 *
 * @param size how many vertices each node stands for
 * @param edges each edge, from both ends and perhaps in parts, with its number of arcs as its
 *     length
 */
public record CoarseGraph(int[] size, Adjacency edges) {
  /** No node of a road network has this many small neighbours. */
  private static final int HUB_DEGREE = 24;

  public int nodeCount() {
    return size.length;
  }

  public CoarseGraph contract(Grouping groups) {
    int[] groupOf = groups.groupOf();
    int[] sizes = new int[groups.count()];
    ArcList between = new ArcList(0);
    for (int v = 0; v < size.length; v++) {
      sizes[groupOf[v]] += size[v];
      for (int arc = edges.firstOut()[v]; arc < edges.firstOut()[v + 1]; arc++) {
        if (groupOf[edges.head()[arc]] != groupOf[v]) {
          between.add(groupOf[v], groupOf[edges.head()[arc]], edges.length()[arc]);
        }
      }
    }
    return new CoarseGraph(sizes, between.byTail(sizes.length));
  }

  /** Fills groups up to the cap with the chosen nodes, in order. Other nodes stay by themselves. */
  public Grouping pool(int cap, IntPredicate chosen) {
    UnionFind pools = new UnionFind(size.length);
    fill(pools, IntStream.range(0, size.length).filter(chosen).toArray(), cap);
    return pools.grouping();
  }

  private void fill(UnionFind pools, int[] nodes, int cap) {
    int open = -1;
    long filled = 0;
    for (int v : nodes) {
      boolean fits = open >= 0 && filled + size[v] <= cap;
      open = fits ? pools.union(open, v) : v;
      filled = fits ? filled + size[v] : size[v];
    }
  }

  /**
   * Fills groups up to the cap with the small nodes around each hub. Merging leaves them apart,
   * since they touch only through the hub, whose own group is full.
   */
  public Grouping poolAroundHubs(int cap) {
    UnionFind pools = new UnionFind(size.length);
    boolean[] taken = new boolean[size.length];
    for (int hub = 0; hub < size.length; hub++) {
      if (edges.firstOut()[hub + 1] - edges.firstOut()[hub] <= HUB_DEGREE) {
        continue;
      }
      int[] small =
          Arrays.stream(edges.head(), edges.firstOut()[hub], edges.firstOut()[hub + 1])
              .filter(v -> !taken[v] && size[v] <= (cap + 1) / 2)
              .distinct()
              .toArray();
      if (small.length > HUB_DEGREE) {
        Arrays.stream(small).forEach(v -> taken[v] = true);
        fill(pools, small, cap);
      }
    }
    return pools.grouping();
  }

  /**
   * Returns the nodes in an order that keeps neighbours close at every scale: groups of up to twice
   * the cap are contiguous, and so are groups of those.
   */
  public int[] localOrder(int cap) {
    if (cap >= Arrays.stream(size).asLongStream().sum()) {
      return IntStream.range(0, size.length).toArray();
    }
    int doubled = (int) Math.min(2L * cap, Integer.MAX_VALUE);
    Grouping groups = GreedyMerging.grow(this, doubled);
    int[][] members = groups.members();
    return Arrays.stream(contract(groups).localOrder(doubled))
        .flatMap(group -> Arrays.stream(members[group]))
        .toArray();
  }
}
