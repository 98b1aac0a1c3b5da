package cairn.pipeline.graph;

import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A directed graph whose nodes may each stand for many vertices of the network.
 *
 * @param out the arcs that leave each node
 * @param in the arcs that enter each node, reversed
 * @param weight how many vertices each node stands for
 * @param latitude where each node lies, in ten-millionths of a degree
 * @param longitude likewise
 */
public record Digraph(Adjacency out, Adjacency in, float[] weight, int[] latitude, int[] longitude)
    implements Serializable {
  public static Digraph of(Adjacency out, float[] weight, int[] latitude, int[] longitude) {
    ArcList reversed = new ArcList(out.arcCount());
    for (int v = 0; v < out.vertexCount(); v++) {
      for (int arc = out.firstOut()[v]; arc < out.firstOut()[v + 1]; arc++) {
        reversed.add(out.head()[arc], v, out.length()[arc]);
      }
    }
    return new Digraph(out, reversed.byTail(out.vertexCount()), weight, latitude, longitude);
  }

  public int size() {
    return weight.length;
  }

  /** Returns the graph of the given nodes, which are in rising order, and the arcs among them. */
  public Digraph induced(int[] nodes) {
    if (nodes.length == size()) {
      return this;
    }
    Int2IntOpenHashMap place =
        new Int2IntOpenHashMap(nodes, IntStream.range(0, nodes.length).toArray());
    place.defaultReturnValue(-1);
    ArcList arcs = new ArcList(0);
    float[] weights = new float[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      weights[i] = weight[nodes[i]];
      for (int arc = out.firstOut()[nodes[i]]; arc < out.firstOut()[nodes[i] + 1]; arc++) {
        int head = place.get(out.head()[arc]);
        if (head >= 0) {
          arcs.add(i, head, out.length()[arc]);
        }
      }
    }
    return of(
        arcs.byTail(nodes.length),
        weights,
        Arrays.stream(nodes).map(v -> latitude[v]).toArray(),
        Arrays.stream(nodes).map(v -> longitude[v]).toArray());
  }
}
