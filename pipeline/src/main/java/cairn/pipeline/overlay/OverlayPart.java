package cairn.pipeline.overlay;

import cairn.format.v1.Region;
import cairn.geo.Line;
import cairn.graph.CellGraph;
import cairn.graph.Vertex;
import cairn.pipeline.components.Islands;
import cairn.pipeline.partition.Cell;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * One region's part of the {@link OverlayGraph}.
 *
 * @param number the region's number
 * @param vertices those that the overlay graph keeps, rising
 * @param graph their arcs, indexed by place in that list
 * @param weight how many vertices of the network each stands for
 * @param places where each lies
 */
public record OverlayPart(int number, int[] vertices, CellGraph graph, float[] weight, Line places)
    implements Serializable {
  /** Keeps the region's border, and the borders of its cells where their island is not vast. */
  public static OverlayPart of(RegionShortcuts overlay, Islands islands) {
    IntPredicate detailed = vertex -> islands.isDetailed(Vertex.cell(vertex));
    boolean coarse = overlay.cells().stream().noneMatch(cell -> islands.isDetailed(cell.number()));
    boolean fine =
        overlay.cells().stream()
            .allMatch(cell -> cell.borderCount() == 0 || islands.isDetailed(cell.number()));
    Region region =
        coarse
            ? overlay.region(0)
            : fine ? overlay.graph().whole() : overlay.graph().reduce(detailed).region();
    int[] vertices = region.vertices();
    Map<Integer, Line> lines = new HashMap<>();
    double regionSize = overlay.cells().stream().mapToInt(Cell::size).sum();
    float[] weight = new float[vertices.length];
    Line places = new Line(new int[vertices.length], new int[vertices.length]);
    for (int i = 0; i < vertices.length; i++) {
      Cell cell = overlay.cells().get(Vertex.cell(vertices[i]) - overlay.firstCell());
      Line line = lines.computeIfAbsent(cell.number(), number -> cell.coordinates());
      weight[i] =
          detailed.test(vertices[i])
              ? (float) cell.size() / cell.borderCount()
              : (float) (regionSize / vertices.length);
      places.latitude()[i] = line.latitude()[Vertex.local(vertices[i])];
      places.longitude()[i] = line.longitude()[Vertex.local(vertices[i])];
    }
    return new OverlayPart(
        overlay.firstCell() / overlay.cells().size(), vertices, region.graph(), weight, places);
  }
}
