package cairn.pipeline.overlay;

import cairn.graph.Adjacency;
import cairn.graph.ArcList;
import cairn.graph.CellGraph;
import cairn.graph.CellSearch;
import cairn.graph.Distance;
import cairn.graph.Vertex;
import java.util.Arrays;

/** Replaces the inside of a cell by arcs between its border vertices. */
public final class Shortcuts {
  private Shortcuts() {}

  /**
   * Returns a cell of border vertices alone, with its shortcuts and the arcs that cross its cut.
   */
  public static CellGraph of(CellGraph graph, int borderCount) {
    long[][] distance = distances(graph, borderCount);
    ArcList out = new ArcList(0);
    ArcList in = new ArcList(0);
    for (int u = 0; u < borderCount; u++) {
      for (int w = 0; w < borderCount; w++) {
        if (u != w && distance[u][w] < Distance.UNREACHABLE && !implied(distance, u, w)) {
          out.add(u, Vertex.of(graph.cell(), w), distance[u][w]);
          in.add(w, Vertex.of(graph.cell(), u), distance[u][w]);
        }
      }
      addCutArcs(graph.cell(), graph.out(), u, out);
      addCutArcs(graph.cell(), graph.in(), u, in);
    }
    return new CellGraph(graph.cell(), out.byTail(borderCount), in.byTail(borderCount));
  }

  private static long[][] distances(CellGraph graph, int borderCount) {
    CellSearch cellSearch = new CellSearch();
    long[][] distance = new long[borderCount][borderCount];
    for (int u = 0; u < borderCount; u++) {
      cellSearch.run(graph, true, u);
      Arrays.setAll(distance[u], cellSearch::distance);
    }
    return distance;
  }

  /** Both parts must be strictly shorter, or shortcuts could vouch for each other in a circle. */
  private static boolean implied(long[][] distance, int u, int w) {
    for (int via = 0; via < distance.length; via++) {
      long first = distance[u][via];
      if (first > 0 && first < distance[u][w] && first + distance[via][w] == distance[u][w]) {
        return true;
      }
    }
    return false;
  }

  private static void addCutArcs(int cell, Adjacency arcs, int v, ArcList into) {
    for (int arc = arcs.firstOut()[v]; arc < arcs.firstOut()[v + 1]; arc++) {
      if (Vertex.cell(arcs.head()[arc]) != cell) {
        into.add(v, arcs.head()[arc], arcs.length()[arc]);
      }
    }
  }
}
