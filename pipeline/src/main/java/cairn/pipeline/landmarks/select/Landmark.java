package cairn.pipeline.landmarks.select;

import cairn.map.graph.Adjacency;
import cairn.pipeline.graph.Digraph;
import cairn.pipeline.graph.Tree;

/**
 * A node with its distances, as selection needs them.
 *
 * @param node the node
 * @param from its distance to each node
 * @param to each node's distance to it
 */
record Landmark(int node, float[] from, float[] to) {
  static Landmark at(Digraph graph, int node) {
    return new Landmark(node, distances(graph.out(), node), distances(graph.in(), node));
  }

  /** Returns the lower bound that this landmark gives on the distance from s to t. */
  float bound(int s, int t) {
    float ahead = from[t] - from[s];
    float behind = to[s] - to[t];
    return ahead > behind ? ahead : behind;
  }

  static float[] distances(Adjacency arcs, int root) {
    long[] exact = Tree.byLength(arcs, root).distance();
    float[] rounded = new float[exact.length];
    for (int v = 0; v < exact.length; v++) {
      rounded[v] = (float) exact[v];
    }
    return rounded;
  }
}
