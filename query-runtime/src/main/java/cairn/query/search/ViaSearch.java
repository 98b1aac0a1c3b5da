package cairn.query.search;

import cairn.map.graph.Terminals;
import cairn.map.graph.VertexPath;
import java.io.IOException;
import java.util.List;

/** Finds the vertices through which a path between two ends is not much longer than the best. */
public interface ViaSearch {
  /**
   * A shortest path to a vertex, and then a shortest path on from it.
   *
   * @param vertex the via vertex
   * @param length of the whole path
   * @param from how far along it a stretch around the vertex starts that is itself a shortest path
   * @param to where that stretch ends
   * @param handle what the search needs to find the path again
   */
  record Via(int vertex, long length, long from, long to, long handle) {}

  /** Returns some of the paths up to a length, or fewer if the strategy's limits end the search. */
  List<Via> run(Terminals sources, Terminals targets, long limit, Strategy strategy)
      throws IOException;

  /** Returns a path of the last run, in a buffer that the next one reuses. */
  VertexPath path(Via via) throws IOException;

  /**
   * Lets go of the last run's pages and closures, and returns the room that its arrays took, in
   * mutable nodes.
   */
  int forget();
}
