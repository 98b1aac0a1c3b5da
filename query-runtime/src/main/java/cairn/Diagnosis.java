package cairn;

import cairn.Obstacle.Kind;
import cairn.map.MapReader;
import cairn.road.RoadTraits;
import cairn.road.SizeLimits;
import cairn.road.Way;
import cairn.snap.EdgeSlice;
import cairn.traffic.WeightOverrides;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds why a leg has no route, by asking for it again with one demand after another dropped. */
final class Diagnosis {
  /**
   * What a query failed at.
   *
   * @param place the index of the place that has no road, or cannot be reached
   * @param leg that place, after the one before it if that is where a route was wanted from
   * @param options the query's
   */
  record Failure(int place, List<Place> leg, RouteOptions options) {}

  private final Router router;
  private final Failure failure;
  private boolean gaveUp;

  Diagnosis(Router router, Failure failure) {
    this.router = router;
    this.failure = failure;
  }

  Obstacle obstacle() throws IOException {
    Obstacle obstacle = firstThatHolds();
    return gaveUp ? new Obstacle(Kind.UNKNOWN, "the search for a reason was cut short") : obstacle;
  }

  private Obstacle firstThatHolds() throws IOException {
    RouteOptions asked =
        failure.options.withSearch(Search.BORDER).withAlternatives(0).withPath(false).withAvoided();
    if (failure.place > 1 && hasRoute(failure.leg, asked)) {
      return new Obstacle(Kind.DIRECTION, "the trip cannot go on from the stop as it came to it");
    }
    Place from = failure.leg.get(0).inAnyDirection();
    Place to = failure.leg.get(1).inAnyDirection();
    List<Place> leg = Arrays.asList(from, to);
    if (!leg.equals(failure.leg) && hasRoute(leg, asked)) {
      return new Obstacle(Kind.DIRECTION, "there is one only with another heading or approach");
    }
    RouteOptions open = asked.withTraffic(Traffic.NONE);
    RouteOptions free = open.withVehicle(0, 0, 0, 0);
    if (!hasRoute(leg, free)) {
      return hasRoute(Arrays.asList(to, from), free)
          ? new Obstacle(Kind.ONE_WAY, "one-way roads or banned turns allow only the way back")
          : new Obstacle(
              Kind.ISLAND,
              "no road that this map's profile may use joins them, as with an island, or a ban or limit on each way in");
    } else if (hasRoute(leg, open)) {
      return new Obstacle(
          Kind.CLOSURE, "there is one without the closures" + blocked(leg, open, asked, false));
    }
    return new Obstacle(
        Kind.SIZE_LIMIT,
        "the vehicle exceeds a limit on each way there" + blocked(leg, free, open, true));
  }

  private boolean hasRoute(List<Place> leg, RouteOptions options) throws IOException {
    Route.Status status = router.route(leg, options).status();
    gaveUp |= status == Route.Status.LIMIT || status == Route.Status.CANCELLED;
    return status == Route.Status.OK;
  }

  /** Names the first road of the best route under lenient options that strict ones close. */
  private String blocked(List<Place> leg, RouteOptions lenient, RouteOptions strict, boolean limits)
      throws IOException {
    MapReader map = router.map();
    WeightOverrides overrides = strict.strategy(map).overrides();
    EdgeSlice before = null;
    for (EdgeSlice slice : router.slices(leg, lenient)) {
      RoadTraits met = slice.traitsAfter(before);
      before = slice;
      if (overrides.closes(met)
          || (!slice.isEmpty() && overrides.arc(map, slice.edge(), slice.arc()) == null)) {
        Way way = slice.edge().way();
        return ", such as on "
            + (way.label().isEmpty() ? "an unnamed road" : way.label())
            + (way.id() == Way.NO_ID ? "" : " (way " + way.id() + ")")
            + (limits ? ": " + describe(met.limits()) : "");
      }
    }
    return "";
  }

  private static String describe(SizeLimits limits) {
    List<String> all = new ArrayList<>();
    add(all, limits.height(), 2, " m high");
    add(all, limits.width(), 2, " m wide");
    add(all, limits.length(), 2, " m long");
    add(all, limits.weight(), 3, " t");
    return "at most " + String.join(", ", all);
  }

  private static void add(List<String> all, int limit, int decimals, String unit) {
    if (limit > 0) {
      all.add(BigDecimal.valueOf(limit, decimals).stripTrailingZeros().toPlainString() + unit);
    }
  }
}
