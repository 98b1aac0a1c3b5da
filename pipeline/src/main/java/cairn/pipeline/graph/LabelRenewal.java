package cairn.pipeline.graph;

import cairn.map.graph.Adjacency;
import cairn.map.graph.Distance;
import cairn.map.graph.Vertex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Tightens feasible labels that have worn loose. The <em>slack</em> of an arc is by how much its
 * head's label could rise, {@code label(u) + weight(u, v) - label(v)}, and a label is short of the
 * true distance by the least sum of slacks on a path from the landmark. Labels rise by that, with
 * each slack rounded down to a multiple of one step. They stay feasible, and those of a cell mostly
 * rise alike or not at all, which a patch says in a few bytes.
 *
 * <p>Each island's tree grows from its least label, so it does not matter if the landmark's own
 * street is gone, or if the island has parted. Where one tree runs into an earlier one, labels may
 * be left that a {@link LabelRepair} must mend.
 */
public final class LabelRenewal {
  /** A tree is renewed if its labels' rises vary by more than this share of the mean distance. */
  private static final double LOOSEST = 0.001;

  /** The step is at most this share of the median weight of an arc. */
  private static final double STEP_SHARE = 0.0625;

  private static final int SAMPLED_CELLS = 256;

  private static final long UNSEEN = Long.MAX_VALUE;

  private final LabelledCells graph;
  private final long step;
  private final long[][] rise;
  private final BitSet moved = new BitSet();

  private LabelRenewal(LabelledCells graph, int cellCount, long step) {
    this.graph = graph;
    this.step = step;
    rise = new long[cellCount][];
  }

  /** Returns the cells whose labels moved. */
  public static BitSet run(LabelledCells graph, int cellCount) throws IOException {
    LabelRenewal renewal = new LabelRenewal(graph, cellCount, step(graph, cellCount));
    LongArrayList labels = new LongArrayList();
    LongArrayList vertices = new LongArrayList();
    for (int cell = 0; cell < cellCount; cell++) {
      long[] own = graph.labels(cell);
      renewal.rise[cell] = new long[own.length];
      Arrays.fill(renewal.rise[cell], UNSEEN);
      for (int v = 0; v < own.length; v++) {
        if (own[v] != Distance.UNREACHABLE) {
          labels.add(own[v]);
          vertices.add(Vertex.of(cell, v));
        }
      }
    }
    LongArrays.radixSort(labels.elements(), vertices.elements(), 0, labels.size());
    List<int[]> trees = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      int root = (int) vertices.getLong(i);
      if (renewal.rise(root) == UNSEEN) {
        trees.add(renewal.grow(root));
      }
    }
    for (int[] tree : trees) {
      renewal.raiseIfLoose(tree);
    }
    return renewal.moved;
  }

  /** A power of two stays the same from night to night. */
  private static long step(LabelledCells graph, int cellCount) throws IOException {
    LongArrayList weights = new LongArrayList();
    for (int cell = 0; cell < cellCount; cell += 1 + cellCount / SAMPLED_CELLS) {
      weights.addElements(weights.size(), graph.arcs(cell, true).length());
    }
    weights.sort(null);

    return weights.isEmpty()
        ? 1
        : Long.highestOneBit(1 + (long) (STEP_SHARE * weights.getLong(weights.size() / 2)));
  }

  /** Returns the vertices that no earlier tree has reached, from the root on. */
  private int[] grow(int root) throws IOException {
    IntArrayList reached = new IntArrayList();
    IntOpenHashSet waiting = new IntOpenHashSet();
    RadixHeap queue = new RadixHeap();
    rise[Vertex.cell(root)][Vertex.local(root)] = 0;
    queue.add(root, 0);
    while (!queue.isEmpty()) {
      int vertex = queue.removeMin();
      if (queue.lastKey() != rise(vertex)) {
        continue;
      }
      waiting.remove(vertex);
      reached.add(vertex);
      Adjacency arcs = graph.arcs(Vertex.cell(vertex), true);
      long label = label(vertex);
      for (int arc = arcs.firstOut()[Vertex.local(vertex)];
          arc < arcs.firstOut()[Vertex.local(vertex) + 1];
          arc++) {
        int head = arcs.head()[arc];
        long there =
            queue.lastKey() + Math.max(0, label + arcs.length()[arc] - label(head)) / step * step;
        if (there < rise(head) && (rise(head) == UNSEEN || waiting.contains(head))) {
          rise[Vertex.cell(head)][Vertex.local(head)] = there;
          waiting.add(head);
          queue.add(head, there);
        }
      }
    }
    return reached.toIntArray();
  }

  /** A rise that all labels share gains no bound anything. */
  private void raiseIfLoose(int[] tree) throws IOException {
    long median = rise(tree[tree.length / 2]);
    double spread = 0;
    double distances = 0;
    for (int vertex : tree) {
      spread += Math.abs(rise(vertex) - median);
      distances += label(vertex) - label(tree[0]);
    }
    for (int vertex : spread > LOOSEST * distances ? tree : new int[0]) {
      if (rise(vertex) > 0) {
        graph.labels(Vertex.cell(vertex))[Vertex.local(vertex)] += rise(vertex);
        moved.set(Vertex.cell(vertex));
      }
    }
  }

  private long rise(int vertex) {
    return rise[Vertex.cell(vertex)][Vertex.local(vertex)];
  }

  private long label(int vertex) throws IOException {
    return graph.labels(Vertex.cell(vertex))[Vertex.local(vertex)];
  }
}
