package cairn.server.view;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.Leg;
import cairn.Place;
import cairn.Point;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Search;
import cairn.Step;
import cairn.Waypoint;
import cairn.io.isochrone.Isochrones;
import cairn.map.LandmarkDistances;
import cairn.map.MapReader;
import cairn.map.geo.Box;
import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import cairn.map.geo.Probe;
import cairn.map.graph.Vertex;
import cairn.query.search.PathSearch;
import cairn.query.search.Strategy;
import cairn.query.snap.Snap;
import cairn.query.snap.SnappedSearch;
import cairn.query.snap.Snapper;
import cairn.query.traffic.WeightOverrides;
import cairn.query.trip.Searches;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Says what the page shows. A route and its figures come from the public API, from a cold cache.
 * That API does not tell where a search went, so the same search is run again beneath it.
 */
final class Inspector {
  /** A click on a map seen from afar is not exact. */
  private static final double SNAP_METRES = 20_000;

  private static final int MOST_NODES = 2_000_000;
  private static final int MOST_DOTS = 200_000;
  private static final double DEGREE = Globe.UNITS_PER_DEGREE;

  private final String name;
  private final CairnMap map;
  private final MapReader pages;
  private @Nullable Box home;

  Inspector(String name, CairnMap map, MapReader pages) {
    this.name = name;
    this.map = map;
    this.pages = pages;
  }

  synchronized void describe(List<String> maps, JsonGenerator json) throws IOException {
    json.writeFieldName("maps");
    json.writeArray(maps.toArray(String[]::new), 0, maps.size());
    json.writeBooleanField("avoids", pages.roads().traitIndex() != null);
    json.writeStringField("metric", map.info().properties().getOrDefault("metric", "cost"));
    json.writeStringField("name", name);
    json.writeNumberField("vertices", map.info().vertexCount());
    json.writeNumberField("bytes", map.info().bytes());
    json.writeStringField("credit", map.info().properties().getOrDefault("credit", ""));
    json.writeNumberField("snapMetres", SNAP_METRES);
    box(json, "bounds", pages.spatialIndex().bounds());
    home = home == null ? Home.of(pages) : home;
    box(json, "home", home);
    places(
        json,
        "landmarks",
        pages.landmarks().islands().stream().flatMapToInt(Arrays::stream).toArray());
  }

  /** Writes where each place meets its nearest road. It does not wait for a search to end. */
  void pins(Question question, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("snaps");
    for (Point point : question.places()) {
      List<Waypoint> nearest =
          map.nearest(place(point), 1, RouteOptions.defaults().withSnapRadius(SNAP_METRES));
      if (nearest.isEmpty()) {
        json.writeNull();
      } else {
        describe(nearest.get(0), json);
      }
    }
    json.writeEndArray();
  }

