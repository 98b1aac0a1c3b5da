package cairn.cli;

import cairn.CairnMap;
import cairn.Route;
import cairn.RouteOptions;
import cairn.io.Json;
import cairn.io.isochrone.Isochrones;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cairn isochrone}. */
@Command(
    name = "isochrone",
    sortOptions = false,
    description = "Prints the area within each of some costs of a place, as GeoJSON polygons.",
    footer = "  cairn isochrone malta.cairn --from 35.8989,14.5146 --limits 300,600,900")
final class IsochroneCommand extends QueryCommand {
  @Option(
      names = "--from",
      paramLabel = "PLACE",
      required = true,
      description = "LAT,LON or a vertex id.")
  private String from = "";

  @Option(
      names = "--limits",
      paramLabel = "COST",
      split = ",",
      required = true,
      description = "For OpenStreetMap, in seconds or metres, as the map was built.")
  private List<Double> limits = new ArrayList<>();

  @Option(names = "--reverse", description = "The area from which the place can be reached.")
  private boolean reverse;

  @Override
  int run(CairnMap map, RouteOptions options) throws IOException {
    GivenPlace place = GivenPlace.of(from, map);
    large(
        "the roads within a limit of "
            + RouteFormat.plain(
                limits.stream()
                    .mapToDouble(Double::doubleValue)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0)),
        "lower --limits");
    Isochrones isochrones = new Isochrones(map, place.place(), limits, reverse, options);
    if (isochrones.status() != Route.Status.OK) {
      return fail(isochrones.status(), place.whyAbsent(map, options));
    }
    Json.print(out(), json -> isochrones.write(json, map.info()));
    return 0;
  }
}
