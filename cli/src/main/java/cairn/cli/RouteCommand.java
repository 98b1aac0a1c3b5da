package cairn.cli;

import cairn.CairnMap;
import cairn.Route;
import cairn.RouteOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cairn route}. */
@Command(
    name = "route",
    sortOptions = false,
    description = "Finds the best route between two places, or for each pair in a file.",
    footer = {
      "  cairn route malta.cairn --from 35.8989,14.5146 --to 36.0443,14.2397 --format geojson",
      "  cairn route roads.cairn --pairs trips.csv --cold"
    })
final class RouteCommand extends MapCommand {
  @Option(names = "--from", paramLabel = "PLACE", description = "LAT,LON or a vertex id.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "PLACE", description = "Likewise.")
  private @Nullable String to;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (default), json, geojson or gpx.")
  private @Nullable RouteFormat format;

  @Option(
      names = "--pairs",
      paramLabel = "FILE.csv",
      description =
          "Columns source,target or from_lat,from_lon,to_lat,to_lon. Prints CSV, a row for each pair.")
  private @Nullable Path pairs;

  @Option(names = "--cold", description = "Empty every cache before each pair.")
  private boolean cold;

  @Option(
      names = "--cache",
      paramLabel = "SIZE",
      converter = Size.class,
      description = "Like 512K or 4M (default: a quarter of the heap, up to 256M).")
  private @Nullable Long cache;

  @Mixin private SearchFlags flags = new SearchFlags();
  @Mixin private TrafficFlags traffic = new TrafficFlags();

  @Override
  long cacheBytes() {
    return cache == null ? super.cacheBytes() : cache;
  }

  @Override
  int run(CairnMap map) throws IOException {
    RouteOptions options = flags.options().withTraffic(traffic.traffic());
    traffic
        .idleOn(map)
        .forEach(rule -> err().println("cairn: warning: " + rule + " changes no road of this map"));
    if (pairs != null && from == null && to == null && format == null) {
      new PairsRun(map, options, cold).print(PairsFile.check(pairs), out(), err());
      return 0;
    }
    if (pairs != null || from == null || to == null) {
      throw Failure.badInput("give --from and --to, or else --pairs, which always prints CSV");
    }
    return one(map, GivenPlace.of(from, map), GivenPlace.of(to, map), options);
  }

  private int one(CairnMap map, GivenPlace start, GivenPlace end, RouteOptions options)
      throws IOException {
    RouteFormat chosen = Objects.requireNonNullElse(format, RouteFormat.TEXT);
    if (chosen.needsCoordinates() && !map.info().hasCoordinates()) {
      throw Failure.badInput(
          file + " has no coordinates to draw a route with; use --format text or json");
    }
    if (chosen.needsCoordinates() && flags.noPath()) {
      throw Failure.badInput("--no-path leaves no line to draw; use --format text or json");
    }
    Route route = map.route(start.place(), end.place(), options);
    chosen.print(route, map.info(), out());
    if (route.status() == Route.Status.OK) {
      return 0;
    }
    String why =
        switch (route.status()) {
          case NO_ROAD -> {
            String absent = start.whyAbsent(map, options);
            yield absent != null ? absent : end.whyAbsent(map, options);
          }
          case LIMIT ->
              "the search needs more mutable nodes; raise --max-nodes, or -Xmx in JAVA_OPTS";
          default -> "no route leads from " + start.text() + " to " + end.text();
        };
    err().println("cairn: " + RouteFormat.label(route.status()) + ": " + why);
    return Failure.NO_ROUTE;
  }
}
