package cairn.pipeline;

import static cairn.pipeline.RandomTownsTest.IN_PLACE;
import static cairn.pipeline.RandomTownsTest.check;
import static cairn.pipeline.RandomTownsTest.describe;
import static cairn.pipeline.RandomTownsTest.place;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.Place;
import cairn.Point;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Search;
import cairn.Step;
import cairn.Traffic;
import cairn.pipeline.oracle.Oracle;
import cairn.pipeline.oracle.RandomTown;
import cairn.pipeline.oracle.Roadworks;
import cairn.pipeline.oracle.Signs;
import cairn.pipeline.oracle.Streets;
import cairn.pipeline.oracle.Streets.Spot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@link RandomTownsTest} asks of each town besides plain routes. */
final class TownChecks {
  private TownChecks() {}

  static void avoidedRoads(
      CairnMap map, Oracle oracle, List<List<Spot>> trips, Roadworks works, Random random)
      throws IOException {
    int changed = 0;
    for (List<Spot> trip : trips) {
      boolean delayed = random.nextBoolean();
      RouteOptions plain = delayed ? IN_PLACE.withTraffic(works.traffic()) : IN_PLACE;
      RouteOptions options = plain.withAvoided(Avoid.TOLL, Avoid.FERRY).withVehicle(4.51, 0, 0, 42);
      Oracle.Answer best =
          oracle.best(
              new Oracle.Trip(trip, false, arc -> delayed ? works.factor(arc) : 1, Signs.HEEDED));
      for (RouteOptions search :
          List.of(options, options.withPath(false), options.withSearch(Search.ALT))) {
        check(map.route(places(trip, random), search), best, "avoiding, " + describe(trip));
      }
      if (best != null) {
        checkSteps(map.route(places(trip, random), options.withSteps(true)));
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

  static void stopsAndHeadings(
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
      Oracle.Answer best = oracle.best(new Oracle.Trip(trip, moving, works::factor, Signs.IGNORED));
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
  static void alternativesAndSteps(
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
            oracle.best(new Oracle.Trip(through, false, factor, Signs.IGNORED)),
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

  /** Here an end may move out of a small component, as it does by default. */
  static void matricesAndReaches(
      CairnMap map, Streets streets, List<List<Spot>> trips, Roadworks works, Random random)
      throws IOException {
    List<Place> sources = trips.stream().limit(12).map(trip -> place(trip.get(0), random)).toList();
    List<Place> targets =
        new ArrayList<>(trips.stream().limit(25).map(trip -> place(trip.get(1), random)).toList());
    Collections.addAll(targets, sources.get(0), sources.get(1), Place.at(0, 0));
    RouteOptions delayed = IN_PLACE.withTraffic(works.traffic());
    RouteOptions slowed =
        IN_PLACE.withTraffic(
            Traffic.builder().area(new Point(47, 0), new Point(47.02, 0.03), 2).build());
    assertThat(ManyTrips.checkMatrix(map, sources.subList(0, 4), targets, slowed))
        .isGreaterThan(20);
    for (RouteOptions options :
        List.of(
            IN_PLACE,
            RouteOptions.defaults(),
            delayed.withSnapRadius(300).withAvoided(Avoid.TOLL).withVehicle(4.6, 0, 0, 0))) {
      assertThat(ManyTrips.checkMatrix(map, sources, targets, options)).isGreaterThan(100);
    }
    int within = 0;
    for (List<Spot> trip : trips.subList(0, 6)) {
      List<Point> near =
          streets.arcs.stream()
              .map(arc -> Spot.on(arc, 0, random.nextDouble(0.1, 0.9)))
              .filter(
                  spot ->
                      Math.hypot(
                              spot.latitude() - trip.get(0).latitude(),
                              spot.longitude() - trip.get(0).longitude())
                          < 0.004)
              .map(spot -> new Point(spot.latitude(), spot.longitude()))
              .toList();
      Route some =
          map.route(
              place(trip.get(0), random),
              Place.at(
                  near.get(near.size() / 3).latitude(), near.get(near.size() / 3).longitude()));
      within +=
          some.status() != Route.Status.OK
              ? 0
              : ManyTrips.checkReach(
                  map,
                  place(trip.get(0), random),
                  near,
                  0.9 * some.cost().doubleValue(),
                  random.nextBoolean() ? delayed : IN_PLACE);
    }
    assertThat(within).as("points within reach").isGreaterThan(100);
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
}
