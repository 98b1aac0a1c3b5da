package cairn.query.search;

import cairn.map.Overlay;
import cairn.map.graph.Adjacency;
import cairn.map.graph.Distance;
import cairn.map.graph.Terminals;
import cairn.map.graph.VertexPath;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/**
 * Dijkstra's algorithm over an overlay, in one direction. It knows no target and no stopping rule:
 * its caller says when to settle the next vertex, and a {@link Visitor} may shift the keys.
 */
public final class Dijkstra {
  /** Shifts a search's keys by a potential, and hears of its labels. */
  public interface Visitor {
    /** What {@link #admit} returns for a vertex that is not to be queued. */
    long SKIP = Long.MIN_VALUE;

    /**
     * Is asked before a vertex becomes the given node.
     *
     * @return what its key adds to twice its distance, or {@link #SKIP}
     */
    long admit(int node, int vertex, long distance) throws IOException;

    /** Hears that a vertex has been reached, or reached by a shorter path. */
    default void labelled(int vertex, long distance) {}
  }

  /** Gives a queued node what its key now adds to twice its distance. */
  interface Shift {
    long of(int node, int vertex) throws IOException;
  }

  /** How often a search asks whether to give up. */
  public static final int SCANS_BETWEEN_STOPS = 32;

  private final Overlay overlay;
  private final boolean forward;
  private final Visitor visitor;
  private final MutableNodes nodes = new MutableNodes();
  private final QuadHeap heap = new QuadHeap();
  private int scanned;

  public Dijkstra(Overlay overlay, boolean forward, Visitor visitor) {
    this.overlay = overlay;
    this.forward = forward;
    this.visitor = visitor;
  }

  public void clear() {
    nodes.clear();
    heap.clear();
    scanned = 0;
  }

  public void seed(Terminals end) throws IOException {
    for (int i = 0; i < end.size(); i++) {
      relax(MutableNodes.NONE, end.vertex(i), end.cost(i));
    }
  }

  /** Starts afresh from an end, and scans all that the visitor admits. */
  public Outcome exhaust(Terminals end, int maxNodes, BooleanSupplier stop) throws IOException {
    clear();
    seed(end);
    while (!isExhausted() && nodeCount() <= maxNodes) {
      if (scanned % SCANS_BETWEEN_STOPS == 0 && stop.getAsBoolean()) {
        return Outcome.STOPPED;
      }
      scan(settle());
    }
    return isExhausted() ? Outcome.FOUND : Outcome.LIMIT;
  }

  public boolean isExhausted() {
    return heap.size() == 0;
  }

  /** Returns the least key in the queue. Keys are doubled, so that half a potential stays whole. */
  public long minKey() {
    return heap.minKey();
  }

  /** Takes the node with the least key from the queue. Its distance is now final. */
  public int settle() {
    scanned++;
    return heap.removeMin();
  }

  /** Relaxes the arcs of a settled node. */
  public void scan(int node) throws IOException {
    int vertex = nodes.vertex[node];
    long distance = nodes.distance[node];
    int level = overlay.level(vertex);
    Adjacency arcs = overlay.graph(vertex, level).arcs(forward);
    int[] head = arcs.head();
    long[] length = arcs.length();
    int place = overlay.place(vertex, level);
    int end = arcs.firstOut()[place + 1];
    for (int arc = arcs.firstOut()[place]; arc < end; arc++) {
      relax(node, head[arc], distance + length[arc]);
    }
  }

  public int vertex(int node) {
    return nodes.vertex[node];
  }

  /** Returns a vertex's node, or -1. */
  public int node(int vertex) {
    return nodes.find(vertex);
  }

  /** Returns the node before another on its path, or -1 for a seed. */
  public int parent(int node) {
    return nodes.parent[node];
  }

  public long distance(int node) {
    return nodes.distance[node];
  }

  /** Returns the best distance so far, or {@link Distance#UNREACHABLE}. */
  public long distanceOf(int vertex) {
    int node = nodes.find(vertex);
    return node == MutableNodes.NONE ? Distance.UNREACHABLE : nodes.distance[node];
  }

  public int scanned() {
    return scanned;
  }

  public int nodeCount() {
    return nodes.size();
  }

  /** Returns the length of the arc by which a vertex was reached; for a seed, its own. */
  long lastArc(int vertex) {
    int node = nodes.find(vertex);
    return nodes.distance[node]
        - (nodes.parent[node] == MutableNodes.NONE ? 0 : nodes.distance[nodes.parent[node]]);
  }

  /**
   * Fills in the path of one search to a vertex, and of an opposite search on from the same vertex
   * or the next.
   */
  static VertexPath join(
      Dijkstra forward, int meeting, int onward, Dijkstra reverse, VertexPath path) {
    path.clear();
    path.add(meeting);
    forward.traceBack(meeting, path);
    path.reverse(0);
    if (onward != meeting) {
      path.add(onward);
    }
    reverse.traceBack(onward, path);
    return path;
  }

  /** Appends the path from a vertex that has been reached back to a seed, without that vertex. */
  private void traceBack(int vertex, VertexPath path) {
    for (int node = nodes.parent[nodes.find(vertex)];
        node != MutableNodes.NONE;
        node = nodes.parent[node]) {
      path.add(nodes.vertex[node]);
    }
  }

  /**
   * Gives the queued nodes their keys under a new potential. Settled nodes stay settled. Their
   * distances are the true ones, which no potential changes, and each has had its arcs relaxed. So
   * a shortest path to any other vertex leaves them through a queued node whose distance is right,
   * and that is all that Dijkstra's argument needs, with any feasible potential from here on.
   */
  void rekey(Shift shift) throws IOException {
    for (int place = 0; place < heap.size(); place++) {
      int node = heap.nodeAt(place);
      heap.setKeyAt(place, 2 * nodes.distance[node] + shift.of(node, nodes.vertex[node]));
    }
    heap.reorder();
  }

  private void relax(int parent, int vertex, long distance) throws IOException {
    int node = nodes.find(vertex);
    if (node == MutableNodes.NONE) {
      long shift = visitor.admit(nodes.size(), vertex, distance);
      if (shift == Visitor.SKIP) {
        return;
      }
      node = nodes.add(vertex);
      heap.insert(node, 2 * distance + shift);
    } else if (distance < nodes.distance[node] && heap.contains(node)) {
      heap.decrease(node, 2 * (nodes.distance[node] - distance));
    } else {
      return;
    }
    nodes.distance[node] = distance;
    nodes.parent[node] = parent;
    visitor.labelled(vertex, distance);
  }
}
