package cairn.query.matrix;

import cairn.query.search.Outcome;
import cairn.query.search.Strategy;
import cairn.query.snap.VirtualArc;
import java.io.IOException;
import java.util.List;

/**
 * Searches from one end after another to a fixed list of others, by way of the graph's vertices.
 */
public interface OneToMany {
  /** Prepares one, given the arcs that lead to each target. */
  interface Factory {
    OneToMany to(List<List<VirtualArc>> targets) throws IOException;
  }

  /** Labels each target, unless the strategy's limits end the search. */
  Outcome run(List<VirtualArc> leaving, Strategy strategy, Labels targets) throws IOException;

  /** Tells whether it reads the roads of each route, and does not just add up shortcuts. */
  boolean seesRoads();
}
