package cairn.osrm;

import cairn.CairnMap;
import cairn.Matrix;
import cairn.Place;
import cairn.RouteOptions;
import cairn.Waypoint;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** OSRM's {@code table}. */
final class TableService {
  private static final int MOST_ENTRIES = 1_000_000;

  private TableService() {}

  static void answer(CairnMap map, Request request, RouteOptions base, OutputStream body)
      throws IOException, Refusal {
    boolean insists = request.has("radiuses") || request.has("bearings");
    List<Place> places = GeneralOptions.places(request);
    Waypoints waypoints = Waypoints.of(request);
    RouteOptions options = GeneralOptions.avoiding(request, base);
    List<Integer> sources = indices(request, "sources");
    List<Integer> targets = indices(request, "destinations");
    String annotations =
        request.oneOf(
            "annotations",
            "duration",
            "duration",
            "distance",
            "duration,distance",
            "distance,duration");
    request.finish();
    if ((long) sources.size() * targets.size() > MOST_ENTRIES) {
      throw new Refusal("TooBig", "A table may have at most " + MOST_ENTRIES + " entries.");
    }
    List<Waypoint> snapped = snap(map, places, insists);
    Entries entries = new Entries(sources.size(), targets.size(), annotations.contains("distance"));
    try (Matrix matrix = map.matrix(pick(places, targets), options)) {
      for (int i = 0; i < sources.size(); i++) {
        entries.fill(map, i, matrix.from(places.get(sources.get(i))));
      }
    }
    Output out = Output.from(map.info(), body);
    entries.write(out, annotations.contains("duration"));
    waypoints.write(out, "sources", pick(snapped, sources));
    waypoints.write(out, "destinations", pick(snapped, targets));
    out.finish();
  }

  /**
   * OSRM places any point that it is not told to be strict about, and clients count on a waypoint
   * for each. So one that is too far from a road to have entries still gets the nearest.
   */
  private static List<Waypoint> snap(CairnMap map, List<Place> places, boolean insists)
      throws IOException, Refusal {
    List<Waypoint> snapped = new ArrayList<>();
    for (Place place : places) {
      List<Waypoint> nearest =
          map.nearest(
              insists ? place : place.withSnapRadius(Double.POSITIVE_INFINITY),
              1,
              RouteOptions.defaults());
      if (nearest.isEmpty()) {
        throw Refusal.noSegment(snapped.size());
      }
      snapped.add(nearest.get(0));
    }
    return snapped;
  }

  private static List<Integer> indices(Request request, String name) throws Refusal {
    String text = request.text(name, "all");
    int count = request.points().size();
    List<Integer> indices = new ArrayList<>();
    for (String index : text.equals("all") ? new String[0] : text.split(";", -1)) {
      indices.add(Request.whole(index, name));
    }
    while (text.equals("all") && indices.size() < count) {
      indices.add(indices.size());
    }
    if (indices.isEmpty() || indices.size() > count || Collections.max(indices) >= count) {
      throw new Refusal(
          "InvalidOptions",
          "The option "
              + name
              + " must list from 1 to "
              + count
              + " indices, each below "
              + count
              + ".");
    }
    return indices;
  }

  private static <T> List<T> pick(List<T> all, List<Integer> indices) {
    return indices.stream().map(all::get).collect(Collectors.toList());
  }
}
