package cairn.pipeline.graph;

import cairn.map.graph.Adjacency;
import cairn.map.graph.Distance;
import cairn.map.graph.Vertex;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.io.IOException;
import java.util.BitSet;

/**
 * Makes labels feasible again, and moves few. A* needs no more of a landmark's labels than
 *
 * <pre>
 *   label(v) &le; label(u) + weight(u, v)    on every arc,
 * </pre>
 *
 * since a difference of two labels is then a lower bound on the distance. A weight that rises
 * breaks nothing. Where one has fallen, either v comes down, with all that is reached through it;
 * or u goes up, with all that leads to it. The first is a subtree, which is mostly tiny and now and
 * then half of the map. The second is a thin corridor back to the landmark. Both are tried in step,
 * and the one that ends first is taken.
 */
public final class LabelRepair {

  /** The labels that one change drags along. A wave that raises works on their mirror image. */
  private final class Wave {
    final boolean lowers;
    final Int2LongOpenHashMap heights = new Int2LongOpenHashMap();
    final RadixHeap queue = new RadixHeap();

    Wave(boolean lowers) {
      this.lowers = lowers;
    }

    /** Turns a label into a height, and back. */
    long mirror(long value) {
      return lowers ? value : Distance.LIMIT - value;
    }

    void offer(int vertex, long height) throws IOException {
      if (height < heights.getOrDefault(vertex, mirror(label(vertex)))) {
        heights.put(vertex, height);
        queue.add(vertex, height);
      }
    }

    /** Scans one vertex, and tells whether any is left. */
    boolean step(boolean unlabelledOnly) throws IOException {
      int vertex = queue.removeMin();
      long height = queue.lastKey();
      Adjacency arcs = graph.arcs(Vertex.cell(vertex), lowers);
      int local = Vertex.local(vertex);
      for (int arc = arcs.firstOut()[local];
          height == heights.get(vertex) && arc < arcs.firstOut()[local + 1];
          arc++) {
        if (!unlabelledOnly || label(arcs.head()[arc]) == Distance.UNREACHABLE) {
          offer(arcs.head()[arc], height + arcs.length()[arc]);
        }
      }
      return !queue.isEmpty();
    }

    void commit() throws IOException {
      for (Int2LongMap.Entry entry : heights.int2LongEntrySet()) {
        int cell = Vertex.cell(entry.getIntKey());
        graph.labels(cell)[Vertex.local(entry.getIntKey())] = mirror(entry.getLongValue());
        moved.set(cell);
      }
    }
  }

  private interface Violation {
    void mend(int tail, int head, long weight) throws IOException;
  }

  private final LabelledCells graph;
  private final BitSet moved = new BitSet();

  private LabelRepair(LabelledCells graph) {
    this.graph = graph;
  }

  /**
   * Takes cells that hold an end of every arc that may be violated. Returns those whose labels
   * moved.
   */
  public static BitSet run(LabelledCells graph, BitSet suspects) throws IOException {
    LabelRepair repair = new LabelRepair(graph);
    repair.labelNewVertices(suspects);
    BitSet cells = (BitSet) suspects.clone();
    cells.or(repair.moved);
    repair.forEachViolation(cells, repair::mend);
    return repair.moved;
  }

  /** A vertex with no label takes the greatest that the arcs into it allow. */
  private void labelNewVertices(BitSet suspects) throws IOException {
    Wave wave = new Wave(true);
    forEachViolation(
        suspects,
        (tail, head, weight) -> {
          if (label(head) == Distance.UNREACHABLE) {
            wave.offer(head, label(tail) + weight);
          }
        });
    for (boolean more = !wave.queue.isEmpty(); more; ) {
      more = wave.step(true);
    }
    wave.commit();
  }

  /** Neither wave violates an arc that held before it, so one pass mends all. */
  private void mend(int tail, int head, long weight) throws IOException {
    Wave down = new Wave(true);
    Wave up = new Wave(false);
    down.offer(head, label(tail) + weight);
    up.offer(tail, up.mirror(label(head) - weight));
    while (down.step(false)) {
      if (!up.step(false)) {
        up.commit();
        return;
      }
    }
    down.commit();
  }

  private void forEachViolation(BitSet cells, Violation violation) throws IOException {
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      for (boolean forward : new boolean[] {true, false}) {
        Adjacency arcs = graph.arcs(cell, forward);
        for (int v = 0; v < arcs.vertexCount(); v++) {
          for (int arc = arcs.firstOut()[v]; arc < arcs.firstOut()[v + 1]; arc++) {
            int tail = forward ? Vertex.of(cell, v) : arcs.head()[arc];
            int head = forward ? arcs.head()[arc] : Vertex.of(cell, v);
            if ((forward || !cells.get(Vertex.cell(tail)))
                && label(head) > label(tail) + arcs.length()[arc]) {
              violation.mend(tail, head, arcs.length()[arc]);
            }
          }
        }
      }
    }
  }

  private long label(int vertex) throws IOException {
    return graph.labels(Vertex.cell(vertex))[Vertex.local(vertex)];
  }
}
