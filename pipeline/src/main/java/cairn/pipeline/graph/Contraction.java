package cairn.pipeline.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Contracts the vertices of a graph, the least important first, and adds the shortcuts that keep
 * all distances among the rest. A vertex that must be kept stays. So does one whose shortcuts would
 * far outnumber its arcs, unless all must go: the graph that is left is then sparse, and a larger
 * part contracts that vertex.
 */
public final class Contraction {
  /** Stands for the halves of an arc that is no shortcut. */
  public static final int NONE = -1;

  private static final double MOST_GROWTH = 1.5;

  /** A vertex with more pairs of arcs waits until its neighbours have gone. */
  private static final long MOST_PAIRS = 1 << 18;

  private final Witnesses graph;
  private final boolean symmetric;
  private final boolean[] kept;
  private final boolean[] contracted;
  private final boolean[] queued;
  private final int[] depth;
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
  private final IntArrayList order = new IntArrayList();
  private final IntArrayList firstHalf = new IntArrayList();
  private final IntArrayList secondHalf = new IntArrayList();
  private final IntArrayList hops = new IntArrayList();
  private final BitSet upward = new BitSet();

  /**
   * Starts with vertices and no arcs.
   *
   * @param symmetric whether every arc will have an equal twin; then so will every shortcut
   */
  public Contraction(boolean[] kept, boolean symmetric) {
    this.kept = kept.clone();
    this.symmetric = symmetric;
    graph = new Witnesses(kept.length);
    contracted = new boolean[kept.length];
    queued = new boolean[kept.length];
    depth = new int[kept.length];
  }

  /**
   * Adds an arc. Arcs are numbered from zero, and shortcuts after them. No two may have the same
   * ends.
   */
  public void addArc(int tail, int head, long length) {
    graph.add(tail, head, length);
    firstHalf.add(NONE);
    secondHalf.add(NONE);
    hops.add(1);
  }

  /**
   * Follows an earlier contraction of much the same graph, which needs one search for witnesses for
   * each vertex, and changes few shortcuts. New vertices go first. A vertex whose turn has become
   * very costly waits until the end.
   *
   * @param earlier the vertices that it contracted, in order
   * @param core those that it left, which stay unless all must go
   */
  public int[] follow(int[] earlier, int[] core, boolean all) {
    boolean[] always = kept.clone();
    IntStream.concat(Arrays.stream(earlier), Arrays.stream(core)).forEach(v -> kept[v] = true);
    run(false);
    IntArrayList waiting = new IntArrayList();
    for (int v : earlier) {
      IntArrayList needed =
          always[v] || graph.pairs(v) > MOST_PAIRS ? null : graph.unwitnessed(v, symmetric);
      if (needed != null && (all || added(needed) <= 2 * mostAdded(v))) {
        contract(v, needed);
      } else {
        waiting.add(v);
      }
    }
    IntStream.concat(waiting.intStream(), Arrays.stream(core).filter(v -> all))
        .forEach(v -> kept[v] = always[v]);
    return run(all);
  }

  /** Returns the vertices in the order in which they were contracted. */
  public int[] run(boolean all) {
    for (int v = 0; v < kept.length; v++) {
      enqueue(v, graph.pairs(v) / (1.0 + graph.degree(v)) / 2);
    }
    while (!queue.isEmpty()) {
      int v = (int) queue.dequeueLong();
      queued[v] = false;
      if (graph.pairs(v) > MOST_PAIRS
          && !queue.isEmpty()
          && queue.firstLong() < entry(v, (double) graph.pairs(v))) {
        enqueue(v, (double) graph.pairs(v));
        continue;
      }
      IntArrayList needed =
          graph.pairs(v) > MOST_PAIRS && !all ? null : graph.unwitnessed(v, symmetric);
      int added = needed == null ? Integer.MAX_VALUE : added(needed);
      if (needed == null || (!all && added > mostAdded(v))) {
        continue;
      }
      double priority = priority(v, needed, added);
      if (!queue.isEmpty() && queue.firstLong() < entry(v, priority)) {
        enqueue(v, priority);
      } else {
        contract(v, needed);
      }
    }
    return order.toIntArray();
  }

  public boolean isContracted(int vertex) {
    return contracted[vertex];
  }

  /**
   * Returns the arcs that are left out of a vertex that is, but for those that shorter ones make
   * needless.
   */
  public int[] arcsFrom(int vertex) {
    return graph.neededFrom(vertex);
  }

  /**
   * Returns the shortcuts that a search needs: those that some end of theirs had when it was
   * contracted.
   */
  public int[] upwardShortcuts() {
    return upward.stream().filter(arc -> firstHalf.getInt(arc) != NONE).toArray();
  }

  public int tail(int arc) {
    return graph.tail(arc);
  }

  public int head(int arc) {
    return graph.head(arc);
  }

  /** Returns the vertex that a shortcut passes. */
  public int via(int shortcut) {
    return head(firstHalf.getInt(shortcut));
  }

  /** Appends the given arcs that an arc stands for. */
  public void unpack(int arc, IntArrayList into) {
    if (firstHalf.getInt(arc) == NONE) {
      into.add(arc);
    } else {
      unpack(firstHalf.getInt(arc), into);
      unpack(secondHalf.getInt(arc), into);
    }
  }

  /**
   * As in RoutingKit: the depth so far, and how the arcs and the arcs that they stand for would
   * grow.
   */
  private double priority(int v, IntArrayList needed, int added) {
    double hopsAdded = 0;
    for (int i = 0; i < needed.size(); i++) {
      hopsAdded += hops.getInt(needed.getInt(i)) * (symmetric ? 2.0 : 1.0);
    }
    double hopsRemoved = 1;
    for (int arc : graph.arcsAt(v)) {
      hopsRemoved += hops.getInt(arc);
    }
    return depth[v] / 4.0 + added / (1.0 + graph.degree(v)) + hopsAdded / hopsRemoved;
  }

  private int added(IntArrayList needed) {
    return symmetric ? needed.size() : needed.size() / 2;
  }

  private double mostAdded(int v) {
    return MOST_GROWTH * graph.degree(v) + 2;
  }

  private void contract(int v, IntArrayList needed) {
    for (int i = 0; i < needed.size(); i += 2) {
      int in = needed.getInt(i);
      int out = needed.getInt(i + 1);
      addShortcut(in, out);
      if (symmetric) {
        addShortcut(graph.between(head(out), v), graph.between(v, tail(in)));
      }
    }
    int[] arcs = graph.arcsAt(v);
    graph.remove(v);
    contracted[v] = true;
    order.add(v);
    for (int arc : arcs) {
      upward.set(arc);
      int neighbour = tail(arc) + head(arc) - v;
      depth[neighbour] = Math.max(depth[neighbour], depth[v] + 1);
      enqueue(neighbour, depth[neighbour] / 4.0); // One that was passed over may now be worth it.
    }
  }

  private void addShortcut(int in, int out) {
    graph.replace(tail(in), head(out), graph.length(in) + graph.length(out));
    firstHalf.add(in);
    secondHalf.add(out);
    hops.add(hops.getInt(in) + hops.getInt(out));
  }

  private void enqueue(int v, double priority) {
    if (!kept[v] && !queued[v] && !contracted[v]) {
      queued[v] = true;
      queue.enqueue(entry(v, priority));
    }
  }

  /** Floats that are not negative order as their bits do. */
  private static long entry(int v, double priority) {
    return ((long) Float.floatToRawIntBits((float) priority) << 32) | v;
  }
}
