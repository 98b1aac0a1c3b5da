package cairn.query.search;

import cairn.map.Totals;
import cairn.map.graph.Terminals;
import cairn.map.graph.VertexPath;
import java.io.IOException;

/** Finds a shortest path between two ends, and keeps it until the next run. For one thread. */
public interface PathSearch {
  /** So many entries of an ascent, or vertices of a path, are reckoned as one mutable node. */
  int ENTRIES_PER_NODE = 8;

  /** Searches between two ends, and may drop those of their terminals that are of no use. */
  Outcome run(Terminals sources, Terminals targets, Strategy strategy) throws IOException;

  /** Returns the length of the path that the last run found, its terminals' own included. */
  long length();

  VertexPath path() throws IOException;

  /** Returns the terminal at which that path starts, or ends. */
  int terminal(boolean source) throws IOException;

  /** Adds that path's time and distance, if that needs no unpacking, and tells whether it did. */
  boolean measure(Totals sum) throws IOException;

  int scanned();

  int mutableNodes();

  /** Returns the most room that its arrays have taken in any run, in mutable nodes. */
  int room();

  /** Returns the vertices that one direction of the last run reached, for drawing. */
  int[] reached(boolean forward);

  /** Tells whether one of its island's landmarks steered the last run at its end. */
  boolean isActive(int landmark);

  /** Lets go of the last run's pages and closures. */
  void forget();
}
