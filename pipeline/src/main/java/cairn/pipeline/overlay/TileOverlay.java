package cairn.pipeline.overlay;

import cairn.map.Child;
import cairn.map.Weighting;
import cairn.map.geo.Line;
import cairn.map.graph.ArcList;
import cairn.map.graph.CellGraph;
import cairn.map.graph.MeasuredArcs;
import cairn.map.graph.Vertex;
import cairn.pipeline.cells.Cell;
import cairn.pipeline.cells.Core;
import cairn.pipeline.cells.Tile;
import cairn.pipeline.components.Islands;
import cairn.pipeline.graph.NestedPartition;
import cairn.pipeline.model.VertexBlock;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * One tile's part of the {@link OverlayGraph}.
 *
 * @param number the tile's number
 * @param vertices those that the overlay graph keeps, rising
 * @param graph their arcs, by weight, indexed by place in that list
 * @param weight how many vertices of the network each stands for
 * @param places where each lies
 */
public record TileOverlay(int number, int[] vertices, CellGraph graph, float[] weight, Line places)
    implements Serializable {
  /** In a vast island, parts of this many levels stand for all that is in them. */
  private static final int COARSE_HEIGHT = 2;

  /** Keeps the borders of the cells; where their island is vast, only the cores of larger parts. */
  public static TileOverlay of(
      int number,
      Tile tile,
      List<ContractedPart> parts,
      NestedPartition tree,
      Islands islands,
      Weighting weighting) {
    int[] height = new int[parts.size()];
    long[] size = new long[parts.size()];
    boolean[] open = new boolean[parts.size()];
    for (Cell cell : tile.cells()) {
      int parent = tree.parentOfLeaf()[cell.number() - tile.firstCell()];
      size[parent] += cell.size();
      open[parent] |= islands.isDetailed(cell.number());
    }
    NavigableMap<Integer, Core> cores = new TreeMap<>();
    Map<Integer, Long> sizes = new HashMap<>();
    for (int part = 0; part < parts.size(); part++) {
      int parent = tree.parentOfPart()[part];
      open[part] |= height[part] >= COARSE_HEIGHT || parent < 0;
      if (parent >= 0) {
        height[parent] = Math.max(height[parent], height[part] + 1);
        size[parent] += size[part];
        open[parent] |= open[part];
      }
    }
    for (int part = 0; part < parts.size(); part++) {
      if (!open[part] && open[tree.parentOfPart()[part]]) {
        cores.put(Child.ofPart(part), parts.get(part).core());
        sizes.put(Child.ofPart(part), size[part]);
      }
    }
    for (Cell cell : tile.cells()) {
      if (open[tree.parentOfLeaf()[cell.number() - tile.firstCell()]]) {
        cores.put(cell.number(), cell.core());
        sizes.put(cell.number(), (long) cell.size());
      }
    }
    return of(number, tile, cores, sizes, weighting);
  }

  private static TileOverlay of(
      int number,
      Tile tile,
      NavigableMap<Integer, Core> cores,
      Map<Integer, Long> sizes,
      Weighting weighting) {
    BaseGraph base = new BaseGraph(cores);
    int[] vertices = Arrays.stream(base.vertices()).sorted().toArray();
    ArcList out = new ArcList(base.inner.size());
    ArcList in = new ArcList(base.inner.size());
    for (MeasuredArcs arcs : List.of(base.inner, base.outer)) {
      for (int arc = 0; arc < arcs.size(); arc++) {
        int tail = Arrays.binarySearch(vertices, arcs.tail(arc));
        int head = Arrays.binarySearch(vertices, arcs.head(arc));
        if (tail >= 0) {
          out.add(tail, arcs.head(arc), BaseGraph.weight(arcs, arc, weighting));
        }
        if (head >= 0) {
          in.add(head, arcs.tail(arc), BaseGraph.weight(arcs, arc, weighting));
        }
      }
    }
    float[] weight = new float[vertices.length];
    Line places = new Line(new int[vertices.length], new int[vertices.length]);
    for (int i = 0; i < vertices.length; i++) {
      int child = base.childOf(vertices[i]);
      VertexBlock border = tile.cells().get(Vertex.cell(vertices[i]) - tile.firstCell()).border();
      weight[i] =
          (float) sizes.getOrDefault(child, 0L)
              / Objects.requireNonNull(cores.get(child)).vertices().length;
      places.latitude()[i] = border.latitude()[Vertex.local(vertices[i])];
      places.longitude()[i] = border.longitude()[Vertex.local(vertices[i])];
    }
    return new TileOverlay(
        number,
        vertices,
        new CellGraph(tile.firstCell(), out.byTail(vertices.length), in.byTail(vertices.length)),
        weight,
        places);
  }
}
