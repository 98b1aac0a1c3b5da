package cairn.bench;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Search;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The targets for alternatives, and for queries that avoid roads. */
@Command(
    name = "navigate",
    description = "Measures alternatives and avoided roads against GraphHopper's.")
final class NavigationTargets implements Callable<Integer> {
  private static final RouteOptions PLAIN = RouteOptions.defaults();
  private static final double LONG_TRIP_METRES = 5000;
  private static final String UNPAVED =
      "surface == UNPAVED || surface == COMPACTED || surface == FINE_GRAVEL || surface == GRAVEL || surface == GROUND"
          + " || surface == DIRT || surface == GRASS || surface == SAND || (road_class == TRACK && surface == MISSING)";

  @Mixin private Folders folders = new Folders();

  @Parameters(paramLabel = "REGION", description = "Default: malta, andorra and portland.")
  private List<String> regions = List.of("malta", "andorra", "portland");

  private final Scoreboard board = new Scoreboard();

  @Override
  public Integer call() throws IOException {
    for (String region : regions) {
      board.column(region);
      Path file = Launcher.buildRegion(folders, region, "car");
      List<Trip> trips = Trip.read(folders.data.resolve("answers/" + region + ".trips.csv"));
      Path extract = OsmPeer.readable(folders.data.resolve("osm/" + region + ".osm.pbf"), folders);
      try (CairnMap map = CairnMap.open(file, 1 << 30);
          CairnMap small = CairnMap.open(file);
          OsmPeer peer = new OsmPeer(extract, OsmPeer.Preparation.ALL, folders)) {
        alternatives(
            map,
            peer,
            trips.stream()
                .filter(trip -> trip.ask(map, PLAIN).metres().orElse(0) > LONG_TRIP_METRES)
                .toList(),
            region.equals("malta"));
        steps(map, small, trips);
        avoiding(
            "avoiding all four kinds",
            map,
            PLAIN.withAvoided(Avoid.values()),
            peer,
            rule(
                "toll == ALL || road_class == MOTORWAY || road_environment == FERRY || " + UNPAVED,
                "0.001"),
            trips);
        avoiding(
            "4 m high and 18 t",
            map,
            PLAIN.withVehicle(4, 0, 0, 18),
            peer,
            rule("max_height < 4 || max_weight < 18", "0"),
            trips);
      }
    }
    return board.print();
  }

  private void alternatives(CairnMap map, OsmPeer peer, List<Trip> trips, boolean judged) {
    RouteOptions three = PLAIN.withAlternatives(3);
    double theirs = 100.0 * trips.stream().filter(peer::findsAlternative).count() / trips.size();
    Sample found = Sample.of(trips, trip -> trip.ask(map, three).alternatives().size());
    double ours =
        100.0 * Arrays.stream(found.values()).filter(count -> count > 0).count() / trips.size();
    Race<Trip> race = new Race<>(trips);
    Race.Entrant single = race.enter(trip -> trip.ask(map, PLAIN).points().size());
    Race.Entrant several = race.enter(trip -> trip.ask(map, three).alternatives().size());
    race.run();
    board.report("trips of over 5 km", trips.size());
    board.report("with an alternative by GraphHopper, %", theirs);
    if (judged) {
      board.atLeast("by Cairn, %", ours, theirs);
      board.atMost(
          "time for up to three, against a single query's", single.timesFasterThan(several), 5);
    } else {
      board.report("by Cairn, %", ours);
      board.report(
          "time for up to three, against a single query's", single.timesFasterThan(several));
    }
    board.report("alternatives for each trip", found.mean());
  }

  private void steps(CairnMap map, CairnMap small, List<Trip> trips) {
    RouteOptions steps = PLAIN.withSteps(true);
    Race<Trip> race = new Race<>(trips);
    Race.Entrant warm = race.enter(trip -> trip.ask(map, steps).steps().size());
    Race.Entrant paged = race.enter(trip -> trip.ask(small, steps).steps().size());
    race.run();
    board.report("microseconds with steps, warm", warm.micros().show());
    board.report("the same, 4 MB cache", paged.micros().show());
  }

  private void avoiding(
      String name,
      CairnMap map,
      RouteOptions options,
      OsmPeer peer,
      CustomModel rules,
      List<Trip> trips) {
    Race<Trip> race = new Race<>(trips);
    Race.Entrant ours = race.enter(trip -> trip.ask(map, options).points().size());
    Race.Entrant theirs = race.enter(trip -> peer.route(trip, rules));
    race.run();
    RouteOptions plainly = options.withSearch(Search.DIJKSTRA);
    board.atMost(
        name + ": answers that differ from Dijkstra's",
        (double)
            trips.stream()
                .filter(
                    trip -> !weight(trip.ask(map, options)).equals(weight(trip.ask(map, plainly))))
                .count(),
        0);
    board.report(
        name + ": routes that it changes, %",
        100.0
            * trips.stream()
                .filter(
                    trip -> !weight(trip.ask(map, options)).equals(weight(trip.ask(map, PLAIN))))
                .count()
            / trips.size());
    board.report(
        name + ": trips that GraphHopper routes, %",
        100.0 * trips.stream().filter(trip -> peer.route(trip, rules) > 0).count() / trips.size());
    board.report(name + ": microseconds", ours.micros().show());
    board.atLeast(name + ": times as fast as GraphHopper's LM", ours.timesFasterThan(theirs), 1);
  }

  private static Object weight(Route route) {
    return route.status() == Route.Status.OK ? route.weight() : route.status();
  }

  private static CustomModel rule(String condition, String priority) {
    return new CustomModel()
        .addToPriority(Statement.If(condition, Statement.Op.MULTIPLY, priority));
  }
}
