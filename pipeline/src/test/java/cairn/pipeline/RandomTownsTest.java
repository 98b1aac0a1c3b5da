package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Search;
import cairn.Step;
import cairn.Traffic;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.oracle.Mode;
import cairn.pipeline.oracle.Oracle;
import cairn.pipeline.oracle.RandomTown;
import cairn.pipeline.oracle.Roadworks;
import cairn.pipeline.oracle.Streets;
import cairn.pipeline.oracle.Streets.Spot;
import cairn.search.LevelsReached;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every search against an oracle that knows nothing of maps, snapping, islands or shortcuts. */
class RandomTownsTest {
  /** Cells and regions so small that a town has every level of the partition. */
  private static final PartitionSizes SIZES = new PartitionSizes(1 << 20, 1500, 6, 1);

  /** Keeps an end on its road, also where it leads nowhere. */
  private static final RouteOptions IN_PLACE = RouteOptions.defaults().withSnapRadius(0.5);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1, car, time, right",
    "2, car, distance, left",
    "3, truck, time, left",
    "4, bike, time, right",
    "5, foot, time, right"
  })
  void routesAreTheOracles(long seed, String profile, String metric, String side)
      throws IOException {
    RandomTown town = new RandomTown(seed, 2, 40, 14, 3, 9);
    Streets streets = new Streets(town, Mode.of(profile));
    Oracle oracle = new Oracle(town, streets, metric.equals("time"), side.equals("left"));
    Path file =
        TestBuilds.build(
            town.write(folder.resolve("town.osm")),
            SIZES,
            "--metric",
            metric,
            "--profile",
            profile,
            "--driving-side",
            side,
            "--landmarks",
            "4");
    CairnMap map = TestBuilds.load(file);
    Random random = new Random(seed);
    List<List<Spot>> trips =
        trips(Mode.of(profile).motor() ? town.sharedBollards : List.of(), streets, random);

    int routed = 0;
    for (int rules : new int[] {0, 3, 150}) {
      Roadworks works = new Roadworks(streets, rules, random);
      RouteOptions options = IN_PLACE.withTraffic(works.traffic());
      for (List<Spot> trip : trips) {
        Oracle.Answer best = oracle.best(new Oracle.Trip(trip, false, works::factor, arc -> false));
        routed += best == null ? 0 : 1;
        for (Search search : Search.values()) {
          Route route =
              map.route(
                  place(trip.get(0), random),
                  place(trip.get(1), random),
                  options.withSearch(search));

          check(route, best, "%s, %d rules, %s".formatted(search, rules, describe(trip)));
        }
        check(
            map.route(
                place(trip.get(0), random), place(trip.get(1), random), options.withPath(false)),
            best,
            "cost alone, " + describe(trip));
      }
    }
    Roadworks works = new Roadworks(streets, 30, random);
    avoidedRoads(map, oracle, trips, works, random);
    stopsAndHeadings(map, oracle, trips, works, random);
    alternativesAndSteps(map, oracle, town, trips, works, random);
    assertThat(routed)
        .as("both outcomes are common")
        .isBetween(3 * trips.size() / 2, 3 * trips.size() - 5);
    assertThat(LevelsReached.between(file, junctionIds(trips))).isGreaterThanOrEqualTo(5);
  }

  private static void avoidedRoads(
      CairnMap map, Oracle oracle, List<List<Spot>> trips, Roadworks works, Random random)
      throws IOException {
    int changed = 0;
    for (List<Spot> trip : trips) {
      boolean delayed = random.nextBoolean();
      RouteOptions plain = delayed ? IN_PLACE.withTraffic(works.traffic()) : IN_PLACE;
      RouteOptions options = plain.withAvoided(Avoid.TOLL, Avoid.FERRY).withVehicle(4.51, 0, 0, 0);
      Oracle.Answer best =
          oracle.best(
              new Oracle.Trip(
                  trip,
                  false,
                  arc ->
                      arc.way.tags().containsKey("maxheight")
                          ? Traffic.CLOSED
                          : delayed ? works.factor(arc) : 1,
                  arc -> arc.way.tags().containsKey("toll")));
      for (RouteOptions search :
          List.of(options, options.withPath(false), options.withSearch(Search.ALT))) {
        check(map.route(places(trip, random), search), best, "avoiding, " + describe(trip));
      }
      changed +=
          best != null
                  && map.route(places(trip, random), plain).weight().doubleValue()
                      < best.weight() - 1
              ? 1
              : 0;
    }
    assertThat(changed).as("trips that avoid something").isGreaterThan(10);
  }

  private static void stopsAndHeadings(
      CairnMap map, Oracle oracle, List<List<Spot>> trips, Roadworks works, Random random)
      throws IOException {
    int routed = 0;
    for (int i = 0; i < 50; i += 2) {
      List<Spot> trip =
          Stream.of(trips.get(i + 1), trips.get(i).subList(0, 1 + i / 2 % 2))
              .flatMap(List::stream)
              .distinct()
              .toList();
      List<Place> places = new ArrayList<>(places(trip, random));
      boolean moving = trip.get(0).junction() == null && trip.get(0).arc().nodes.size() == 2;
      if (moving) {
        RandomTown.Node ahead = trip.get(0).arc().head();
        double east =
            (ahead.longitude() / 1e7 - trip.get(0).longitude())
                * Math.cos(Math.toRadians(trip.get(0).latitude()));
        places.set(
            0,
            places
                .get(0)
                .withHeading(
                    Math.toDegrees(
                            Math.atan2(-east, trip.get(0).latitude() - ahead.latitude() / 1e7))
                        + 180));
      }
      Route route =
          map.route(
              places,
              IN_PLACE.withUTurnsAtStops(false).withTraffic(works.traffic()).withSteps(true));
      Oracle.Answer best = oracle.best(new Oracle.Trip(trip, moving, works::factor, arc -> false));
      check(route, best, "with stops, " + describe(trip));
      if (best != null) {
        routed++;
        assertThat(route.stages()).hasSize(trip.size() - 1);
        checkSteps(route);
      }
    }
    assertThat(routed).as("trips with stops").isGreaterThan(5);
  }

  /**
   * An alternative is a real route: the oracle, sent through all its junctions, finds the same
   * weight.
   */
  private static void alternativesAndSteps(
      CairnMap map,
      Oracle oracle,
      RandomTown town,
      List<List<Spot>> trips,
      Roadworks works,
      Random random)
      throws IOException {
    int found = 0;
    for (List<Spot> trip : trips.subList(0, 30)) {
      boolean delayed = random.nextBoolean();
      Route best =
          map.route(
              places(trip, random),
              (delayed ? IN_PLACE.withTraffic(works.traffic()) : IN_PLACE)
                  .withAlternatives(3)
                  .withSteps(true));
      List<Route> earlier = new ArrayList<>(List.of(best));
      for (Route other : best.alternatives()) {
        found++;
        List<Spot> through = new ArrayList<>(trip);
        through.addAll(
            1,
            other.vertexIds().stream()
                .map(id -> Spot.at(town.nodes.get(Integer.parseInt(id) - 1)))
                .filter(spot -> !trip.contains(spot))
                .toList());
        Set<RandomTown.Node> near =
            through.stream().map(Spot::junction).collect(Collectors.toSet());
        ToDoubleFunction<Streets.Arc> factor =
            arc ->
                !near.contains(arc.tail()) && !near.contains(arc.head())
                    ? Traffic.CLOSED
                    : delayed ? works.factor(arc) : 1;
        check(
            other,
            oracle.best(new Oracle.Trip(through, false, factor, arc -> false)),
            "alternative, " + describe(trip));
        assertThat(other.weight().doubleValue() / best.weight().doubleValue()).isBetween(1.0, 1.25);
        assertThat(earlier)
            .allMatch(route -> sharedMetres(route, other) <= 0.7501 * other.metres().orElseThrow());
        checkSteps(other);
        earlier.add(other);
      }
    }
    assertThat(found).as("alternatives").isGreaterThan(5);
  }

  private static double sharedMetres(Route a, Route b) {
    return IntStream.range(0, b.segments().size())
        .filter(i -> Collections.indexOfSubList(a.points(), b.points().subList(i, i + 2)) >= 0)
        .mapToDouble(i -> b.segments().get(i).metres())
        .sum();
  }

  private static void checkSteps(Route route) {
    assertThat(route.segments()).hasSize(route.points().size() - 1);
    assertThat(
            List.of(
                route.steps().stream().mapToDouble(Step::metres).sum(),
                route.segments().stream().mapToDouble(cairn.Segment::metres).sum()))
        .allSatisfy(sum -> assertThat(sum).isCloseTo(route.metres().orElseThrow(), within(1e-6)));
    assertThat(
            List.of(
                route.steps().stream().mapToDouble(Step::weight).sum(),
                route.segments().stream().mapToDouble(cairn.Segment::weight).sum()))
        .allSatisfy(sum -> assertThat(sum).isCloseTo(route.weight().doubleValue(), within(1e-6)));
  }

  private static List<Place> places(List<Spot> trip, Random random) {
    return trip.stream().map(spot -> place(spot, random)).toList();
  }

  private static void check(Route route, Oracle.Answer best, String trip) {
    assertThat(route.status())
        .as(trip)
        .isEqualTo(best == null ? Route.Status.NO_ROUTE : Route.Status.OK);
    if (best != null) {
      // The map rounds each arc to a hundredth, which a delay multiplies, and avoiding it does too.
      double rounding = 0.1 + 0.005 * best.arcs();
      assertThat(route.weight().doubleValue())
          .as(trip)
          .isCloseTo(best.weight(), within(rounding + 10 * best.avoided()));
      if (best.avoided() == 0) {
        assertThat(route.cost().doubleValue()).as(trip).isCloseTo(best.cost(), within(rounding));
      }
    }
  }

  /** Far and near trips, trips along one road, and trips between bollards that join two islands. */
  private static List<List<Spot>> trips(
      List<RandomTown.Node> bollards, Streets streets, Random random) {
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

  private static Place place(Spot spot, Random random) {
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

  private static String describe(List<Spot> trip) {
    return trip.stream()
        .map(spot -> spot.latitude() + "," + spot.longitude())
        .collect(Collectors.joining(" to "));
  }
}
