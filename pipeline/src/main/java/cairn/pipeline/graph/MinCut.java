package cairn.pipeline.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The least cut between two sets of vertices, by Dinic's maximum flow. Reusable on one graph. */
final class MinCut {
  static final byte MIDDLE = 0;
  static final byte SOURCE = 1;
  static final byte SINK = 2;

  private static final int UNSEEN = -1;

  private final int[] first;
  private final int[] head;
  private final int[] capacity;
  private final int[] twin;
  private final int[] residual;
  private final int[] level;
  private final int[] queue;
  private final int[] nextArc;
  private final int[] path;
  private byte[] role = {};
  private int[] seeds = {};
  private int seen;
  private final IntArrayList sinks = new IntArrayList();

  MinCut(Subgraph graph) {
    first = graph.first();
    head = graph.head();
    capacity = graph.capacity();
    twin = graph.twin();
    residual = new int[first[graph.size()]];
    level = new int[graph.size()];
    queue = new int[graph.size()];
    nextArc = new int[graph.size()];
    path = new int[graph.size()];
  }

  /**
   * Returns the capacity of the least cut; or, as soon as it is known to be so, something over a
   * bound.
   */
  long run(byte[] roles, long bound) {
    role = roles;
    System.arraycopy(capacity, 0, residual, 0, residual.length);
    Arrays.fill(level, UNSEEN);
    seen = 0;
    seeds = rim(SOURCE);
    long flow = 0;
    while (flow <= bound && findLevels()) {
      for (int i = 0; i < sinks.size(); i++) {
        flow += pull(sinks.getInt(i));
      }
    }
    return flow;
  }

  /**
   * After a whole run, returns 0 for each vertex on the source's side of the cut nearest the
   * source, and otherwise 1.
   */
  int[] nearSource() {
    int[] side = new int[level.length];
    for (int v = 0; v < side.length; v++) {
      side[v] = role[v] == SOURCE || level[v] != UNSEEN ? 0 : 1;
    }
    return side;
  }

  /** The same, for the cut nearest the sink. */
  int[] nearSink() {
    int[] side = new int[level.length];
    int[] waiting = new int[level.length];
    int end = 0;
    for (int v = 0; v < side.length; v++) {
      if (role[v] == SINK) {
        side[v] = 1;
        waiting[end++] = v;
      }
    }
    for (int next = 0; next < end; next++) {
      for (int arc = first[waiting[next]]; arc < first[waiting[next] + 1]; arc++) {
        if (side[head[arc]] == 0 && residual[twin[arc]] > 0) {
          side[head[arc]] = 1;
          waiting[end++] = head[arc];
        }
      }
    }
    return side;
  }

  /** Returns the vertices of one role that have a neighbour of another. */
  private int[] rim(byte wanted) {
    IntArrayList rim = new IntArrayList();
    for (int v = 0; v < role.length; v++) {
      int arc = first[v];
      while (role[v] == wanted && arc < first[v + 1] && role[head[arc]] == wanted) {
        arc++;
      }
      if (role[v] == wanted && arc < first[v + 1]) {
        rim.add(v);
      }
    }
    return rim.toIntArray();
  }

  /** Goes on past the nearest sink, so that one phase serves paths of many lengths. */
  private boolean findLevels() {
    for (int i = 0; i < seen; i++) {
      level[queue[i]] = UNSEEN;
    }
    seen = 0;
    for (int seed : seeds) {
      level[seed] = 0;
      queue[seen++] = seed;
    }
    sinks.clear();
    for (int next = 0; next < seen; next++) {
      int v = queue[next];
      nextArc[v] = first[v];
      if (role[v] == SINK) {
        sinks.add(v);
        continue;
      }
      for (int arc = first[v]; arc < first[v + 1]; arc++) {
        int w = head[arc];
        if (level[w] == UNSEEN && residual[arc] > 0 && role[w] != SOURCE) {
          level[w] = level[v] + 1;
          queue[seen++] = w;
        }
      }
    }
    return !sinks.isEmpty();
  }

  /**
   * Sends to one sink all that the levels allow. Every level leads down to a source, so a search
   * from this end meets a dead end only where flow has just blocked it.
   */
  private long pull(int sink) {
    long sent = 0;
    int depth = 0;
    int v = sink;
    while (true) {
      if (level[v] == 0) {
        sent += augment(depth);
        depth = 0;
        v = sink;
      }
      int arc = nextArc[v];
      while (arc < first[v + 1]
          && (level[head[arc]] != level[v] - 1
              || residual[twin[arc]] == 0
              || role[head[arc]] == SINK)) {
        arc++;
      }
      nextArc[v] = arc;
      if (arc < first[v + 1]) {
        path[depth++] = twin[arc];
        v = head[arc];
      } else if (depth == 0) {
        return sent;
      } else {
        v = head[path[--depth]];
        nextArc[v]++;
      }
    }
  }

  private int augment(int depth) {
    int amount = Integer.MAX_VALUE;
    for (int i = 0; i < depth; i++) {
      amount = Math.min(amount, residual[path[i]]);
    }
    for (int i = 0; i < depth; i++) {
      residual[path[i]] -= amount;
      residual[twin[path[i]]] += amount;
    }
    return amount;
  }
}
