package cairn.map;

import cairn.map.graph.CellGraph;
import java.io.IOException;
import java.util.Optional;

/** One set of weights on the map's graph, with the shortcuts that were found for them. */
public interface MetricReader {
  CellGraph graph(int cell) throws IOException;

  /** Returns an overlay for one search at a time. */
  Overlay newOverlay();

  /** Returns the contracted parts. Format 1 has none. */
  Optional<Hierarchy> hierarchy();

  /**
   * Returns the time or the distance, whichever is the map's cost, of the shortest arc from one
   * vertex to the next. It is for maps whose lengths have penalties besides.
   */
  long cost(int tail, int head) throws IOException;
}
