package cairn.cli;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.Leg;
import cairn.MapInfo;
import cairn.Obstacle;
import cairn.Point;
import cairn.Route;
import cairn.Step;
import cairn.io.RouteRows;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A route as JSON, and as GeoJSON. Both give points as longitude and then latitude. */
final class RouteJson {
  private RouteJson() {}

  static void plain(Route route, MapInfo map, JsonGenerator json) throws IOException {
    facts(route, map, json);
    if (route.status() == Route.Status.OK) {
      json.writeArrayFieldStart("path");
      for (String id : route.vertexIds()) {
        json.writeString(id);
      }
      json.writeEndArray();
    }
    if (!route.points().isEmpty()) {
      geometry(route.points(), json);
    }
    if (!route.alternatives().isEmpty()) {
      json.writeArrayFieldStart("alternatives");
      for (Route other : route.alternatives()) {
        json.writeStartObject();
        plain(other, map, json);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  /** Says at which place a query failed, if it did, and why. */
  static void failure(Route route, CairnMap map, JsonGenerator json) throws IOException {
    if (route.failedPlace().isPresent()) {
      json.writeNumberField("failed_place", route.failedPlace().getAsInt());
    }
    if (route.status() == Route.Status.NO_ROUTE) {
      Obstacle obstacle = map.explain(route);
      json.writeStringField("reason", Remarks.label(obstacle.kind()));
      json.writeStringField("message", obstacle.description());
    }
  }

  static void geoJson(Route route, MapInfo map, JsonGenerator json) throws IOException {
    json.writeStringField("type", "FeatureCollection");
    json.writeArrayFieldStart("features");
    for (Route each : RouteFormat.withAlternatives(route)) {
      json.writeStartObject();
      json.writeStringField("type", "Feature");
      json.writeObjectFieldStart("properties");
      facts(each, map, json);
      json.writeEndObject();
      geometry(each.points(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void facts(Route route, MapInfo map, JsonGenerator json) throws IOException {
    json.writeStringField("status", RouteRows.label(route.status()));
    if (route.status() == Route.Status.OK) {
      totals(route, json);
      legs(route, json);
      kinds("road_kinds", route.roadKinds(), json);
      kinds("unavoided", route.unavoided(), json);
      json.writeBooleanField("last_resort", route.takesLastResort());
      json.writeArrayFieldStart("way_ids");
      for (long id : route.wayIds()) {
        json.writeNumber(id);
      }
      json.writeEndArray();
      stages(route, json);
      steps(route, json);
    }
    json.writeNumberField("scanned", route.statistics().scanned());
    json.writeNumberField("mutable_nodes", route.statistics().mutableNodes());
    json.writeNumberField("bytes_read", route.statistics().bytesRead());
    for (String key : List.of("credit", "data_date")) {
      if (map.properties().containsKey(key)) {
        json.writeStringField(key, map.properties().get(key));
      }
    }
  }

  private static void kinds(String field, Set<Avoid> kinds, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(field);
    for (Avoid kind : kinds) {
      json.writeString(Remarks.label(kind));
    }
    json.writeEndArray();
  }

  private static void totals(Route route, JsonGenerator json) throws IOException {
    json.writeNumberField("cost", route.cost().stripTrailingZeros());
    if (route.metres().isPresent()) {
      json.writeNumberField("distance_m", route.metres().getAsDouble());
    }
    if (route.seconds().isPresent()) {
      json.writeNumberField("duration_s", route.seconds().getAsDouble());
    }
    json.writeNumberField("from_snap_m", Math.rint(100 * route.startSnapMetres()) / 100);
    json.writeNumberField("to_snap_m", Math.rint(100 * route.endSnapMetres()) / 100);
    json.writeNumberField("weight", route.weight().stripTrailingZeros());
  }

  private static void stages(Route route, JsonGenerator json) throws IOException {
    if (route.stages().size() > 1) {
      json.writeArrayFieldStart("stages");
      for (Route stage : route.stages()) {
        json.writeStartObject();
        totals(stage, json);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private static void legs(Route route, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("legs");
    for (Leg leg : route.legs()) {
      json.writeStartObject();
      json.writeStringField("name", leg.name());
      json.writeBooleanField("ferry", leg.ferry());
      json.writeNumberField("distance_m", leg.metres());
      if (leg.seconds().isPresent()) {
        json.writeNumberField("duration_s", leg.seconds().getAsDouble());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void steps(Route route, JsonGenerator json) throws IOException {
    if (route.steps().isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("steps");
    for (Step step : route.steps()) {
      json.writeStartObject();
      json.writeStringField("instruction", step.instruction());
      json.writeStringField("type", step.type());
      json.writeStringField("modifier", step.modifier());
      json.writeStringField("name", step.name());
      if (step.roundaboutExit() > 0) {
        json.writeNumberField("exit", step.roundaboutExit());
      }
      json.writeNumberField("distance_m", step.metres());
      if (step.seconds().isPresent()) {
        json.writeNumberField("duration_s", step.seconds().getAsDouble());
      }
      json.writeFieldName("location");
      json.writeRawValue(position(step.points().get(0)));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static String position(Point point) {
    return "["
        + RouteFormat.plain(point.longitude())
        + ","
        + RouteFormat.plain(point.latitude())
        + "]";
  }

  private static void geometry(List<Point> points, JsonGenerator json) throws IOException {
    List<List<Point>> lines = cutAtAntimeridian(points);
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", lines.size() == 1 ? "LineString" : "MultiLineString");
    json.writeFieldName("coordinates");
    String all = lines.stream().map(RouteJson::line).collect(Collectors.joining(","));
    json.writeRawValue(lines.size() == 1 ? all : "[" + all + "]");
    json.writeEndObject();
  }

  /** A line needs two points, also where the route has no length. */
  private static String line(List<Point> points) {
    return (points.size() == 1 ? List.of(points.get(0), points.get(0)) : points)
        .stream().map(RouteJson::position).collect(Collectors.joining(",", "[", "]"));
  }

  /** GeoJSON readers would draw a step across 180 degrees the long way round the world. */
  private static List<List<Point>> cutAtAntimeridian(List<Point> points) {
    List<List<Point>> lines = new ArrayList<>();
    List<Point> line = new ArrayList<>();
    for (Point next : points) {
      Point last = line.isEmpty() ? next : line.get(line.size() - 1);
      if (Math.abs(next.longitude() - last.longitude()) > 180) {
        double edge = Math.copySign(180, last.longitude());
        double span = next.longitude() + 2 * edge - last.longitude();
        double share = span == 0 ? 0 : (edge - last.longitude()) / span;
        double latitude = last.latitude() + share * (next.latitude() - last.latitude());
        line.add(new Point(latitude, edge));
        lines.add(line.stream().distinct().toList());
        line = new ArrayList<>(List.of(new Point(latitude, -edge)));
      }
      line.add(next);
    }
    lines.add(line);
    return lines;
  }
}
