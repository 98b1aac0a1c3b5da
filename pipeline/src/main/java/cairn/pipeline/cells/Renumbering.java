package cairn.pipeline.cells;

import cairn.map.graph.Vertex;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/**
 * Which of tonight's border vertices is which of last night's. It decides only how much of the
 * orders, labels and main roads is kept: a wrong match makes no route wrong.
 */
public final class Renumbering implements Serializable {
  private static final long serialVersionUID = 1L;

  private final BitSet changed = new BitSet();
  private final Int2IntOpenHashMap ahead = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap back = new Int2IntOpenHashMap();

  /** Matches vertices within each changed cell, and then those that have moved to another. */
  Renumbering(List<RevisedCells.Change> cells) {
    Long2IntOpenHashMap left = new Long2IntOpenHashMap();
    for (RevisedCells.Change cell : cells) {
      changed.set(cell.number());
      for (int v = 0; v < cell.borderBefore().length; v++) {
        int place = LongArrayList.wrap(cell.border()).indexOf(cell.borderBefore()[v]);
        if (place >= 0) {
          match(Vertex.of(cell.number(), v), Vertex.of(cell.number(), place));
        } else {
          left.put(cell.borderBefore()[v], Vertex.of(cell.number(), v));
        }
      }
    }
    for (RevisedCells.Change cell : cells) {
      for (int v = 0; v < cell.border().length; v++) {
        if (!back.containsKey(Vertex.of(cell.number(), v)) && left.containsKey(cell.border()[v])) {
          match(left.remove(cell.border()[v]), Vertex.of(cell.number(), v));
        }
      }
    }
  }

  /** Tells whether a cell's roads differ from last night's. */
  public boolean isChanged(int cell) {
    return changed.get(cell);
  }

  public int[] changedCells() {
    return changed.stream().toArray();
  }

  /** Returns what has become of one of last night's vertices, or {@link Vertex#NONE}. */
  public int now(int vertex) {
    return isChanged(Vertex.cell(vertex)) ? ahead.getOrDefault(vertex, Vertex.NONE) : vertex;
  }

  /** The inverse. */
  public int before(int vertex) {
    return isChanged(Vertex.cell(vertex)) ? back.getOrDefault(vertex, Vertex.NONE) : vertex;
  }

  private void match(int before, int now) {
    ahead.put(before, now);
    back.put(now, before);
  }
}
