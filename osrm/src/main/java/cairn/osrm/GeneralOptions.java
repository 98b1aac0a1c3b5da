package cairn.osrm;

import cairn.Avoid;
import cairn.Place;
import cairn.Point;
import cairn.RouteOptions;
import cairn.query.snap.Approach;
import cairn.query.snap.Snapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The options that all services have. */
final class GeneralOptions {

  private GeneralOptions() {}

  /** Returns the coordinates, with their bearings, radiuses and approaches. */
  static List<Place> places(Request request) throws Refusal {
    request.oneOf("snapping", "default", "default");
    if (request.each("hints").stream().anyMatch(hint -> !hint.isEmpty())) {
      throw new Refusal(
          "InvalidOptions", "The option hints is supported only with empty elements.");
    }
    List<String> approaches = request.each("approaches");
    List<String> bearings = request.each("bearings");
    List<String> radiuses = request.each("radiuses");
    List<Place> places = new ArrayList<>();
    for (Point point : request.points()) {
      try {
        int i = places.size();
        places.add(approached(place(point, bearings.get(i), radiuses.get(i)), approaches.get(i)));
      } catch (IllegalArgumentException e) {
        throw new Refusal(
            "InvalidValue", "At coordinate " + places.size() + ", " + e.getMessage() + ".");
      }
    }
    return places;
  }

  /** Adds what to avoid, and the vehicle's size. */
  static RouteOptions avoiding(Request request, RouteOptions options) throws Refusal {
    RouteOptions avoiding = options;
    String exclude = request.text("exclude", "");
    if (!exclude.isEmpty()) {
      List<Avoid> kinds = new ArrayList<>();
      for (String kind : exclude.split(",", -1)) {
        kinds.add(Request.choose(kind, Avoid.values(), "InvalidValue", "A class to exclude"));
      }
      avoiding = avoiding.withAvoided(kinds.toArray(new Avoid[0]));
    }
    double[] size = new double[4];
    int measure = 0;
    for (String name : Arrays.asList("height", "width", "length", "weight")) {
      size[measure++] = Request.number(request.text(name, "0"), name);
    }
    return Arrays.equals(size, new double[4])
        ? avoiding
        : avoiding.withVehicle(size[0], size[1], size[2], size[3]);
  }

  private static Place place(Point point, String bearing, String radius) throws Refusal {
    double metres =
        radius.isEmpty() || radius.equals("unlimited")
            ? Snapper.MOST_RADIUS_METRES
            : Request.number(radius, "a radius");
    Place place =
        Place.at(point.latitude(), point.longitude())
            .withSnapRadius(Math.min(metres, Snapper.MOST_RADIUS_METRES));
    if (bearing.isEmpty()) {
      return place;
    }
    int comma = bearing.indexOf(',');
    if (comma < 0) {
      throw new Refusal("InvalidQuery", "A bearing is VALUE,RANGE.");
    }
    return place.withHeading(
        Request.number(bearing.substring(0, comma), "a bearing"),
        Request.number(bearing.substring(comma + 1), "a bearing's range"));
  }

  private static Place approached(Place place, String text) throws Refusal {
    Approach approach =
        text.isEmpty()
            ? Approach.UNRESTRICTED
            : Request.choose(text, Approach.values(), "InvalidQuery", "An approach");
    return approach == Approach.UNRESTRICTED
        ? place
        : place.withKerbSide(approach == Approach.CURB);
  }
}
