package cairn.pipeline.landmarks.select;

import cairn.map.graph.Adjacency;
import cairn.pipeline.graph.Digraph;
import cairn.pipeline.graph.Tree;

/** Chooses the candidates whose shortest paths cover the most arcs. */
final class MaxCover {
  /** A larger graph is scored on evenly spaced arcs. */
  private static final int MOST_ARCS = 100_000;

  private MaxCover() {}

  static int[] choose(Digraph graph, int count, long seed, Workers workers) {
    int step = 1 + graph.out().arcCount() / MOST_ARCS;
    Candidates.Scoring covering = same -> landmark -> cover(same, landmark.node(), step);
    return SwapSearch.choose(
        Candidates.generate(count, 4 * count, 5 * count, seed, covering, workers),
        count,
        seed,
        workers);
  }

  /** Returns one for each arc whose reduced cost is zero with respect to the landmark. */
  static float[] cover(Digraph graph, int landmark, int step) {
    Adjacency out = graph.out();
    long[] from = Tree.byLength(out, landmark).distance();
    float[] covered = new float[(out.arcCount() + step - 1) / step];
    int tail = 0;
    for (int arc = 0; arc < out.arcCount(); arc += step) {
      while (out.firstOut()[tail + 1] <= arc) {
        tail++;
      }
      covered[arc / step] = from[tail] + out.length()[arc] == from[out.head()[arc]] ? 1 : 0;
    }
    return covered;
  }
}
