package cairn.pipeline.overlay;

import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import cairn.pipeline.graph.Digraph;
import cairn.pipeline.spark.Results;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * The graph on which landmarks are chosen: border vertices alone, at their true distances. It has
 * about a thirteenth of a small island's vertices, and a hundredth of a vast one's.
 *
 * @param vertices the vertex of the map that each node is, rising
 * @param graph the nodes and arcs
 */
public record OverlayGraph(int[] vertices, Digraph graph) {
  /** Joins the parts, which are fetched a few at a time so that only the whole is held. */
  public static OverlayGraph of(JavaRDD<TileOverlay> parts) {
    List<Tuple2<int[], Integer>> outlines =
        Results.collect(
            parts.map(part -> new Tuple2<>(part.vertices(), part.graph().out().arcCount())));
    int[] vertices = outlines.stream().flatMapToInt(part -> Arrays.stream(part._1())).toArray();
    int arcCount = Math.toIntExact(outlines.stream().mapToLong(Tuple2::_2).sum());
    Adjacency out =
        new Adjacency(new int[vertices.length + 1], new int[arcCount], new long[arcCount]);
    float[] weight = new float[vertices.length];
    int[] latitude = new int[vertices.length];
    int[] longitude = new int[vertices.length];
    int node = 0;
    int next = 0;
    for (TileOverlay part : Results.inTurn(parts)) {
      Adjacency own = part.graph().out();
      for (int v = 0; v < own.vertexCount(); v++, node++) {
        weight[node] = part.weight()[v];
        latitude[node] = part.places().latitude()[v];
        longitude[node] = part.places().longitude()[v];
        for (int arc = own.firstOut()[v]; arc < own.firstOut()[v + 1]; arc++, next++) {
          out.head()[next] = Arrays.binarySearch(vertices, own.head()[arc]);
          out.length()[next] = own.length()[arc];
        }
        out.firstOut()[node + 1] = next;
      }
    }
    return new OverlayGraph(vertices, Digraph.of(out, weight, latitude, longitude));
  }

  /** Joins the borders of some cells, in order, that no arc leaves. It has no coordinates. */
  public static OverlayGraph ofCells(List<CellGraph> cells) {
    int[] vertices =
        cells.stream()
            .flatMapToInt(
                cell -> IntStream.range(0, cell.size()).map(v -> Vertex.of(cell.cell(), v)))
            .toArray();
    ArcList arcs = new ArcList(0);
    int node = 0;
    for (CellGraph cell : cells) {
      Adjacency out = cell.out();
      for (int v = 0; v < cell.size(); v++, node++) {
        for (int arc = out.firstOut()[v]; arc < out.firstOut()[v + 1]; arc++) {
          arcs.add(node, Arrays.binarySearch(vertices, out.head()[arc]), out.length()[arc]);
        }
      }
    }
    float[] weight = new float[node];
    Arrays.fill(weight, 1);
    return new OverlayGraph(
        vertices, Digraph.of(arcs.byTail(node), weight, new int[node], new int[node]));
  }
}
