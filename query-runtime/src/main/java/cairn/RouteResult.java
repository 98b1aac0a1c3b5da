package cairn;

import cairn.geo.Globe;
import cairn.geo.Line;
import cairn.graph.Vertex;
import cairn.graph.VertexPath;
import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.road.Edge;
import cairn.snap.EdgeSlice;
import cairn.snap.SnappedSearch;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A route that was found, copied out of the buffers of the search and put in the user's terms. */
record RouteResult(
    BigDecimal cost,
    List<String> vertexIds,
    List<Point> points,
    List<Leg> legs,
    OptionalDouble metres,
    OptionalDouble seconds,
    double startSnapMetres,
    double endSnapMetres) {
  static final RouteResult NONE =
      new RouteResult(
          BigDecimal.ZERO,
          Collections.emptyList(),
          Collections.emptyList(),
          Collections.emptyList(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          0,
          0);

  static RouteResult of(
      MapReader map, SnappedSearch trip, boolean geometry, double startSnap, double endSnap)
      throws IOException {
    List<EdgeSlice> slices = trip.slices();
    boolean shaped = map.hasRoads();
    return new RouteResult(
        BigDecimal.valueOf(trip.cost(), map.summary().costDecimals()),
        ids(map, trip.path(), slices),
        geometry ? Collections.unmodifiableList(points(map, trip)) : NONE.points,
        shaped ? Collections.unmodifiableList(legs(map, slices)) : NONE.legs,
        shaped ? OptionalDouble.of(metres(slices)) : NONE.metres,
        seconds(map, slices),
        startSnap,
        endSnap);
  }

  /** A trip that starts or ends at a junction drives its first or last road from end to end. */
  private static List<String> ids(MapReader map, VertexPath path, List<EdgeSlice> slices)
      throws IOException {
    boolean partial = !slices.isEmpty() && slices.size() >= path.size();
    int before = partial ? slices.get(0).vertexAtStart() : Vertex.NONE;
    int after = partial ? slices.get(slices.size() - 1).vertexAtEnd() : Vertex.NONE;
    long[] ids = new long[path.size() + 2];
    int count = 0;
    if (before != Vertex.NONE && (path.size() == 0 || map.id(before) != map.id(path.get(0)))) {
      ids[count++] = map.id(before);
    }
    int cell = -1;
    long[] page = ids;
    for (int i = 0; i < path.size(); i++) {
      if (Vertex.cell(path.get(i)) != cell) {
        cell = Vertex.cell(path.get(i));
        page = map.ids(cell);
      }
      ids[count++] = page[Vertex.local(path.get(i))];
    }
    if (after != Vertex.NONE && (count == 0 || map.id(after) != ids[count - 1])) {
      ids[count++] = map.id(after);
    }
    return map.spell(ids, count);
  }

  private static double metres(List<EdgeSlice> slices) {
    return slices.stream().mapToLong(slice -> slice.share(slice.edge().centimetres())).sum()
        / 100.0;
  }

  private static OptionalDouble seconds(MapReader map, List<EdgeSlice> slices) {
    if (!map.summary().has(Summary.Trait.TIMED)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        slices.stream().mapToLong(slice -> slice.share(slice.arc().centiseconds())).sum() / 100.0);
  }

  private static List<Leg> legs(MapReader map, List<EdgeSlice> all) {
    List<EdgeSlice> slices =
        all.stream().filter(slice -> slice.from() != slice.to()).collect(Collectors.toList());
    List<Leg> legs = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= slices.size(); i++) {
      Edge edge = slices.get(first).edge();
      Edge next = i == slices.size() ? null : slices.get(i).edge();
      if (next == null || !next.name().equals(edge.name()) || next.ferry() != edge.ferry()) {
        List<EdgeSlice> own = slices.subList(first, i);
        legs.add(new Leg(edge.name(), edge.ferry(), metres(own), seconds(map, own)));
        first = i;
      }
    }
    return legs;
  }

  private static List<Point> points(MapReader map, SnappedSearch trip) throws IOException {
    List<Point> points = new ArrayList<>();
    for (EdgeSlice slice : trip.slices()) {
      for (double position : slice.positions()) {
        Point point = point(slice.edge().line(), position);
        if (points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
          points.add(point);
        }
      }
    }
    if (points.isEmpty() && map.hasCoordinates()) {
      for (int i = 0; i < trip.path().size(); i++) {
        int vertex = trip.path().get(i);
        points.add(point(map.coordinates(Vertex.cell(vertex)), Vertex.local(vertex)));
      }
    }
    return points;
  }

  static Point point(Line line, double position) {
    return new Point(
        Math.rint(line.latitudeAt(position)) / Globe.UNITS_PER_DEGREE,
        line.longitudeAt(position) / Globe.UNITS_PER_DEGREE);
  }
}
