package cairn.osrm;

import cairn.Avoid;
import cairn.Intersection;
import cairn.Leg;
import cairn.MapInfo;
import cairn.Point;
import cairn.Route;
import cairn.Step;
import cairn.map.geo.Line;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes OSRM's Route object, with its legs, steps and intersections. */
final class RouteWriter {
  /** How much of the whole line to give. */
  enum Overview {
    SIMPLIFIED,
    FULL,
    FALSE
  }

  /** What a request wants to see. */
  record Wanted(
      boolean steps, Overview overview, Geometry geometry, List<Annotation> annotations) {}

  /** A route has hundreds of intersections, so their names are encoded once. */
  private static final SerializedString BEARINGS = new SerializedString("bearings");

  private static final SerializedString ENTRY = new SerializedString("entry");

  private final Output out;
  private final JsonGenerator json;
  private final Wanted wanted;
  private final Map<String, String> properties;

  RouteWriter(Output out, MapInfo map, Wanted wanted) {
    this.out = out;
    this.wanted = wanted;
    json = out.json;
    properties = map.properties();
  }

  void write(Route route) throws IOException {
    json.writeStartObject();
    totals(route);
    String metric = properties.getOrDefault("metric", "cost");
    out.text("weight_name", metric.equals("time") ? "routability" : metric);
    if (wanted.overview != Overview.FALSE) {
      wanted.geometry.write(out, overview(route));
    }
    json.writeArrayFieldStart("legs");
    for (Route stage : route.stages()) {
      leg(stage);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** Joins the legs' lines, so that each stop is a point of the whole. */
  private List<Point> overview(Route route) {
    double tolerance = wanted.overview == Overview.FULL ? 0 : Polyline.pixel(route.points());
    List<Point> whole = new ArrayList<>();
    for (Route stage : route.stages()) {
      List<Point> line =
          wanted.overview == Overview.SIMPLIFIED
              ? Polyline.simplify(stage.points(), tolerance)
              : wanted.annotations.isEmpty() ? stage.points() : LegLine.of(stage).points();
      boolean joins = !whole.isEmpty() && whole.get(whole.size() - 1).equals(line.get(0));
      whole.addAll(line.subList(joins ? 1 : 0, line.size()));
    }
    return whole;
  }

  private void kinds(String field, Set<Avoid> kinds) throws IOException {
    if (!kinds.isEmpty()) {
      json.writeArrayFieldStart(field);
      for (Avoid kind : kinds) {
        json.writeString(kind.name().toLowerCase(Locale.ROOT));
      }
      json.writeEndArray();
    }
  }

  /** Clients need a duration, so a map that knows no speeds gives its cost. */
  private void totals(Route route) throws IOException {
    out.number("distance", route.metres().orElseGet(() -> metres(route.points())))
        .number("duration", route.seconds().orElse(route.cost().doubleValue()))
        .number("weight", route.weight().doubleValue());
    kinds("unavoided", route.unavoided());
    if (route.takesLastResort()) {
      json.writeBooleanField("last_resort", true);
    }
  }

  private void leg(Route stage) throws IOException {
    json.writeStartObject();
    totals(stage);
    out.text("summary", wanted.steps ? summary(stage.legs()) : "");
    json.writeArrayFieldStart("steps");
    for (Step step : wanted.steps ? stage.steps() : Collections.<Step>emptyList()) {
      step(step);
    }
    json.writeEndArray();
    if (!wanted.annotations.isEmpty()) {
      json.writeObjectFieldStart("annotation");
      LegLine line = LegLine.of(stage);
      for (Annotation annotation : wanted.annotations) {
        annotation.write(out, line);
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void step(Step step) throws IOException {
    json.writeStartObject();
    out.number("distance", step.metres())
        .number("duration", step.seconds().orElse(step.weight()))
        .number("weight", step.weight())
        .text("name", step.name())
        .textIfAny("ref", step.ref())
        .textIfAny("destinations", step.destinations())
        .textIfAny("exits", step.exits())
        .text("mode", step.ferry() ? "ferry" : properties.getOrDefault("mode", "driving"))
        .text("driving_side", step.drivingSide());
    wanted.geometry.write(out, step.points());
    Intersection place = step.intersections().get(0);
    json.writeObjectFieldStart("maneuver");
    out.text("type", step.type())
        .textIfAny("modifier", step.modifier())
        .text("instruction", step.instruction())
        .location(place.point());
    json.writeNumberField(
        "bearing_before", place.in() < 0 ? 0 : (place.bearing(place.in()) + 180) % 360);
    json.writeNumberField("bearing_after", place.out() < 0 ? 0 : place.bearing(place.out()));
    if (step.roundaboutExit() > 0) {
      json.writeNumberField("exit", step.roundaboutExit());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("intersections");
    for (Intersection intersection : step.intersections()) {
      intersection(intersection);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void intersection(Intersection intersection) throws IOException {
    json.writeStartObject();
    out.location(intersection.point());
    json.writeFieldName(BEARINGS);
    json.writeStartArray();
    for (int road = 0; road < intersection.roadCount(); road++) {
      json.writeNumber(intersection.bearing(road));
    }
    json.writeEndArray();
    json.writeFieldName(ENTRY);
    json.writeStartArray();
    for (int road = 0; road < intersection.roadCount(); road++) {
      json.writeBoolean(intersection.mayEnter(road));
    }
    json.writeEndArray();
    kinds("classes", intersection.roadKinds());
    if (intersection.in() >= 0) {
      json.writeNumberField("in", intersection.in());
    }
    if (intersection.out() >= 0) {
      json.writeNumberField("out", intersection.out());
    }
    json.writeEndObject();
  }

  /** Names the two roads that a leg follows longest, in the order in which it comes to them. */
  private static String summary(List<Leg> roads) {
    Map<String, Double> metres = new LinkedHashMap<>();
    roads.forEach(road -> metres.merge(road.name(), road.metres(), Double::sum));
    metres.remove("");
    metres
        .keySet()
        .retainAll(
            metres.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(2)
                .map(Map.Entry::getKey)
                .collect(Collectors.toList()));
    return String.join(", ", metres.keySet());
  }

  private static double metres(List<Point> line) {
    return Line.through(line, Point::latitude, Point::longitude).metres();
  }
}
