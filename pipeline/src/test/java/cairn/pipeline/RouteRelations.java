package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.Place;
import cairn.Point;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Step;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What must hold between the answers to related queries, on any map of roads. */
final class RouteRelations {
  private static final RouteOptions PLAIN = RouteOptions.defaults();
  private static final RouteOptions STEPS = PLAIN.withSteps(true);

  private final CairnMap map;
  private final Point start;
  private final Point end;
  private final Random random;
  private final Route route;

  RouteRelations(CairnMap map, Point start, Point end, long seed) throws IOException {
    this.map = map;
    this.start = start;
    this.end = end;
    random = new Random(seed);
    route = map.route(at(start), at(end), STEPS);
  }

  /** Checks them all, on a trip that has a route. */
  void check() throws IOException {
    ownPointsAsStopsChangeNothing();
    ownPointsAsViaPointsChangeNoStep();
    aRouteWithStopsIsTheSumOfItsLegs();
    aWaypointIsAsFarAsItsLocation();
    aMatrixAgrees();
    aReachAgrees();
    alternativesKeepTheirLimits();
  }

  void ownPointsAsStopsChangeNothing() throws IOException {
    List<Point> trip = throughOwnPoints();
    Route stopping = map.route(places(trip), STEPS.withUTurnsAtStops(false));
    assertThat(stopping.status()).as("%s", trip).isEqualTo(Route.Status.OK);
    assertThat(stopping.weight()).as("%s", trip).isEqualTo(route.weight());
    assertThat(stopping.metres()).as("%s", trip).isEqualTo(route.metres());
    assertThat(stopping.segments()).hasSize(stopping.points().size() - 1);
    // Who may turn round at a junction is spared the turn there.
    assertThat(map.route(places(trip), PLAIN).weight())
        .as("%s", trip)
        .isLessThanOrEqualTo(route.weight());
  }

  void ownPointsAsViaPointsChangeNoStep() throws IOException {
    List<Point> trip = throughOwnPoints();
    Route passing = map.route(places(trip).stream().map(Place::asVia).toList(), STEPS);
    assertThat(passing.stages()).as("%s", trip).hasSize(1);
    assertThat(passing.weight()).as("%s", trip).isEqualTo(route.weight());
    assertThat(passing.steps().stream().mapToDouble(Step::weight).sum())
        .as("%s", trip)
        .isCloseTo(route.weight().doubleValue(), within(1e-6));
    if (passing.vertexIds().equals(route.vertexIds())) { // Otherwise two routes tie.
      assertThat(words(passing)).as("%s", trip).containsExactlyElementsOf(words(route));
    }
  }

  void aRouteWithStopsIsTheSumOfItsLegs() throws IOException {
    List<Point> trip = List.of(start, beside(ownPoint(), 300), end);
    Route free = map.route(places(trip), PLAIN.withUTurnsAtStops(true));
    Route onward = map.route(places(trip), STEPS.withUTurnsAtStops(false));
    for (Route whole : List.of(free, onward)) {
      if (whole.status() == Route.Status.OK) {
        assertThat(whole.stages().stream().map(Route::cost).reduce(BigDecimal::add))
            .contains(whole.cost());
        assertThat(whole.stages().get(0).points()).endsWith(whole.stages().get(1).points().get(0));
      }
    }
    for (int i = 0; i < free.stages().size(); i++) {
      Route stage = free.stages().get(i);
      Route alone = map.route(at(trip.get(i)), at(trip.get(i + 1)));
      // A stop moves out of a trap that would do for a start or an end.
      if (alone.startSnapMetres() == stage.startSnapMetres()
          && alone.endSnapMetres() == stage.endSnapMetres()) {
        assertThat(stage.weight()).as("%s", trip).isEqualTo(alone.weight());
      }
    }
    assertThat(map.route(places(trip).stream().map(Place::asVia).toList(), STEPS).steps())
        .as("%s", trip)
        .filteredOn(step -> step.type().equals("arrive"))
        .hasSizeLessThan(2);
  }

  /** The second stop lies beyond the first, and so often has the same point on the road. */
  void aWaypointIsAsFarAsItsLocation() throws IOException {
    Point asked = beside(ownPoint(), random.nextBoolean() ? 40 : 4000);
    RouteOptions far = PLAIN.withSnapRadius(20_000);
    Point road = map.nearest(at(asked), 1, far).get(0).point();
    Point beyond =
        new Point(
            1.1 * asked.latitude() - 0.1 * road.latitude(),
            asked.longitude()
                + 0.1 * Math.IEEEremainder(asked.longitude() - road.longitude(), 360));
    List<Point> trip = List.of(start, asked, beyond, end);
    Route stopping = map.route(places(trip), far);
    for (int i = 0; i < stopping.waypoints().size(); i++) {
      assertThat(stopping.waypoints().get(i).snapMetres())
          .as("%d of %s", i, trip)
          .isCloseTo(metres(trip.get(i), stopping.waypoints().get(i).point()), within(0.02));
    }
    assertThat(map.nearest(at(asked), 3, far))
        .allSatisfy(
            near ->
                assertThat(near.snapMetres()).isCloseTo(metres(asked, near.point()), within(0.02)));
  }

