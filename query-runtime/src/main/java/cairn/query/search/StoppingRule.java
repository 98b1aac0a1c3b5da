package cairn.query.search;

import cairn.map.graph.Distance;
import cairn.map.graph.Vertex;

/**
 * The best path on which the two directions have met, and when none can be better.
 *
 * <p>The directions' potentials cancel in the sum of a vertex's two keys, which is so twice the
 * cost of the best path through it. No path is left to find once the two least keys add up to twice
 * the best path's cost. That rule, unlike waiting for a vertex to be settled by both, stays right
 * when the potential changes on the way.
 */
final class StoppingRule {
  /** The paper's μ. */
  private long best;

  private int meeting;

  void reset() {
    best = Distance.LIMIT;
    meeting = Vertex.NONE;
  }

  void offer(int vertex, long cost) {
    if (cost < best) {
      best = cost;
      meeting = vertex;
    }
  }

  boolean holds(Dijkstra forward, Dijkstra reverse) {
    return forward.isExhausted()
        || reverse.isExhausted()
        || forward.minKey() + reverse.minKey() >= 2 * best;
  }

  long best() {
    return best;
  }

  /**
   * Returns a vertex of the best path that both directions have reached, or {@link Vertex#NONE}.
   */
  int meeting() {
    return meeting;
  }
}
