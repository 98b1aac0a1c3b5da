package cairn.osrm;

import cairn.CairnMap;
import cairn.MapInfo;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** OSRM's {@code route}. */
final class RouteService {
  private static final int MOST_ALTERNATIVES = 3;
  private static final int MOST_POINTS = 250_000;

  private RouteService() {}

  static void answer(CairnMap map, Request request, RouteOptions base, OutputStream body)
      throws IOException, Refusal {
    List<Place> places = withViaPoints(GeneralOptions.places(request), request);
    Waypoints waypoints = Waypoints.of(request);
    RouteWriter.Wanted wanted =
        new RouteWriter.Wanted(
            request.flag("steps", false),
            Request.choose(
                request.text("overview", "simplified"),
                RouteWriter.Overview.values(),
                "InvalidQuery",
                "The option overview"),
            Request.choose(
                request.text("geometries", "polyline"),
                Geometry.values(),
                "InvalidQuery",
                "The option geometries"),
            annotations(request.text("annotations", "false")));
    RouteOptions options =
        GeneralOptions.avoiding(request, base)
            .withPath(true)
            .withGeometry(true)
            .withSteps(wanted.steps() || !wanted.annotations().isEmpty())
            .withAlternatives(alternatives(request.text("alternatives", "false")));
    String straight = request.oneOf("continue_straight", "default", "true", "false", "default");
    request.finish();
    if (places.size() < 2) {
      throw new Refusal("InvalidOptions", "A route needs at least two coordinates.");
    }
    Route route =
        map.route(
            places,
            straight.equals("default")
                ? options
                : options.withUTurnsAtStops(straight.equals("false")));
    if (route.status() != Route.Status.OK) {
      throw Refusal.of(map, route);
    } else if (route.points().size() > MOST_POINTS) {
      throw new Refusal("TooBig", "A route may have at most " + MOST_POINTS + " points.");
    }
    write(map.info(), route, wanted, waypoints, body);
  }

  static void write(
      MapInfo map, Route route, RouteWriter.Wanted wanted, Waypoints waypoints, OutputStream body)
      throws IOException {
    Output out = Output.from(map, body);
    RouteWriter writer = new RouteWriter(out, map, wanted);
    out.json.writeArrayFieldStart("routes");
    writer.write(route);
    for (Route other : route.alternatives()) {
      writer.write(other);
    }
    out.json.writeEndArray();
    waypoints.write(out, "waypoints", route.waypoints());
    out.finish();
  }

  /** The coordinates that {@code waypoints} does not list only steer the route. */
  private static List<Place> withViaPoints(List<Place> places, Request request) throws Refusal {
    if (!request.has("waypoints")) {
      return places;
    }
    List<Place> all = new ArrayList<>();
    for (String text : request.text("waypoints", "").split(";", -1)) {
      int index = Request.whole(text, "waypoints");
      if (index < all.size() || index >= places.size()) {
        throw new Refusal(
            "InvalidOptions",
            "The option waypoints must list rising indices, each below " + places.size() + ".");
      } else if (all.isEmpty() && index > 0) {
        break;
      }
      while (all.size() < index) {
        all.add(places.get(all.size()).asVia());
      }
      all.add(places.get(index));
    }
    if (all.size() < places.size()) {
      throw new Refusal(
          "InvalidValue", "The option waypoints must list the first coordinate and the last.");
    }
    return all;
  }

  private static int alternatives(String text) throws Refusal {
    int count =
        text.equals("false") ? 0 : text.equals("true") ? 1 : Request.whole(text, "alternatives");
    if (count > MOST_ALTERNATIVES) {
      throw new Refusal("TooBig", "There may be at most " + MOST_ALTERNATIVES + " alternatives.");
    }
    return count;
  }

  private static List<Annotation> annotations(String text) throws Refusal {
    Set<Annotation> wanted =
        text.equals("true") ? EnumSet.allOf(Annotation.class) : EnumSet.noneOf(Annotation.class);
    for (String name :
        text.equals("true") || text.equals("false") ? new String[0] : text.split(",", -1)) {
      wanted.add(Request.choose(name, Annotation.values(), "InvalidQuery", "An annotation"));
    }
    return new ArrayList<>(wanted);
  }
}
