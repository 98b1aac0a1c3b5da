package cairn.pipeline.cells;

import cairn.format.v2.ShortcutPaths;
import cairn.graph.Adjacency;
import cairn.graph.CellGraph;
import cairn.graph.CellSearch;
import cairn.graph.Distance;
import cairn.graph.MeasuredArcs;
import cairn.graph.Vertex;
import cairn.map.Totals;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shortest paths between a cell's border vertices.
 *
 * @param core the border, with its shortcuts and cut arcs
 * @param paths what the shortcuts stand for
 */
record CellShortcuts(Core core, ShortcutPaths paths) {
  /** Adds the time and the distance of the shortest arc from one vertex to another. */
  interface Measure {
    void add(int tail, int head, Totals sum);
  }

  /**
   * Finds them.
   *
   * @param measure null in a map that knows neither times nor distances
   */
  static CellShortcuts of(CellGraph graph, int borderCount, @Nullable Measure measure) {
    long[][] distance = new long[borderCount][borderCount];
    byte[][] parents = new byte[borderCount][];
    CellSearch search = new CellSearch();
    for (int u = 0; u < borderCount; u++) {
      search.run(graph, true, u);
      Arrays.setAll(distance[u], search::distance);
      parents[u] = search.parents(graph);
    }
    MeasuredArcs arcs = new MeasuredArcs();
    List<int[]> paths = new ArrayList<>();
    for (int u = 0; u < borderCount; u++) {
      for (int w = 0; w < borderCount; w++) {
        if (isNeeded(distance, u, w)) {
          int[] path = path(graph.cell(), parents[u], u, w);
          add(arcs, path, distance[u][w], measure);
          // Without roads, the way back serves where it is as short.
          if (measure != null
              || u < w
              || !isNeeded(distance, w, u)
              || lengthBack(graph, path(graph.cell(), parents[w], w, u)) != distance[u][w]) {
            paths.add(path);
          }
        }
      }
      addCutArcs(graph, u, true, arcs, measure);
      addCutArcs(graph, u, false, arcs, measure);
    }
    int[] border =
        IntStream.range(0, borderCount).map(local -> Vertex.of(graph.cell(), local)).toArray();
    return new CellShortcuts(new Core(border, arcs.trim()), ShortcutPaths.of(paths, border));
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

  private static int[] path(int cell, byte[] parents, int from, int to) {
    IntArrayList back = IntArrayList.of(Vertex.of(cell, to));
    for (int v = to; v != from; ) {
      v = parents[v] & 0xff;
      back.add(Vertex.of(cell, v));
    }
    return IntArrays.reverse(back.toIntArray());
  }

  private static long lengthBack(CellGraph graph, int[] path) {
    long length = 0;
    for (int i = 1; i < path.length && length < Distance.LIMIT; i++) {
      length += shortest(graph.out(), Vertex.local(path[i]), path[i - 1]);
    }
    return length;
  }

  private static long shortest(Adjacency arcs, int local, int other) {
    long least = Distance.UNREACHABLE;
    for (int arc = arcs.firstOut()[local]; arc < arcs.firstOut()[local + 1]; arc++) {
      least = arcs.head()[arc] == other ? Math.min(least, arcs.length()[arc]) : least;
    }
    return least;
  }

  private static void addCutArcs(
      CellGraph graph, int local, boolean out, MeasuredArcs into, @Nullable Measure measure) {
    Adjacency arcs = graph.arcs(out);
    Int2LongLinkedOpenHashMap least = new Int2LongLinkedOpenHashMap(4);
    for (int arc = arcs.firstOut()[local]; arc < arcs.firstOut()[local + 1]; arc++) {
      if (Vertex.cell(arcs.head()[arc]) != graph.cell()) {
        least.mergeLong(arcs.head()[arc], arcs.length()[arc], Math::min);
      }
    }
    int own = Vertex.of(graph.cell(), local);
    least
        .int2LongEntrySet()
        .forEach(
            arc ->
                add(
                    into,
                    out ? new int[] {own, arc.getIntKey()} : new int[] {arc.getIntKey(), own},
                    arc.getLongValue(),
                    measure));
  }

  private static void add(MeasuredArcs into, int[] path, long length, @Nullable Measure measure) {
    Totals sum = new Totals();
    for (int i = 1; i < path.length && measure != null; i++) {
      measure.add(path[i - 1], path[i], sum);
    }
    into.add(
        path[0],
        path[path.length - 1],
        length,
        Core.stored(sum.centiseconds()),
        Core.stored(sum.centimetres()));
  }
}
