package cairn.bench;

import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Compares a map that has been revised for many nights with a fresh one of the same roads. */
final class Decay {
  private static final int TRIPS = 1000;
  private static final long CACHE_BYTES = 256 << 20;

  private Decay() {}

  /** Takes trips between points of the roads of an extract. */
  static void measure(Path extract, Path worn, Path fresh, Scoreboard board) throws IOException {
    RouteOptions plain = RouteOptions.defaults();
    RouteOptions alt = plain.withSearch(Search.ALT).withPath(false);
    try (CairnMap old = CairnMap.open(worn, CACHE_BYTES);
        CairnMap best = CairnMap.open(fresh, CACHE_BYTES)) {
      List<Trip> trips = trips(extract, best);
      board.atMost(
          "trips of another weight",
          (double)
              trips.stream()
                  .filter(
                      trip ->
                          !weight(trip.ask(old, plain)).equals(weight(trip.ask(best, plain)))
                              || !weight(trip.ask(old, alt)).equals(weight(trip.ask(best, plain))))
                  .count(),
          0);
      board.atMost("map, against a fresh one", (double) Files.size(worn) / Files.size(fresh), 1.1);
      board.atMost(
          "blocks read, against a fresh map",
          BlockCounter.coldBlocks(worn, trips, plain).mean()
              / BlockCounter.coldBlocks(fresh, trips, plain).mean(),
          1.1);
      board.atMost(
          "ALT's scans, against a fresh map",
          scans(old, trips, alt) / scans(best, trips, alt),
          1.3);
      Race<Trip> race = new Race<>(trips);
      Race.Entrant revised = race.enter(trip -> trip.ask(old, plain).vertexIds().size());
      Race.Entrant built = race.enter(trip -> trip.ask(best, plain).vertexIds().size());
      race.run();
      board.atMost("query time, against a fresh map", built.timesFasterThan(revised), 1.1);
    }
  }

  private static String weight(Route route) {
    return route.status() == Route.Status.OK
        ? route.weight().toPlainString()
        : route.status().name();
  }

  private static double scans(CairnMap map, List<Trip> trips, RouteOptions options) {
    return Sample.of(trips, trip -> trip.ask(map, options).statistics().scanned()).mean();
  }

  private static List<Trip> trips(Path extract, CairnMap map) throws IOException {
    List<Place> places = new ArrayList<>();
    Opl.read(
        extract,
        "node",
        any -> true,
        node ->
            places.add(
                Place.at(Double.parseDouble(node.get('y')), Double.parseDouble(node.get('x')))));
    Random random = new Random(1);
    return Stream.generate(
            () ->
                new Trip(
                    places.get(random.nextInt(places.size())),
                    places.get(random.nextInt(places.size())),
                    new double[0]))
        .filter(trip -> trip.ask(map, RouteOptions.defaults()).status() != Route.Status.NO_ROAD)
        .limit(TRIPS)
        .toList();
  }
}
