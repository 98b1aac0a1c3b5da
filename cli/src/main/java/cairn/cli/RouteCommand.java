package cairn.cli;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cairn route}. */
@Command(
    name = "route",
    sortOptions = false,
    description =
        "Finds the best route through some places, with directions; or for each pair in a file.",
    footer = {
      "  cairn route malta.cairn --from 35.8989,14.5146 --to 36.0443,14.2397",
      "  cairn route roads.cairn --pairs trips.csv --cold"
    })
final class RouteCommand extends QueryCommand {
  @Option(names = "--from", paramLabel = "PLACE", description = "LAT,LON or a vertex id.")
  private @Nullable String from;

  @Option(
      names = "--via",
      paramLabel = "PLACE",
      description = "A stop on the way. May be repeated.")
  private List<String> stops = new ArrayList<>();

  @Option(names = "--to", paramLabel = "PLACE", description = "Where to end.")
  private @Nullable String to;

  @Option(
      names = "--heading",
      paramLabel = "DEGREES",
      description = "Which way the vehicle is moving at the start, clockwise from north.")
  private @Nullable Double heading;

  @Option(
      names = "--u-turns-at-stops",
      description = "Turn round at a stop at no cost, as only walkers otherwise do.")
  private boolean uTurnsAtStops;

  @Option(
      names = "--alternatives",
      paramLabel = "N",
      description = "Also give up to N other good routes: 1, 2 or 3.")
  private int alternatives;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (default), json, geojson, gpx or osrm.")
  private @Nullable RouteFormat format;

  @Option(
      names = "--pairs",
      paramLabel = "FILE.csv",
      description =
          "Columns source,target or from_lat,from_lon,to_lat,to_lon. Prints CSV, a row for each pair.")
  private @Nullable Path pairs;

  @Option(names = "--cold", description = "Empty every cache before each pair.")
  private boolean cold;

  @Option(names = "--explain", description = "With --pairs. " + Remarks.EXPLAIN)
  private boolean explain;

  @Mixin private SearchFlags flags = new SearchFlags();

  @Override
  int run(CairnMap map, RouteOptions common) throws IOException {
    RouteOptions options = flags.addTo(common);
    if (pairs != null && from == null && to == null && format == null) {
      if (!stops.isEmpty() || heading != null || alternatives != 0 || uTurnsAtStops) {
        throw Failure.badInput(
            "stops, --heading and --alternatives go with --from and --to, and not with --pairs");
      }
      new PairsRun(map, options, cold, explain)
          .print(PairsFile.check(pairs, this::warn), out(), this::warn);
      return 0;
    }
    if (pairs != null || from == null || to == null) {
      throw Failure.badInput("give --from and --to, or else --pairs, which always prints CSV");
    }
    List<GivenPlace> places = new ArrayList<>();
    for (String text :
        Stream.of(List.of(from), stops, List.of(to)).flatMap(List::stream).toList()) {
      places.add(GivenPlace.of(text, map));
    }
    return one(
        map,
        places,
        (uTurnsAtStops ? options.withUTurnsAtStops(true) : options).withAlternatives(alternatives));
  }

  private int one(CairnMap map, List<GivenPlace> given, RouteOptions options) throws IOException {
    RouteFormat chosen = Objects.requireNonNullElse(format, RouteFormat.TEXT);
    if (chosen.needsCoordinates() && !map.info().hasCoordinates()) {
      throw Failure.badInput(
          file + " has no coordinates to draw a route with; use --format text or json");
    }
    if (chosen.needsCoordinates() && flags.noPath()) {
      throw Failure.badInput("--no-path leaves no line to draw; use --format text or json");
    }
    if (alternatives > 0 && !stops.isEmpty()) {
      warn("a route with stops has no alternatives");
    }
    List<Place> places = new ArrayList<>(given.stream().map(GivenPlace::place).toList());
    if (heading != null) {
      places.set(0, places.get(0).withHeading(heading));
    }
    if (!stops.isEmpty()) {
      large(stops.size() + " stops", "split the trip");
    }
    Route route = map.route(places, options.withSteps(map.info().hasSteps()));
    if (!map.info().hasSteps()
        && (chosen == RouteFormat.TEXT || chosen == RouteFormat.OSRM)
        && !route.legs().isEmpty()) {
      err()
          .println(
              "cairn: note: a map of format 1 gives no directions; for those, build it again with this version of 'cairn build'");
    }
    for (Avoid kind : route.unavoided()) {
      warn(
          "--avoid "
              + Remarks.label(kind)
              + ": the route still takes some, as no other way is within reason");
    }
    if (route.takesLastResort()) {
      warn("the route " + Remarks.LAST_RESORT + ", as no other way is within reason");
    }
    chosen.print(route, map, out());
    return route.status() == Route.Status.OK
        ? 0
        : fail(route.status(), whyNone(route, given, map, options));
  }

  private static @Nullable String whyNone(
      Route route, List<GivenPlace> places, CairnMap map, RouteOptions options) throws IOException {
    int at = route.failedPlace().orElse(0);
    if (route.status() == Route.Status.NO_ROAD) {
      return role(places, at) + ": " + places.get(at).whyAbsent(map, options);
    } else if (route.status() != Route.Status.NO_ROUTE) {
      return null;
    }
    return "no route leads from "
        + places.get(at - 1).text()
        + " to "
        + places.get(at).text()
        + (places.size() == 2 ? "" : " (" + role(places, at - 1) + " to " + role(places, at) + ")")
        + ": "
        + map.explain(route).description();
  }

  private static String role(List<GivenPlace> places, int at) {
    return at == 0 ? "the start" : at == places.size() - 1 ? "the end" : "stop " + at;
  }
}
