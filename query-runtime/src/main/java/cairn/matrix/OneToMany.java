package cairn.matrix;

import cairn.search.Outcome;
import cairn.search.Strategy;
import cairn.snap.VirtualArc;
import java.io.IOException;
import java.util.List;

/**
 * Searches from one end after another to a fixed list of others, by way of the graph's vertices.
 */
interface OneToMany {
  /** Labels each target, unless the strategy's limits end the search. */
  Outcome run(List<VirtualArc> leaving, Strategy strategy, Labels targets) throws IOException;
}
