package cairn.map;

import cairn.graph.CellGraph;
import cairn.road.RoadTraits;
import java.io.IOException;

/** Where a map has roads that a trip may want to avoid. */
public interface TraitIndex {
  /** Takes an arc, with the weight and the traits of its edge. */
  interface ArcSink {
    void accept(int tail, int head, long weight, RoadTraits traits);
  }

  /** Makes a cell's graph as some query sees it. */
  interface Derivation {
    CellGraph derive() throws IOException;
  }

  /**
   * Returns the traits of the roads that a child's shortcuts and cut arcs run along. As weights
   * only rise, its shortcuts hold for a query that minds none of those.
   *
   * @param child a cell, or the complement of a part
   */
  RoadTraits across(int child) throws IOException;

  /** Passes on a cell's arcs, inward and outward, whose edges have any trait. */
  void arcsWithTraits(int cell, ArcSink sink) throws IOException;

  /** Returns a graph from the map's cache, or else derives it and keeps it there under its key. */
  CellGraph variant(int cell, Object key, Derivation derivation) throws IOException;
}
