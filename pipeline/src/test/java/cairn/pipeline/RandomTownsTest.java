package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Search;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.oracle.Mode;
import cairn.pipeline.oracle.Oracle;
import cairn.pipeline.oracle.RandomTown;
import cairn.pipeline.oracle.Roadworks;
import cairn.pipeline.oracle.Signs;
import cairn.pipeline.oracle.Streets;
import cairn.pipeline.oracle.Streets.Spot;
import cairn.query.search.LevelsReached;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every search against an oracle that knows nothing of maps, snapping, islands or shortcuts. */
class RandomTownsTest {
  /** Cells and regions so small that a town has every level of the partition. */
  private static final PartitionSizes SIZES = new PartitionSizes(1 << 20, 1500, 6, 1);

  /** Keeps an end on its road, also where it leads nowhere. */
  static final RouteOptions IN_PLACE = RouteOptions.defaults().withSnapRadius(0.5);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1, car, time, right, true",
    "2, car, distance, left, false",
    "3, truck, time, left, false",
    "4, bike, time, right, false",
    "5, foot, time, right, true"
  })
  void routesAreTheOracles(long seed, String profile, String metric, String side, boolean nextNight)
      throws IOException {
    RandomTown town = new RandomTown(seed, 2, 40, 14, 3, 9);
    Streets streets = new Streets(town, Mode.of(profile));
    Oracle oracle = new Oracle(town, streets, metric.equals("time"), side.equals("left"));
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--metric=" + metric,
                "--profile=" + profile,
                "--driving-side=" + side,
                "--landmarks=4"));
    Path file =
        TestBuilds.build(
            town.write(folder.resolve("town.osm")), SIZES, flags.toArray(String[]::new));
    CairnMap map = TestBuilds.load(file);
    Random random = new Random(seed);
    List<List<Spot>> trips =
        trips(Mode.of(profile).motor() ? town.sharedBollards : List.of(), streets, random);

    int routed = 0;
    for (int rules : new int[] {0, 3, 150}) {
      routed += checkSearches(map, oracle, trips, new Roadworks(streets, rules, random), random);
    }
    Roadworks works = new Roadworks(streets, 30, random);
    TownChecks.avoidedRoads(map, oracle, trips, works, random);
    TownChecks.stopsAndHeadings(map, oracle, trips, works, random);
    TownChecks.alternativesAndSteps(map, oracle, town, trips, works, random);
    TownChecks.matricesAndReaches(map, streets, trips, works, random);
    assertThat(routed)
        .as("both outcomes are common")
        .isBetween(3 * trips.size() / 2, 3 * trips.size() - 3);
    assertThat(LevelsReached.between(file, junctionIds(trips))).isGreaterThanOrEqualTo(5);

    if (nextNight) {
      town.doRoadworks();
      flags.add("--previous=" + file);
      Streets changed = new Streets(town, Mode.of(profile));
      checkNextNight(
          town,
          changed,
          new Oracle(town, changed, metric.equals("time"), side.equals("left")),
          flags,
          random);
    }
  }

  /** Cells and landmarks that were chosen for other roads must give exact routes too. */
  private void checkNextNight(
      RandomTown town, Streets streets, Oracle oracle, List<String> flags, Random random)
      throws IOException {
    Path file = folder.resolve("next.cairn");
    BuildReport report =
        TestBuilds.run(
            town.write(folder.resolve("next.osm")), file, SIZES, flags.toArray(String[]::new));
    assertThat(report.method()).containsEntry("cells", "kept").containsEntry("landmarks", "kept");
    CairnMap map = TestBuilds.load(file);
    assertThat(report.previous().number("counts", "vertices").orElseThrow())
        .isLessThanOrEqualTo(report.count("vertices") - 10);
    List<List<Spot>> trips = trips(List.of(), streets, random);
    assertThat(checkSearches(map, oracle, trips, new Roadworks(streets, 3, random), random))
        .isGreaterThan(trips.size() / 2);
  }

  /** Returns how many of the trips have a route. */
  static int checkSearches(
      CairnMap map, Oracle oracle, List<List<Spot>> trips, Roadworks works, Random random)
      throws IOException {
    RouteOptions options = IN_PLACE.withTraffic(works.traffic());
    int routed = 0;
    for (List<Spot> trip : trips) {
      Oracle.Answer best = oracle.best(new Oracle.Trip(trip, false, works::factor, Signs.IGNORED));
      routed += best == null ? 0 : 1;
      for (Search search : Search.values()) {
        check(
            map.route(
                place(trip.get(0), random), place(trip.get(1), random), options.withSearch(search)),
            best,
            search + ", " + describe(trip));
      }
      check(
          map.route(
              place(trip.get(0), random), place(trip.get(1), random), options.withPath(false)),
          best,
          "cost alone, " + describe(trip));
    }
    return routed;
  }

  static void check(Route route, Oracle.Answer best, String trip) {
    assertThat(route.status())
        .as(trip)
        .isEqualTo(best == null ? Route.Status.NO_ROUTE : Route.Status.OK);
    if (best != null) {
      // The map rounds each arc to a hundredth, which a delay multiplies, and avoiding it does too.
      double rounding = 0.1 + 0.005 * best.arcs();
      assertThat(route.weight().doubleValue())
          .as(trip)
          .isCloseTo(best.weight(), within(rounding + 0.1 * best.avoided()));
      assertThat(route.cost().doubleValue()).as(trip).isCloseTo(best.cost(), within(rounding));
    }
  }

  /** Far and near trips, trips along one road, and trips between bollards that join two islands. */
  static List<List<Spot>> trips(List<RandomTown.Node> bollards, Streets streets, Random random) {
    List<List<Spot>> trips = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      int from = random.nextInt(streets.arcs.size());
      int to = i % 2 == 0 ? random.nextInt(streets.arcs.size()) : from + random.nextInt(1 + i % 7);
      trips.add(
          List.of(
              spot(streets.arcs.get(from), random),
              spot(streets.arcs.get(to % streets.arcs.size()), random)));
    }
    for (int i = 0; i < bollards.size(); i++) {
      trips.add(List.of(Spot.at(bollards.get(i)), Spot.at(bollards.get(i ^ 1))));
    }
    trips.removeIf(trip -> trip.get(0).equals(trip.get(1)));
    return trips;
  }

  private static Spot spot(Streets.Arc arc, Random random) {
    return random.nextBoolean()
        ? Spot.at(arc.head())
        : Spot.on(arc, random.nextInt(arc.nodes.size() - 1), random.nextDouble(0.1, 0.9));
  }

  static Place place(Spot spot, Random random) {
    return spot.junction() != null && random.nextBoolean()
        ? Place.vertex(spot.junction().id())
        : Place.at(spot.latitude(), spot.longitude());
  }

  private static List<long[]> junctionIds(List<List<Spot>> trips) {
    return trips.stream()
        .filter(trip -> trip.stream().allMatch(spot -> spot.junction() != null))
        .map(trip -> trip.stream().mapToLong(spot -> spot.junction().id()).toArray())
        .toList();
  }

  static String describe(List<Spot> trip) {
    return trip.stream()
        .map(spot -> spot.latitude() + "," + spot.longitude())
        .collect(Collectors.joining(" to "));
  }
}
