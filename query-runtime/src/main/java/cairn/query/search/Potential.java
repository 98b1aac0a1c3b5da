package cairn.query.search;

import cairn.map.graph.Terminals;
import java.io.IOException;

/**
 * Lower bounds on the distances from a trip's start and to its end, which steer A*. They must be
 * feasible on the metric that is searched. For one search at a time.
 */
public interface Potential {
  /**
   * Drops the terminals that it knows to have no route to the other end. It comes before the
   * overlay is opened.
   */
  void keepConnected(Terminals sources, Terminals targets) throws IOException;

  /**
   * Prepares for a trip, and returns a lower bound on the whole of it.
   *
   * @param landmarks how many may steer, or {@link Strategy#DYNAMIC}; with none, all bounds are 0
   */
  long start(Terminals sources, Terminals targets, int landmarks) throws IOException;

  /** Finds both bounds at a vertex. */
  void evaluate(int vertex) throws IOException;

  /** Returns the bound on d(v,t) for the vertex that was evaluated last. */
  long toTarget();

  /** Returns the bound on d(s,v) for the same vertex. */
  long fromSource();

  /** Tells whether {@link #improve} may be tried at a vertex. */
  boolean canImproveAt(int vertex) throws IOException;

  /**
   * Tries to better the bound on the rest of the way, and tells whether all bounds may have moved.
   */
  boolean improve(int vertex, boolean forward, long estimate) throws IOException;

  /** Tells whether one of the island's landmarks steers now. */
  boolean isActive(int landmark);
}
