package cairn.osrm;

import cairn.CairnMap;
import cairn.Matrix;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Waypoint;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
    List<@Nullable Waypoint> snapped = new ArrayList<>();
    for (Place place : places) {
      List<Waypoint> nearest = map.nearest(place, 1, RouteOptions.defaults());
      // OSRM places any point that it is not told to be strict about, so only then may the whole
      // table fail.
      if (nearest.isEmpty() && insists) {
        throw Refusal.noSegment(snapped.size());
      }
      snapped.add(nearest.isEmpty() ? null : nearest.get(0));
    }
    double[][] seconds = new double[sources.size()][targets.size()];
    double[][] metres =
        new double[annotations.contains("distance") ? sources.size() : 0][targets.size()];
    try (Matrix matrix = map.matrix(pick(places, targets), options)) {
      for (int i = 0; i < sources.size(); i++) {
        fill(
            matrix.from(places.get(sources.get(i))),
            seconds[i],
            metres.length == 0 ? null : metres[i]);
      }
    }
    Output out = Output.from(map.info(), body);
    if (annotations.contains("duration")) {
      write(out, "durations", seconds);
    }
    if (annotations.contains("distance")) {
      write(out, "distances", metres);
    }
    waypoints.write(out, "sources", pick(snapped, sources));
    waypoints.write(out, "destinations", pick(snapped, targets));
    out.finish();
  }

  private static void fill(List<Route> row, double[] seconds, double @Nullable [] metres)
      throws Refusal {
    for (int j = 0; j < row.size(); j++) {
      Route route = row.get(j);
      boolean found = route.status() == Route.Status.OK;
      if (route.status() == Route.Status.LIMIT || route.status() == Route.Status.CANCELLED) {
        throw Refusal.of(route.status());
      } else if (found && metres != null && !route.metres().isPresent()) {
        throw new Refusal("InvalidOptions", "This map knows no distances.");
      }
      seconds[j] = found ? route.seconds().orElse(route.cost().doubleValue()) : Double.NaN;
      if (metres != null) {
        metres[j] = route.metres().orElse(Double.NaN);
      }
    }
  }

  private static void write(Output out, String field, double[][] table) throws IOException {
    out.json.writeArrayFieldStart(field);
    for (double[] row : table) {
      out.json.writeStartArray();
      for (double entry : row) {
        if (Double.isNaN(entry)) {
          out.json.writeNull();
        } else {
          out.number(entry);
        }
      }
      out.json.writeEndArray();
    }
    out.json.writeEndArray();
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

  private static <T extends @Nullable Object> List<T> pick(List<T> all, List<Integer> indices) {
    return indices.stream().map(all::get).collect(Collectors.toList());
  }
}
