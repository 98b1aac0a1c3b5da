package cairn.query.trip;

import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.map.graph.VertexPath;
import cairn.map.road.RoadTraits;
import cairn.map.road.Way;
import cairn.query.guidance.Instruction;
import cairn.query.snap.EdgeSlice;
import cairn.query.snap.RouteLine;
import cairn.query.snap.SnappedSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Where a route runs, copied out of the buffers of the search. What was not asked for is empty.
 *
 * @param vertexIds as the input spelled them
 * @param wayIds in order, none twice in a row
 * @param line its shape
 * @param roads by name
 * @param steps its directions
 * @param guided the slices of each stage that has steps
 * @param firstRoad the name of the road on which it starts
 * @param kinds that it takes, as in {@link RoadTraits}
 */
public record RoutePath(
    List<String> vertexIds,
    List<Long> wayIds,
    RouteLine line,
    List<NamedRoad> roads,
    List<Instruction> steps,
    List<List<EdgeSlice>> guided,
    String firstRoad,
    int kinds) {

  static final RoutePath NONE =
      new RoutePath(
          Collections.emptyList(),
          Collections.emptyList(),
          RouteLine.NONE,
          Collections.emptyList(),
          Collections.emptyList(),
          Collections.emptyList(),
          "",
          0);

  /** Copies the path that a search has read, without its steps. */
  static RoutePath of(MapReader map, SnappedSearch snapped, TripOptions options)
      throws IOException {
    if (!options.path) {
      return NONE;
    }
    List<EdgeSlice> slices = snapped.slices();
    return new RoutePath(
        slices.isEmpty() ? ids(map, snapped.path(), map.hasRoads()) : junctionIds(map, slices),
        map.idIndex().hasWayIds() ? wayIds(slices) : NONE.wayIds,
        !options.geometry || !map.hasCoordinates()
            ? NONE.line
            : slices.isEmpty() ? RouteLine.through(map, snapped.path()) : RouteLine.along(slices),
        map.hasRoads() ? NamedRoad.along(slices) : NONE.roads,
        NONE.steps,
        NONE.guided,
        slices.isEmpty() ? "" : slices.get(0).edge().way().label(),
        EdgeSlice.traits(slices).kinds());
  }

  /** Joins paths, each of which starts where the one before ends. */
  static RoutePath through(List<RoutePath> paths) {
    List<NamedRoad> roads = new ArrayList<>();
    List<Instruction> steps = new ArrayList<>();
    List<List<EdgeSlice>> guided = new ArrayList<>();
    int kinds = 0;
    for (RoutePath path : paths) {
      path.roads.forEach(road -> road.appendTo(roads));
      steps.addAll(path.steps);
      guided.addAll(path.guided);
      kinds |= path.kinds;
    }
    return new RoutePath(
        join(paths, RoutePath::vertexIds),
        join(paths, RoutePath::wayIds),
        RouteLine.joined(paths.stream().map(RoutePath::line).collect(Collectors.toList())),
        roads,
        steps,
        guided,
        paths.get(0).firstRoad,
        kinds);
  }

  /** Returns this with the steps along its slices, and with their line. */
  RoutePath withSteps(List<Instruction> along, List<EdgeSlice> slices) {
    return new RoutePath(
        vertexIds,
        wayIds,
        line.size() == 0 ? line : RouteLine.along(slices),
        roads,
        along,
        Collections.singletonList(slices),
        firstRoad,
        kinds);
  }

  /** Works out the segments of its line, if it has steps. */
  public List<LineSegment> segments(Summary summary) {
    List<LineSegment> all = new ArrayList<>();
    guided.forEach(slices -> all.addAll(LineSegment.along(summary, slices)));
    return all;
  }

  /** What ends one path's list and starts the next stands once. */
  private static <T> List<T> join(List<RoutePath> paths, Function<RoutePath, List<T>> field) {
    List<T> all = new ArrayList<>();
    for (RoutePath path : paths) {
      List<T> own = field.apply(path);
      boolean shared =
          !all.isEmpty() && !own.isEmpty() && all.get(all.size() - 1).equals(own.get(0));
      all.addAll(own.subList(shared ? 1 : 0, own.size()));
    }
    return Collections.unmodifiableList(all);
  }

  private static List<Long> wayIds(List<EdgeSlice> slices) {
    List<Long> ids = new ArrayList<>();
    long last = Way.NO_ID;
    for (EdgeSlice slice : slices) {
      long id = slice.edge().way().id();
      if (id != last && id != Way.NO_ID && !slice.isEmpty()) {
        ids.add(id);
        last = id;
      }
    }
    return Collections.unmodifiableList(ids);
  }

  private static List<String> ids(MapReader map, VertexPath path, boolean roads)
      throws IOException {
    long[] ids = new long[path.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = roads ? map.roads().id(path.get(i)) : map.roads().id(path.get(i), path.label(i));
    }
    return map.idIndex().spell(ids, ids.length);
  }

  private static List<String> junctionIds(MapReader map, List<EdgeSlice> slices)
      throws IOException {
    long[] ids = new long[slices.size() + 1];
    int count = 0;
    EdgeSlice first = slices.get(0);
    if (first.isAt(first.from(), false) || first.isAt(first.from(), true)) {
      ids[count++] =
          map.roads().junctionId(first.edge(), first.arc(), first.isAt(first.from(), true));
    }
    for (EdgeSlice slice : slices) {
      if (!slice.isEmpty() && slice.isAt(slice.to(), true)) {
        ids[count++] = map.roads().junctionId(slice.edge(), slice.arc(), true);
      }
    }
    return map.idIndex().spell(ids, count);
  }
}
