package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import cairn.map.road.Way;
import cairn.pipeline.model.EdgeBatch;
import cairn.pipeline.model.RoadEdge;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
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
 * @param textIds whether a vertex's stored id is its index
 */
record RoadBuilder(
    Int2IntOpenHashMap latitude,
    Int2IntOpenHashMap longitude,
    int unit,
    boolean timed,
    boolean textIds) {
  private record EdgeKey(
      long way,
      String name,
      int low,
      int high,
      long highId,
      IntArrayList latitude,
      IntArrayList longitude) {}

  EdgeBatch roads(List<EdgeRow> edges, int[] index) {
    Map<EdgeKey, List<LongArrayList>> streets = new LinkedHashMap<>();
    for (int i = 0; i < edges.size(); i++) {
      EdgeRow edge = edges.get(i);
      int from = index[2 * i];
      int to = index[2 * i + 1];
      boolean flipped = from > to;
      Line line = flipped ? line(edge, from, to).reversed() : line(edge, from, to);
      if (100 * line.metres() + 1 >= Integer.MAX_VALUE
          || (timed && edge.greaterCost() / 10 >= Integer.MAX_VALUE)) {
        throw edge.origin().fault("this edge is over 21,474 km or 248 days long; cut it in parts");
      }
      int high = Math.max(from, to);
      long highId = textIds ? high : Long.parseLong(flipped ? edge.from() : edge.to());
      List<LongArrayList> costs =
          streets.computeIfAbsent(
              new EdgeKey(
                  edge.way(),
                  edge.name(),
                  Math.min(from, to),
                  high,
                  highId,
                  IntArrayList.wrap(line.latitude()),
                  IntArrayList.wrap(line.longitude())),
              absent -> List.of(new LongArrayList(), new LongArrayList()));
      if (edge.cost() != EdgeRow.CLOSED) {
        costs.get(flipped ? 1 : 0).add(edge.cost());
      }
      if (edge.reverseCost() != EdgeRow.CLOSED) {
        costs.get(flipped ? 0 : 1).add(edge.reverseCost());
      }
    }
    EdgeBatch.Builder batch = new EdgeBatch.Builder();
    Map<List<Integer>, Integer> parallels = new HashMap<>();
    streets.forEach(
        (street, costs) -> {
          costs.forEach(own -> own.sort(null));
          for (int i = 0; i < Math.max(costs.get(0).size(), costs.get(1).size()); i++) {
            batch.add(
                street.low,
                street.high,
                edge(
                    street,
                    parallels.merge(List.of(street.low, street.high), 1, Integer::sum),
                    costs,
                    i),
                0);
          }
        });
    return batch.build();
  }

  /** Makes an edge of a street's n-th cost in each direction. */
  private RoadEdge edge(EdgeKey street, int part, List<LongArrayList> costs, int n) {
    Line line = new Line(street.latitude.toIntArray(), street.longitude.toIntArray());
    int[] weight = {RoadEdge.CLOSED, RoadEdge.CLOSED};
    int[] time = new int[2];
    for (int direction = 0; direction <= 1; direction++) {
      if (n < costs.get(direction).size()) {
        weight[direction] = (int) (costs.get(direction).getLong(n) / unit);
        time[direction] = timed ? (int) Math.rint(costs.get(direction).getLong(n) / 10.0) : 0;
      }
    }
    return new RoadEdge(
        Way.named(street.way, street.name, false),
        part,
        street.highId,
        line,
        (int) Math.rint(100 * line.metres()),
        weight,
        time,
        RoadEdge.Rules.NONE,
        List.of());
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
