package cairn;

import cairn.graph.VertexPath;
import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.map.Totals;
import cairn.road.Way;
import cairn.snap.EdgeSlice;
import cairn.snap.SnappedSearch;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A route that was found, copied out of the buffers of the search and put in the user's terms. */
record RouteResult(
    BigDecimal cost,
    BigDecimal weight,
    List<String> vertexIds,
    List<Long> wayIds,
    List<Point> points,
    List<Leg> legs,
    List<Step> steps,
    Supplier<List<Segment>> segments,
    OptionalDouble metres,
    OptionalDouble seconds,
    String firstRoad,
    int kinds,
    int concessions,
    double startSnapMetres,
    double endSnapMetres) {
  static final RouteResult NONE =
      new RouteResult(
          BigDecimal.ZERO,
          BigDecimal.ZERO,
          Collections.emptyList(),
          Collections.emptyList(),
          Collections.emptyList(),
          Collections.emptyList(),
          Collections.emptyList(),
          Collections::emptyList,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          "",
          0,
          0,
          0,
          0);

  /** Copies the route that a search has read, without its steps. Takes how far its ends moved. */
  static RouteResult of(
      MapReader map, SnappedSearch trip, RouteOptions options, double startSnap, double endSnap)
      throws IOException {
    List<EdgeSlice> slices = trip.slices();
    boolean roads = map.hasRoads();
    boolean drawn = options.path() && options.geometry() && map.hasCoordinates();
    return new RouteResult(
        BigDecimal.valueOf(trip.cost(), map.summary().costDecimals()),
        BigDecimal.valueOf(trip.weight(), map.summary().costDecimals()),
        !options.path()
            ? NONE.vertexIds
            : slices.isEmpty() ? ids(map, trip.path(), roads) : junctionIds(map, slices),
        options.path() && map.idIndex().hasWayIds() ? wayIds(slices) : NONE.wayIds,
        !drawn
            ? NONE.points
            : slices.isEmpty() ? Points.at(map, trip.path()) : Points.along(slices),
        options.path() && roads ? Collections.unmodifiableList(legs(map, slices)) : NONE.legs,
        NONE.steps,
        NONE.segments,
        roads ? OptionalDouble.of(trip.totals().centimetres() / 100.0) : NONE.metres,
        seconds(map.summary(), trip.totals().centiseconds()),
        slices.isEmpty() ? "" : slices.get(0).edge().way().label(),
        options.path() ? EdgeSlice.traits(slices).kinds() : 0,
        trip.concessions(),
        startSnap,
        endSnap);
  }

  /**
   * Returns this with the steps along its slices, and with their line. Takes its last place, and
   * that one's number among the stops, or 0.
   */
  RouteResult guided(MapReader map, List<EdgeSlice> slices, Place end, int stop)
      throws IOException {
    Summary summary = map.summary();
    return new RouteResult(
        cost,
        weight,
        vertexIds,
        wayIds,
        points.isEmpty() ? points : Points.along(slices),
        legs,
        new Directions(map, slices).to(end.probe(), stop),
        () -> Segment.along(summary, slices),
        metres,
        seconds,
        firstRoad,
        kinds,
        concessions,
        startSnapMetres,
        endSnapMetres);
  }

  /** Returns a route of which only these sums are known. */
  static RouteResult totals(
      MapReader map, long cost, long weight, long centiseconds, long centimetres, int concessions) {
    return new RouteResult(
        BigDecimal.valueOf(cost, map.summary().costDecimals()),
        BigDecimal.valueOf(weight, map.summary().costDecimals()),
        NONE.vertexIds,
        NONE.wayIds,
        NONE.points,
        NONE.legs,
        NONE.steps,
        NONE.segments,
        map.hasRoads() ? OptionalDouble.of(centimetres / 100.0) : NONE.metres,
        seconds(map.summary(), centiseconds),
        "",
        0,
        concessions,
        0,
        0);
  }

  /** Joins stages, each of which starts where the one before ends. */
  static RouteResult through(List<RouteResult> stages) {
    RouteResult first = stages.get(0);
    return new RouteResult(
        fold(stages, RouteResult::cost, BigDecimal::add),
        fold(stages, RouteResult::weight, BigDecimal::add),
        join(stages, RouteResult::vertexIds),
        join(stages, RouteResult::wayIds),
        join(stages, RouteResult::points),
        joinLegs(stages),
        join(stages, RouteResult::steps),
        () -> join(stages, stage -> stage.segments.get()),
        fold(stages, RouteResult::metres, RouteResult::sum),
        fold(stages, RouteResult::seconds, RouteResult::sum),
        first.firstRoad,
        fold(stages, RouteResult::kinds, (a, b) -> a | b),
        fold(stages, RouteResult::concessions, (a, b) -> a | b),
        first.startSnapMetres,
        stages.get(stages.size() - 1).endSnapMetres);
  }

  /** Adds two numbers of hundredths, without gathering rounding errors. */
  static double sum(double a, double b) {
    return Math.rint(100 * (a + b)) / 100;
  }

  static OptionalDouble sum(OptionalDouble a, OptionalDouble b) {
    return a.isPresent() && b.isPresent()
        ? OptionalDouble.of(sum(a.getAsDouble(), b.getAsDouble()))
        : OptionalDouble.empty();
  }

  private static <T> T fold(
      List<RouteResult> stages, Function<RouteResult, T> field, BinaryOperator<T> add) {
    return stages.stream().map(field).reduce(add).orElseThrow(IllegalArgumentException::new);
  }

  /** What ends one stage's list and starts the next stands once. */
  private static <T> List<T> join(List<RouteResult> stages, Function<RouteResult, List<T>> field) {
    List<T> all = new ArrayList<>();
    for (RouteResult stage : stages) {
      List<T> own = field.apply(stage);
      boolean shared =
          !all.isEmpty() && !own.isEmpty() && all.get(all.size() - 1).equals(own.get(0));
      all.addAll(own.subList(shared ? 1 : 0, own.size()));
    }
    return Collections.unmodifiableList(all);
  }

  private static List<Leg> joinLegs(List<RouteResult> stages) {
    List<Leg> all = new ArrayList<>();
    for (RouteResult stage : stages) {
      for (Leg leg : stage.legs) {
        Leg joined = all.isEmpty() ? null : all.get(all.size() - 1).joined(leg);
        if (joined == null) {
          all.add(leg);
        } else {
          all.set(all.size() - 1, joined);
        }
      }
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

  static OptionalDouble seconds(Summary map, long centiseconds) {
    return map.has(Summary.Flag.TIMED)
        ? OptionalDouble.of(centiseconds / 100.0)
        : OptionalDouble.empty();
  }

  private static List<Leg> legs(MapReader map, List<EdgeSlice> slices) {
    List<Leg> legs = new ArrayList<>();
    Totals sum = new Totals();
    Way way = null;
    for (EdgeSlice slice : slices) {
      Way next = slice.edge().way();
      if (slice.isEmpty()) {
        continue;
      }
      if (way != null
          && (!next.label().equals(way.label())
              || next.is(Way.Flag.FERRY) != way.is(Way.Flag.FERRY))) {
        legs.add(leg(map, way, sum));
        sum.clear();
      }
      way = next;
      sum.add(slice.centiseconds(), slice.centimetres());
    }
    if (way != null) {
      legs.add(leg(map, way, sum));
    }
    return legs;
  }

  private static Leg leg(MapReader map, Way way, Totals sum) {
    return new Leg(
        way.label(),
        way.is(Way.Flag.FERRY),
        sum.centimetres() / 100.0,
        seconds(map.summary(), sum.centiseconds()));
  }
}
