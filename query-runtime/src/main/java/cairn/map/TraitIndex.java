package cairn.map;

import cairn.map.graph.CellGraph;
import cairn.map.road.RoadTraits;
import java.io.IOException;

/** Where a map has roads that a trip may want to avoid. */
public interface TraitIndex {
  /**
   * Takes an arc, with the traits along its head's edge, and the weight of that edge unless the arc
   * is only the turn into it.
   */
  interface ArcSink {
    void accept(int tail, int head, long weight, RoadTraits traits) throws IOException;
  }

  /** Makes a cell's graph as some query sees it. */
  interface Derivation {
    CellGraph derive() throws IOException;
  }

  /**
   * Returns the traits of the roads that a child's shortcuts and cut arcs run along. As weights
   * only rise, its shortcuts hold for a query that minds none of those.
   *
   * @param child a {@link Child}
   */
  RoadTraits across(int child) throws IOException;

  /** Returns the traits along the direction of an edge that a vertex stands for. */
  RoadTraits at(int vertex) throws IOException;

  /**
   * Returns what stands at the junction that an arc passes. A U-turn passes none; nor does a cut
   * arc, or one with no tail.
   */
  RoadTraits passed(int tail, int head) throws IOException;

  /**
   * Passes on a cell's arcs, inward and outward, that lead into or along an edge with any trait.
   */
  void arcsWithTraits(int cell, ArcSink sink) throws IOException;

  /** Returns a graph from the map's cache, or else derives it and keeps it there under its key. */
  CellGraph variant(int cell, Object key, Derivation derivation) throws IOException;
}
