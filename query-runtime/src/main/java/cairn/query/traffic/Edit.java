package cairn.query.traffic;

import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import java.util.BitSet;
import java.util.List;

/**
 * A new length for one arc. Parallel arcs of one length are alike, so any of them may take it.
 *
 * @param tail where the arc starts
 * @param head where it ends
 * @param before its length in the map
 * @param after its length now, or {@link #CLOSED}
 */
record Edit(int tail, int head, long before, long after) {
  static final long CLOSED = -1;

  static CellGraph apply(CellGraph graph, List<Edit> edits) {
    return new CellGraph(graph.cell(), apply(graph, true, edits), apply(graph, false, edits));
  }

  private static Adjacency apply(CellGraph graph, boolean forward, List<Edit> edits) {
    Adjacency arcs = graph.arcs(forward);
    long[] length = arcs.length().clone();
    BitSet done = new BitSet();
    for (Edit edit : edits) {
      int own = forward ? edit.tail : edit.head;
      if (Vertex.cell(own) != graph.cell()) {
        continue;
      }
      for (int arc = arcs.firstOut()[Vertex.local(own)];
          arc < arcs.firstOut()[Vertex.local(own) + 1];
          arc++) {
        if (!done.get(arc)
            && arcs.head()[arc] == (forward ? edit.head : edit.tail)
            && length[arc] == edit.before) {
          length[arc] = edit.after;
          done.set(arc);
          break;
        }
      }
    }
    ArcList open = new ArcList(length.length);
    for (int v = 0; v < graph.size(); v++) {
      for (int arc = arcs.firstOut()[v]; arc < arcs.firstOut()[v + 1]; arc++) {
        if (length[arc] != CLOSED) {
          open.add(v, arcs.head()[arc], length[arc]);
        }
      }
    }
    return open.byTail(graph.size());
  }
}
