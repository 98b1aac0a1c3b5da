package cairn.pipeline.ingest.table;

import cairn.geo.Globe;
import cairn.geo.Line;
import cairn.io.BadInputException;
import cairn.road.Arc;
import cairn.road.Edge;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays a bucket's edges as roads. Each runs from its lower vertex to its higher, so that the two
 * directions of a street have one line, and a point snaps to both.
 *
 * @param latitude of each vertex that the bucket names
 * @param longitude likewise
 * @param unit the thousandths in a unit of length
 * @param timed whether costs are seconds
 */
record RoadBuilder(
    Int2IntOpenHashMap latitude, Int2IntOpenHashMap longitude, int unit, boolean timed) {
  private record EdgeKey(
      long way, String name, int low, int high, IntArrayList latitude, IntArrayList longitude) {}

  List<Edge> roads(List<EdgeRow> edges, int[] index) {
    Map<EdgeKey, List<Arc>> streets = new LinkedHashMap<>();
    for (int i = 0; i < edges.size(); i++) {
      EdgeRow edge = edges.get(i);
      int from = index[2 * i];
      int to = index[2 * i + 1];
      boolean flipped = from > to;
      Line line = flipped ? line(edge, from, to).reversed() : line(edge, from, to);
      if (100 * line.metres() > Integer.MAX_VALUE
          || (timed && edge.greaterCost() / 10 >= Integer.MAX_VALUE)) {
        throw edge.origin().fault("this edge is over 21,474 km or 248 days long; cut it in parts");
      }
      List<Arc> arcs =
          streets.computeIfAbsent(
              new EdgeKey(
                  edge.way(),
                  edge.name(),
                  Math.min(from, to),
                  Math.max(from, to),
                  IntArrayList.wrap(line.latitude()),
                  IntArrayList.wrap(line.longitude())),
              absent -> new ArrayList<>());
      if (edge.cost() != EdgeRow.CLOSED) {
        arcs.add(arc(flipped, from, to, edge.cost()));
      }
      if (edge.reverseCost() != EdgeRow.CLOSED) {
        arcs.add(arc(!flipped, to, from, edge.reverseCost()));
      }
    }
    streets.values().removeIf(List::isEmpty);
    return streets.entrySet().stream()
        .map(street -> road(street.getKey(), street.getValue()))
        .toList();
  }

  private static Edge road(EdgeKey street, List<Arc> arcs) {
    Line line = new Line(street.latitude.toIntArray(), street.longitude.toIntArray());
    arcs.sort(Comparator.comparing(Arc::backward).thenComparingLong(Arc::cost));
    return new Edge(
        street.way, street.name, false, line, (int) Math.rint(100 * line.metres()), arcs);
  }

  private Arc arc(boolean backward, int tail, int head, long thousandths) {
    return new Arc(
        backward,
        tail,
        head,
        (int) (thousandths / unit),
        0,
        timed ? (int) Math.rint(thousandths / 10.0) : 0);
  }

  /**
   * Returns the edge's line from its start to its end, whichever way it was drawn, and meeting
   * both.
   */
  private Line line(EdgeRow edge, int from, int to) {
    if (latitude.get(from) == Places.NOWHERE || latitude.get(to) == Places.NOWHERE) {
      throw edge.origin()
          .fault(
              "the vertex "
                  + BadInputException.quote(
                      latitude.get(from) == Places.NOWHERE ? edge.from() : edge.to())
                  + " has no coordinates, though others have; give it a row in --nodes, or this edge a geometry");
    }
    Line drawn = edge.shape().line();
    if (drawn == null) {
      return new Line(
          new int[] {latitude.get(from), latitude.get(to)},
          new int[] {longitude.get(from), longitude.get(to)});
    }
    int last = drawn.size() - 1;
    boolean backward =
        gap(drawn, 0, to) + gap(drawn, last, from) < gap(drawn, 0, from) + gap(drawn, last, to);
    Line line = backward ? drawn.reversed() : drawn.part(0, last);
    line.latitude()[0] = latitude.get(from);
    line.longitude()[0] = longitude.get(from);
    line.latitude()[last] = latitude.get(to);
    line.longitude()[last] = longitude.get(to);
    return line;
  }

  private double gap(Line line, int point, int vertex) {
    return Globe.metres(
        line.latitude()[point],
        line.longitude()[point],
        latitude.get(vertex),
        longitude.get(vertex));
  }
}