  void aMatrixAgrees() throws IOException {
    Point own = ownPoint();
    List<Place> places = places(List.of(start, end, rounded(own, 6), beside(own, 0.2)));
    RouteOptions options = random.nextInt(8) > 0 ? PLAIN : PLAIN.withAvoided(Avoid.values());
    assertThat(ManyTrips.checkMatrix(map, places.subList(0, 3), places, options)).isPositive();
  }

  /** A reach is asked about the middles of the route's own longer segments. */
  void aReachAgrees() throws IOException {
    List<Point> line = route.points();
    List<Point> middles =
        IntStream.range(1, Math.min(line.size(), 40))
            .filter(i -> i % 4 == 1 && route.segments().get(i - 1).metres() > 10)
            .mapToObj(i -> middle(line.get(i - 1), line.get(i)))
            .toList();
    if (!middles.isEmpty() && !route.roadKinds().contains(Avoid.FERRY)) {
      Route some = map.route(at(start), at(middles.get(middles.size() / 2)));
      ManyTrips.checkReach(map, at(start), middles, 1.1 * some.cost().doubleValue() + 20, PLAIN);
    }
  }

  void alternativesKeepTheirLimits() throws IOException {
    for (Point to : List.of(end, beside(start, 80))) {
      Route best = map.route(at(start), at(to), STEPS.withAlternatives(3));
      List<Route> earlier = new ArrayList<>(List.of(best));
      for (Route other : best.alternatives()) {
        String trip = start + " to " + to;
        double weight = best.weight().doubleValue();
        assertThat(other.weight().doubleValue()).as(trip).isBetween(weight, 1.25 * weight);
        assertThat(uTurns(other)).as(trip).isLessThanOrEqualTo(mayTurnRound(best));
        for (Route known : earlier) {
          assertThat(sharedMetres(known, other))
              .as(trip)
              .isLessThan(
                  0.75 * Math.min(known.metres().orElseThrow(), other.metres().orElseThrow())
                      + 0.1);
        }
        earlier.add(other);
      }
    }
  }

  private static long mayTurnRound(Route best) {
    return uTurns(best) > 0 ? Long.MAX_VALUE : 0;
  }

  /** Counts where a line goes straight back the way that it came. */
  private static long uTurns(Route route) {
    List<Point> line = route.points();
    return route.steps().stream()
        .filter(step -> step.modifier().equals("uturn"))
        .flatMap(step -> step.intersections().stream().limit(1))
        .filter(at -> at.in() == at.out() && line.contains(at.point()))
        .count();
  }

  private static double sharedMetres(Route a, Route b) {
    Map<Set<Point>, Double> ofA = segments(a);
    return segments(b).entrySet().stream()
        .filter(segment -> ofA.containsKey(segment.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  private static Map<Set<Point>, Double> segments(Route route) {
    Map<Set<Point>, Double> all = new HashMap<>();
    List<Point> line = route.points();
    for (int i = 1; i < line.size(); i++) {
      all.merge(
          Set.of(line.get(i - 1), line.get(i)), metres(line.get(i - 1), line.get(i)), Double::sum);
    }
    return all;
  }

  /** Returns the trip with some of its line's points as stops, as a client would write them. */
  private List<Point> throughOwnPoints() {
    int decimals = 5 + random.nextInt(3);
    List<Point> line = route.points();
    int size = random.nextBoolean() ? line.size() : Math.min(line.size(), 5);
    int first = random.nextBoolean() ? 0 : line.size() - size;
    Stream<Point> stops =
        random.ints(3, first, first + size).sorted().mapToObj(i -> rounded(line.get(i), decimals));
    return Stream.of(Stream.of(start), stops, Stream.of(end)).flatMap(some -> some).toList();
  }

  private Point ownPoint() {
    return route.points().get(random.nextInt(route.points().size()));
  }

  private Point beside(Point point, double metres) {
    double most = metres / 111_000;
    return new Point(
        point.latitude() + random.nextDouble(-most, most),
        Math.IEEEremainder(point.longitude() + random.nextDouble(-most, most), 360));
  }

  private static List<String> words(Route route) {
    return route.steps().stream().map(step -> step.instruction() + " " + step.metres()).toList();
  }

  private static Point middle(Point a, Point b) {
    double east = Math.IEEEremainder(b.longitude() - a.longitude(), 360);
    return new Point((a.latitude() + b.latitude()) / 2, a.longitude() + east / 2);
  }

  private static Point rounded(Point point, int decimals) {
    double scale = Math.pow(10, decimals);
    return new Point(
        Math.round(point.latitude() * scale) / scale,
        Math.round(point.longitude() * scale) / scale);
  }

  private static double metres(Point a, Point b) {
    double north = Math.sin(Math.toRadians(b.latitude() - a.latitude()) / 2);
    double east = Math.sin(Math.toRadians(b.longitude() - a.longitude()) / 2);
    double shrink = Math.cos(Math.toRadians(a.latitude())) * Math.cos(Math.toRadians(b.latitude()));
    return 2 * 6_371_000 * Math.asin(Math.sqrt(north * north + shrink * east * east));
  }

  private static List<Place> places(List<Point> points) {
    return points.stream().map(RouteRelations::at).toList();
  }

  private static Place at(Point point) {
    return Place.at(point.latitude(), Math.IEEEremainder(point.longitude(), 360));
  }
}
