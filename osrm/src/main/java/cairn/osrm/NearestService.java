package cairn.osrm;

import cairn.CairnMap;
import cairn.Place;
import cairn.RouteOptions;
import cairn.Waypoint;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** OSRM's {@code nearest}. */
final class NearestService {
  private static final int MOST = 100;

  private NearestService() {}

  static void answer(CairnMap map, Request request, RouteOptions base, OutputStream body)
      throws IOException, Refusal {
    RouteOptions options = GeneralOptions.avoiding(request, base);
    List<Place> places = GeneralOptions.places(request);
    Waypoints waypoints = Waypoints.of(request);
    int number = Request.whole(request.text("number", "1"), "number");
    request.finish();
    if (number < 1 || places.isEmpty()) {
      throw new Refusal(
          "InvalidOptions", "This service needs a coordinate, and a number of at least 1.");
    } else if (number > MOST) {
      throw new Refusal("TooBig", "The number may be at most " + MOST + ".");
    }
    List<Waypoint> nearest = map.nearest(places.get(0), number, options);
    if (nearest.isEmpty()) {
      throw Refusal.noSegment(0);
    }
    Output out = Output.from(map.info(), body);
    waypoints.write(out, "waypoints", nearest);
    out.finish();
  }
}
