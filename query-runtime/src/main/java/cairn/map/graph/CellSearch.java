package cairn.map.graph;

import java.util.Arrays;

/**
 * Shortest paths that stay inside one cell. Reusable, and allocates nothing.
 *
 * <p>It scans in the order of a plain queue, as Bellman, Ford and Moore do. Some vertices are then
 * scanned twice, but in so small a graph that costs far less than a heap's mispredicted branches.
 *
 * <p>That order decides between paths of one length. A map stores the times and traits of the paths
 * that this finds, and a reader finds them again with it, so the order is part of format 2.
 */
public final class CellSearch {
  private final long[] distance = new long[Vertex.MAX_CELL_SIZE];
  private final byte[] parent = new byte[Vertex.MAX_CELL_SIZE];
  private final boolean[] queued = new boolean[Vertex.MAX_CELL_SIZE];

  /** A ring, which no vertex is in twice. */
  private final int[] queue = new int[Vertex.MAX_CELL_SIZE];

  private int first;
  private int end;

  /** Measures from one vertex to the rest of its cell, or to it if not {@code forward}. */
  public void run(CellGraph graph, boolean forward, int local) {
    clear(graph);
    seed(local, 0);
    run(graph, forward);
  }

  /** Starts a run from several vertices, each given by {@link #seed}. */
  public void clear(CellGraph graph) {
    Arrays.fill(distance, 0, graph.size(), Distance.UNREACHABLE);
    first = 0;
    end = 0;
  }

  public void seed(int local, long start) {
    label(local, start, local);
  }

  /** Spreads the seeds' distances over the cell. */
  public void run(CellGraph graph, boolean forward) {
    Adjacency arcs = graph.arcs(forward);
    int[] firstOut = arcs.firstOut();
    int[] head = arcs.head();
    long[] length = arcs.length();
    int cell = graph.cell();
    while (first != end) {
      int v = queue[Vertex.local(first++)];
      queued[v] = false;
      for (int arc = firstOut[v]; arc < firstOut[v + 1]; arc++) {
        if (Vertex.cell(head[arc]) == cell) {
          label(Vertex.local(head[arc]), distance[v] + length[arc], v);
        }
      }
    }
  }

  public long distance(int local) {
    return distance[local];
  }

  /** Returns the place before a reached vertex on its path; a seed has its own. */
  public int parent(int local) {
    return parent[local] & 0xff;
  }

  /** Returns the vertices of the map on the way from a seed to a place that the run has reached. */
  public int[] pathTo(CellGraph graph, int local) {
    if (local >= graph.size() || distance[local] == Distance.UNREACHABLE) {
      throw new IndexOutOfBoundsException("a shortcut has no path");
    }
    int count = 1;
    for (int v = local; parent(v) != v; v = parent(v)) {
      count++;
    }
    int[] path = new int[count];
    for (int v = local; count > 0; v = parent(v)) {
      path[--count] = Vertex.of(graph.cell(), v);
    }
    return path;
  }

  /** Returns the place before each on its path; a seed, or a vertex not reached, has its own. */
  public byte[] parents(CellGraph graph) {
    byte[] tree = new byte[graph.size()];
    for (int v = 0; v < tree.length; v++) {
      tree[v] = distance[v] == Distance.UNREACHABLE ? (byte) v : parent[v];
    }
    return tree;
  }

  private void label(int local, long reached, int from) {
    if (reached < distance[local]) {
      distance[local] = reached;
      parent[local] = (byte) from;
      if (!queued[local]) {
        queued[local] = true;
        queue[Vertex.local(end++)] = local;
      }
    }
  }
}
