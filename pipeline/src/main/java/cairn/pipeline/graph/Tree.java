package cairn.pipeline.graph;

import cairn.map.graph.Adjacency;
import cairn.map.graph.Distance;
import java.util.Arrays;

/**
 * Shortest paths from a set of roots.
 *
 * @param distance from the nearest root, or {@link Distance#UNREACHABLE}
 * @param parent the node before each on its path; -1 for roots and for those not reached
 * @param order the nodes reached, nearest first, so each comes after its parent
 */
public record Tree(long[] distance, int[] parent, int[] order) {
  /** Grows the tree by the arcs' lengths. */
  public static Tree byLength(Adjacency arcs, int... roots) {
    return grow(arcs, false, roots, new long[roots.length]);
  }

  /** Grows the tree by the arcs' lengths, from roots that start at the given distances. */
  public static Tree fromSeeds(Adjacency arcs, int[] roots, long[] starts) {
    return grow(arcs, false, roots, starts);
  }

  /** Grows the tree by the number of arcs. */
  public static Tree byHops(Adjacency arcs, int... roots) {
    return grow(arcs, true, roots, new long[roots.length]);
  }

  private static Tree grow(Adjacency arcs, boolean hops, int[] roots, long[] starts) {
    int[] firstOut = arcs.firstOut();
    int[] head = arcs.head();
    long[] length = arcs.length();
    long[] distance = new long[arcs.vertexCount()];
    int[] parent = new int[distance.length];
    int[] order = new int[distance.length];
    Arrays.fill(distance, Distance.UNREACHABLE);
    Arrays.fill(parent, -1);
    RadixHeap queue = new RadixHeap();
    for (int i = 0; i < roots.length; i++) {
      if (starts[i] < distance[roots[i]]) {
        distance[roots[i]] = starts[i];
        queue.add(roots[i], starts[i]);
      }
    }
    int reached = 0;
    while (!queue.isEmpty()) {
      int v = queue.removeMin();
      long here = queue.lastKey();
      if (here != distance[v]) {
        continue;
      }
      order[reached++] = v;
      for (int arc = firstOut[v]; arc < firstOut[v + 1]; arc++) {
        long there = here + (hops ? 1 : length[arc]);
        if (there < distance[head[arc]]) {
          distance[head[arc]] = there;
          parent[head[arc]] = v;
          queue.add(head[arc], there);
        }
      }
    }
    return new Tree(
        distance, parent, reached == order.length ? order : Arrays.copyOf(order, reached));
  }
}
