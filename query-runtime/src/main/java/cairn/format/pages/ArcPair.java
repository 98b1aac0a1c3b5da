package cairn.format.pages;

import cairn.map.graph.Adjacency;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An arc, or two opposite arcs, as seen from the end that stores them.
 *
 * @param owner the place, in its cell, of the storing end
 * @param other the vertex at the other end
 * @param out the length from the owner to the other end, or {@link #ABSENT}
 * @param in the length back, or {@link #ABSENT}
 */
record ArcPair(int owner, int other, long out, long in) {
  static final long ABSENT = -1;

  /**
   * Pairs up the arcs of a cell, in an order that does not depend on theirs. An arc inside the cell
   * belongs to its lower end.
   */
  static List<ArcPair> of(CellGraph graph) {
    Adjacency outs = owned(graph.cell(), graph.out());
    Adjacency ins = owned(graph.cell(), graph.in());
    List<ArcPair> pairs = new ArrayList<>(outs.arcCount() + ins.arcCount());
    int o = 0;
    int i = 0;
    for (int v = 0; v < graph.size(); v++) {
      int outEnd = outs.firstOut()[v + 1];
      int inEnd = ins.firstOut()[v + 1];
      while (o < outEnd || i < inEnd) {
        int nextOut = o < outEnd ? outs.head()[o] : Integer.MAX_VALUE;
        int nextIn = i < inEnd ? ins.head()[i] : Integer.MAX_VALUE;
        int other = Math.min(nextOut, nextIn);
        long out = nextOut == other ? outs.length()[o++] : ABSENT;
        long in = nextIn == other ? ins.length()[i++] : ABSENT;
        pairs.add(new ArcPair(v, other, out, in));
      }
    }
    return pairs;
  }

  /**
   * Returns the arcs that each vertex owns, by head and then by length. The arrays may have room to
   * spare.
   */
  private static Adjacency owned(int cell, Adjacency arcs) {
    int[] firstOut = new int[arcs.firstOut().length];
    int[] head = new int[arcs.arcCount()];
    long[] length = new long[head.length];
    long[] byHead = new long[head.length];
    int count = 0;
    for (int v = 0; v < arcs.vertexCount(); v++) {
      for (int arc = arcs.firstOut()[v]; arc < arcs.firstOut()[v + 1]; arc++) {
        int other = arcs.head()[arc];
        if (Vertex.cell(other) != cell || Vertex.local(other) >= v) {
          byHead[count++] = ((long) other << 32) | arc;
        }
      }
      firstOut[v + 1] = count;
      Arrays.sort(byHead, firstOut[v], count);
      int parallel = firstOut[v];
      for (int i = firstOut[v]; i < count; i++) {
        head[i] = (int) (byHead[i] >> 32);
        length[i] = arcs.length()[(int) byHead[i]];
        if (i + 1 == count || byHead[i + 1] >> 32 != head[i]) {
          Arrays.sort(length, parallel, i + 1);
          parallel = i + 1;
        }
      }
    }
    return new Adjacency(firstOut, head, length);
  }
}