  /** Points are flat lists: a latitude, a longitude, and so on. */
  synchronized void route(Question question, RouteOptions limits, JsonGenerator json)
      throws IOException {
    List<Place> places = question.places().stream().map(Inspector::place).toList();
    RouteOptions options =
        limits
            .withSearch(question.search())
            .withAvoided(question.avoided())
            .withSnapRadius(SNAP_METRES);
    map.clearCache();
    Route cold = map.route(places, options);
    json.writeNumberField("scanned", cold.statistics().scanned());
    json.writeNumberField("nodes", cold.statistics().mutableNodes());
    json.writeNumberField("bytes", cold.statistics().bytesRead());
    boolean found = cold.status() == Route.Status.OK;
    Route route =
        found
            ? map.route(
                places,
                options
                    .withSearch(Search.BORDER)
                    .withSteps(map.info().hasSteps())
                    .withAlternatives(3))
            : cold;
    describe(route, json);
    if (route.status() == Route.Status.NO_ROUTE && route.failedPlace().isPresent()) {
      json.writeNumberField("unreached", route.failedPlace().getAsInt());
      json.writeStringField("obstacle", map.explain(route).description());
    }
    json.writeArrayFieldStart("alternatives");
    for (Route other : route.alternatives()) {
      json.writeStartObject();
      describe(other, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    // What is traced is one search on the map's own weights, which has been seen to end.
    List<Point> ends =
        found ? cold.waypoints().stream().map(Waypoint::point).toList() : question.places();
    boolean plain =
        places.size() == 2
            && question.avoided().length == 0
            && (found || cold.status() == Route.Status.NO_ROUTE);
    trace(plain ? ends : List.of(), question.search(), json);
  }

  /** Writes GeoJSON, if its status is OK. */
  synchronized void reach(Question question, RouteOptions limits, JsonGenerator json)
      throws IOException {
    Isochrones isochrones =
        new Isochrones(
            map,
            place(question.point("from")),
            question.numbers("limits"),
            question.text("reverse", "").equals("true"),
            limits.withAvoided(question.avoided()).withSnapRadius(SNAP_METRES));
    json.writeStringField("status", isochrones.status().name());
    if (isochrones.status() == Route.Status.OK) {
      isochrones.write(json, map.info());
    }
  }

  private static void describe(Route route, JsonGenerator json) throws IOException {
    json.writeStringField("status", route.status().name());
    points(json, "line", route.points());
    if (route.status() == Route.Status.OK) {
      json.writeNumberField("cost", route.cost());
      json.writeNumberField("metres", route.metres().orElseGet(() -> metres(route.points())));
      if (route.seconds().isPresent()) {
        json.writeNumberField("seconds", route.seconds().getAsDouble());
      }
    }
    json.writeArrayFieldStart("snaps");
    for (Waypoint waypoint : route.waypoints()) {
      describe(waypoint, json);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("unavoided");
    for (Avoid kind : route.unavoided()) {
      json.writeString(kind.name().toLowerCase(Locale.ROOT));
    }
    json.writeEndArray();
    json.writeBooleanField("lastResort", route.takesLastResort());
    json.writeArrayFieldStart("legs");
    for (Leg leg : route.legs()) {
      json.writeStartObject();
      json.writeStringField("name", leg.name());
      json.writeNumberField("metres", leg.metres());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("steps");
    for (Step step : route.steps()) {
      json.writeStartObject();
      json.writeStringField("instruction", step.instruction());
      json.writeNumberField("metres", step.metres());
      points(json, "at", step.points().subList(0, 1));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void describe(Waypoint waypoint, JsonGenerator json) throws IOException {
    json.writeStartObject();
    points(json, "at", List.of(waypoint.point()));
    json.writeNumberField("metres", waypoint.snapMetres());
    json.writeEndObject();
  }

  private static void box(JsonGenerator json, String field, Box box) throws IOException {
    numbers(
        json,
        field,
        LongStream.of(box.south(), box.west(), box.north(), box.west() + box.width())
            .mapToDouble(units -> units / DEGREE)
            .toArray());
  }

  private static void points(JsonGenerator json, String field, List<Point> points)
      throws IOException {
    numbers(
        json,
        field,
        points.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.latitude(), point.longitude()))
            .toArray());
  }

  private void trace(List<Point> ends, Search kind, JsonGenerator json) throws IOException {
    PathSearch search = Searches.of(pages).newPathSearch();
    Snap start = ends.isEmpty() ? null : snap(ends.get(0));
    Snap end = ends.isEmpty() ? null : snap(ends.get(1));
    if (start != null && end != null) {
      boolean steered = kind == Search.BORDER || kind == Search.ALT;
      new SnappedSearch(pages, search)
          .between(
              start,
              end,
              new Strategy(
                  kind != Search.DIJKSTRA,
                  kind == Search.BORDER,
                  steered ? Strategy.DYNAMIC : 0,
                  steered,
                  MOST_NODES,
                  WeightOverrides.NONE,
                  () -> false));
    }
    int[] forward = search.reached(true);
    places(json, "forward", forward);
    places(json, "reverse", search.reached(false));
    int island =
        forward.length == 0
            ? LandmarkDistances.NO_ISLAND
            : pages.landmarks().ofCell(Vertex.cell(forward[0])).island();
    int[] own =
        island == LandmarkDistances.NO_ISLAND
            ? new int[0]
            : pages.landmarks().islands().get(island - 1);
    places(
        json,
        "active",
        IntStream.range(0, own.length == 0 ? 0 : pages.summary().landmarkCount())
            .filter(search::isActive)
            .map(i -> own[i % own.length])
            .distinct()
            .toArray());
  }

  private @Nullable Snap snap(Point point) throws IOException {
    return Snapper.snap(
        pages,
        new Probe(Globe.units(point.latitude()), Globe.units(point.longitude())),
        SNAP_METRES,
        end -> true);
  }

  /** Of very many vertices, writes an even sample. */
  private void places(JsonGenerator json, String field, int[] vertices) throws IOException {
    int step = 1 + vertices.length / MOST_DOTS;
    double[] degrees = new double[2 * ((vertices.length + step - 1) / step)];
    for (int i = 0; i < degrees.length; i += 2) {
      int vertex = vertices[i / 2 * step];
      Line cell = pages.roads().coordinates(Vertex.cell(vertex));
      degrees[i] = cell.latitude()[Vertex.local(vertex)] / DEGREE;
      degrees[i + 1] = cell.longitude()[Vertex.local(vertex)] / DEGREE;
    }
    numbers(json, field, degrees);
  }

  private static void numbers(JsonGenerator json, String field, double[] values)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(values, 0, values.length);
  }

  private static double metres(List<Point> line) {
    return Line.through(line, Point::latitude, Point::longitude).metres();
  }

  private static Place place(Point point) {
    return Place.at(point.latitude(), point.longitude());
  }
}
