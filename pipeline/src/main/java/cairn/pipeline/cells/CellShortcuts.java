package cairn.pipeline.cells;

import cairn.format.v2.RoadCell;
import cairn.map.Totals;
import cairn.map.graph.Adjacency;
import cairn.map.graph.CellGraph;
import cairn.map.graph.CellSearch;
import cairn.map.graph.Distance;
import cairn.map.graph.MeasuredArcs;
import cairn.map.graph.Vertex;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the shortest paths between a cell's border vertices. */
final class CellShortcuts {
  private final CellGraph graph;
  private final @Nullable RoadCell roads;
  private final MeasuredArcs arcs = new MeasuredArcs();

  private CellShortcuts(CellGraph graph, @Nullable RoadCell roads) {
    this.graph = graph;
    this.roads = roads;
  }

  /**
   * Returns the border, with its shortcuts and cut arcs.
   *
   * @param roads null in a map that knows neither times nor distances
   */
  static Core of(CellGraph graph, int borderCount, @Nullable RoadCell roads) {
    return new CellShortcuts(graph, roads).core(borderCount);
  }

  private Core core(int borderCount) {
    long[][] distance = new long[borderCount][borderCount];
    byte[][] parents = new byte[borderCount][];
    CellSearch search = new CellSearch();
    for (int u = 0; u < borderCount; u++) {
      search.run(graph, true, u);
      Arrays.setAll(distance[u], search::distance);
      parents[u] = search.parents(graph);
    }
    for (int u = 0; u < borderCount; u++) {
      for (int w = 0; w < borderCount; w++) {
        if (isNeeded(distance, u, w)) {
          Totals sum = new Totals();
          for (int v = w; roads != null && v != u; v = parents[u][v] & 0xff) {
            measure(vertex(parents[u][v] & 0xff), vertex(v), sum);
          }
          add(vertex(u), vertex(w), distance[u][w], sum);
        }
      }
      addCutArcs(u, true);
      addCutArcs(u, false);
    }
    return new Core(IntStream.range(0, borderCount).map(this::vertex).toArray(), arcs.trim());
  }

  /**
   * Two shortcuts replace one only if each is shorter than it, or they could replace each other in
   * a circle.
   */
  private static boolean isNeeded(long[][] distance, int u, int w) {
    boolean needed = u != w && distance[u][w] < Distance.UNREACHABLE;
    for (int via = 0; via < distance.length && needed; via++) {
      long first = distance[u][via];
      needed = first == 0 || first >= distance[u][w] || first + distance[via][w] != distance[u][w];
    }
    return needed;
  }

  private void addCutArcs(int local, boolean out) {
    Adjacency all = graph.arcs(out);
    Int2LongLinkedOpenHashMap least = new Int2LongLinkedOpenHashMap(4);
    for (int arc = all.firstOut()[local]; arc < all.firstOut()[local + 1]; arc++) {
      if (Vertex.cell(all.head()[arc]) != graph.cell()) {
        least.mergeLong(all.head()[arc], all.length()[arc], Math::min);
      }
    }
    for (Int2LongMap.Entry arc : least.int2LongEntrySet()) {
      int tail = out ? vertex(local) : arc.getIntKey();
      int head = out ? arc.getIntKey() : vertex(local);
      Totals sum = new Totals();
      measure(tail, head, sum);
      add(tail, head, arc.getLongValue(), sum);
    }
  }

  private void measure(int tail, int head, Totals sum) {
    if (roads != null) {
      roads.measure(tail, head, sum);
    }
  }

  private void add(int tail, int head, long length, Totals sum) {
    arcs.add(tail, head, length, Core.stored(sum.centiseconds()), Core.stored(sum.centimetres()));
  }

  private int vertex(int local) {
    return Vertex.of(graph.cell(), local);
  }
}
