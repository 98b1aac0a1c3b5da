package cairn.cli.view;

import cairn.CairnMap;
import cairn.Leg;
import cairn.Place;
import cairn.Point;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Search;
import cairn.geo.Box;
import cairn.geo.Globe;
import cairn.geo.Line;
import cairn.geo.Probe;
import cairn.graph.Vertex;
import cairn.map.LandmarkDistances;
import cairn.map.MapReader;
import cairn.search.PathSearch;
import cairn.search.Strategy;
import cairn.snap.Snap;
import cairn.snap.SnappedSearch;
import cairn.snap.Snapper;
import cairn.traffic.WeightOverrides;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

  Inspector(String name, CairnMap map, MapReader pages) {
    this.name = name;
    this.map = map;
    this.pages = pages;
  }

  synchronized void describe(JsonGenerator json) throws IOException {
    json.writeStringField("name", name);
    json.writeNumberField("vertices", map.info().vertexCount());
    json.writeNumberField("bytes", map.info().bytes());
    json.writeStringField("credit", map.info().properties().getOrDefault("credit", ""));
    Box box = pages.bounds();
    numbers(
        json,
        "bounds",
        new double[] {
          box.south() / DEGREE,
          box.west() / DEGREE,
          box.north() / DEGREE,
          (box.west() + box.width()) / DEGREE
        });
    places(json, "landmarks", pages.islands().stream().flatMapToInt(Arrays::stream).toArray());
  }

  /** Points are flat lists: a latitude, a longitude, and so on. */
  synchronized void route(Question question, JsonGenerator json) throws IOException {
    map.clearCache();
    Route route =
        map.route(
            place(question.from()),
            place(question.to()),
            RouteOptions.defaults()
                .withSearch(question.search())
                .withSnapRadius(SNAP_METRES)
                .withMaxNodes(MOST_NODES));
    json.writeStringField("status", route.status().name());
    json.writeNumberField("scanned", route.statistics().scanned());
    json.writeNumberField("nodes", route.statistics().mutableNodes());
    json.writeNumberField("bytes", route.statistics().bytesRead());
    List<Point> line = route.points();
    numbers(
        json,
        "line",
        line.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.latitude(), point.longitude()))
            .toArray());
    if (route.status() == Route.Status.OK) {
      json.writeNumberField("cost", route.cost());
      json.writeNumberField("metres", route.metres().orElseGet(() -> metres(line)));
      if (route.seconds().isPresent()) {
        json.writeNumberField("seconds", route.seconds().getAsDouble());
      }
    }
    json.writeArrayFieldStart("legs");
    for (Leg leg : route.legs()) {
      json.writeStartObject();
      json.writeStringField("name", leg.name());
      json.writeNumberField("metres", leg.metres());
      json.writeEndObject();
    }
    json.writeEndArray();
    trace(
        line.isEmpty()
            ? question
            : new Question(line.get(0), line.get(line.size() - 1), question.search()),
        json);
  }

  private void trace(Question question, JsonGenerator json) throws IOException {
    PathSearch search = new PathSearch(pages);
    Snap start = snap(question.from());
    Snap end = snap(question.to());
    if (start != null && end != null) {
      boolean steered = question.search() == Search.BORDER || question.search() == Search.ALT;
      new SnappedSearch(pages, search)
          .between(
              start,
              end,
              new Strategy(
                  question.search() != Search.DIJKSTRA,
                  question.search() == Search.BORDER,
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
            : pages.landmarks(Vertex.cell(forward[0])).island();
    int[] own =
        island == LandmarkDistances.NO_ISLAND ? new int[0] : pages.islands().get(island - 1);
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
      Line cell = pages.coordinates(Vertex.cell(vertex));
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
    return new Line(
            line.stream().mapToInt(point -> Globe.units(point.latitude())).toArray(),
            line.stream().mapToInt(point -> Globe.units(point.longitude())).toArray())
        .metres();
  }

  private static Place place(Point point) {
    return Place.at(point.latitude(), point.longitude());
  }
}
