package cairn.pipeline.overlay;

import cairn.map.Child;
import cairn.map.Weighting;
import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.graph.MeasuredArcs;
import cairn.map.graph.Vertex;
import cairn.pipeline.cells.Core;
import cairn.pipeline.cells.Tile;
import cairn.pipeline.spark.Rdds;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The cores of some cells or parts, side by side as one graph. Its vertices' places are their
 * slots.
 */
public final class BaseGraph {
  final int[] children;
  final int[] firstSlot;
  private final int[] vertices;

  /** Whether each slot has an arc to or from a vertex outside. */
  final boolean[] border;

  final MeasuredArcs inner = new MeasuredArcs();
  final MeasuredArcs outer = new MeasuredArcs();
  private final int[] childOfSlot;
  private final Int2IntOpenHashMap slotOf;

  /** Takes each {@link Child}, with its core. */
  public BaseGraph(NavigableMap<Integer, Core> cores) {
    children =
        cores.keySet().stream()
            .sorted(Comparator.comparingInt(child -> Child.index(child, Vertex.MAX_CELLS)))
            .mapToInt(child -> child)
            .toArray();
    List<Core> ordered = Arrays.stream(children).mapToObj(cores::get).toList();
    firstSlot = Rdds.offsets(ordered.stream().map(core -> core.vertices().length).toList());
    vertices = ordered.stream().flatMapToInt(core -> Arrays.stream(core.vertices())).toArray();
    slotOf = new Int2IntOpenHashMap(vertices, IntStream.range(0, vertices.length).toArray());
    slotOf.defaultReturnValue(-1);
    border = new boolean[vertices.length];
    childOfSlot = new int[vertices.length];
    for (int child = 0; child < children.length; child++) {
      Arrays.fill(childOfSlot, firstSlot[child], firstSlot[child + 1], children[child]);
      MeasuredArcs arcs = ordered.get(child).arcs();
      for (int arc = 0; arc < arcs.size(); arc++) {
        int tail = slotOf(arcs.tail(arc));
        int head = slotOf(arcs.head(arc));
        if (tail < 0 || head < 0) {
          outer.add(arcs, arc);
          border[Math.max(tail, head)] = true;
        } else if (tail >= firstSlot[child] && tail < firstSlot[child + 1]) {
          inner.add(arcs, arc); // A cut arc comes from both its sides.
        }
      }
    }
  }

  /** Returns the graph of the cores of a tile's cells. */
  public static BaseGraph of(Tile tile) {
    NavigableMap<Integer, Core> cores = new TreeMap<>();
    tile.cells().forEach(cell -> cores.put(cell.number(), cell.core()));
    return new BaseGraph(cores);
  }

  /** Returns a vertex's slot, or -1 if it lies outside. */
  public int slotOf(int vertex) {
    return slotOf.get(vertex);
  }

  /** Returns the slots of those of some vertices that lie inside. */
  int[] slotsOf(int[] some) {
    return Arrays.stream(some).map(this::slotOf).filter(slot -> slot >= 0).toArray();
  }

  /** Returns the vertex in each slot. */
  public int[] vertices() {
    return vertices;
  }

  /** Returns the arcs that leave it or enter it. */
  public MeasuredArcs outer() {
    return outer;
  }

  public int size() {
    return vertices.length;
  }

  /** Returns the arcs between slots at their weights, or those arcs reversed. */
  public Adjacency weights(boolean forward, Weighting weighting) {
    ArcList arcs = new ArcList(inner.size());
    for (int arc = 0; arc < inner.size(); arc++) {
      int tail = slotOf(inner.tail(arc));
      int head = slotOf(inner.head(arc));
      arcs.add(forward ? tail : head, forward ? head : tail, weight(inner, arc, weighting));
    }
    return arcs.byTail(size());
  }

  public static long weight(MeasuredArcs arcs, int arc, Weighting weighting) {
    return weighting.weight(arcs.length(arc), arcs.centiseconds(arc), arcs.centimetres(arc));
  }

  int childOf(int vertex) {
    return childOfSlot[slotOf(vertex)];
  }

  /** Tells whether every arc between slots has an opposite one that is alike. */
  boolean isSymmetric() {
    Long2IntOpenHashMap byEnds = new Long2IntOpenHashMap(inner.size());
    IntStream.range(0, inner.size())
        .forEach(arc -> byEnds.put(((long) inner.tail(arc) << 32) | inner.head(arc), arc));
    return IntStream.range(0, inner.size())
        .allMatch(
            arc -> {
              int twin = byEnds.getOrDefault(((long) inner.head(arc) << 32) | inner.tail(arc), -1);
              return twin >= 0
                  && inner.length(twin) == inner.length(arc)
                  && inner.centiseconds(twin) == inner.centiseconds(arc)
                  && inner.centimetres(twin) == inner.centimetres(arc);
            });
  }
}
