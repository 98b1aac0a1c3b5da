package cairn.format.v2;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.road.ClosedRoad;
import cairn.map.road.RoadClass;
import java.util.ArrayList;
import java.util.List;

/**
 * The layout of the closed roads that meet a cell's edges.
 *
 * @param edges for each road, its edge's place in the cell's graph; rising
 * @param roads the roads
 */
public record ClosedRoadsPage(long[] edges, ClosedRoad[] roads) {
  /** Takes the closed roads of each edge. A cell with none takes an empty page. */
  public static byte[] write(List<List<ClosedRoad>> ofEdge) {
    Numbers edges = new Numbers();
    List<ClosedRoad> roads = new ArrayList<>();
    for (int edge = 0; edge < ofEdge.size(); edge++) {
      for (ClosedRoad road : ofEdge.get(edge)) {
        edges.add(edge);
        roads.add(road);
      }
    }
    return roads.isEmpty()
        ? new byte[0]
        : new PageWriter()
            .deltas(edges.toArray())
            .column(roads.stream().mapToLong(ClosedRoad::point).toArray())
            .column(roads.stream().mapToLong(ClosedRoad::bearing).toArray())
            .column(roads.stream().mapToLong(road -> road.roadClass().code).toArray())
            .column(roads.stream().mapToLong(ClosedRoad::flags).toArray())
            .toBytes();
  }

  static ClosedRoadsPage read(PageReader page) {
    if (!page.hasMore()) {
      return new ClosedRoadsPage(new long[0], new ClosedRoad[0]);
    }
    long[] edges = page.deltas();
    int[] points = page.ints(edges.length, Integer.MAX_VALUE);
    int[] bearings = page.ints(edges.length, 360);
    long[] classes = page.column(edges.length);
    long[] flags = page.column(edges.length);
    ClosedRoad[] roads = new ClosedRoad[edges.length];
    for (int i = 0; i < roads.length; i++) {
      roads[i] = new ClosedRoad(points[i], bearings[i], RoadClass.of(classes[i]), (int) flags[i]);
    }
    return new ClosedRoadsPage(edges, roads);
  }

  List<ClosedRoad> along(int edge) {
    List<ClosedRoad> own = new ArrayList<>(0);
    for (int i = 0; i < roads.length && edges[i] <= edge; i++) {
      if (edges[i] == edge) {
        own.add(roads[i]);
      }
    }
    return own;
  }

  int bytes() {
    return 64 + 48 * roads.length;
  }
}
