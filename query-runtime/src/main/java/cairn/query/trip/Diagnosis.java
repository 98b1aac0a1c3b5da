package cairn.query.trip;

import cairn.map.MapReader;
import cairn.map.road.RoadTraits;
import cairn.map.road.SizeLimits;
import cairn.map.road.Way;
import cairn.query.search.Outcome;
import cairn.query.snap.EdgeSlice;
import cairn.query.traffic.Avoidance;
import cairn.query.traffic.TrafficRules;
import cairn.query.traffic.WeightOverrides;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds why a leg has no route, by asking for it again with one demand after another dropped. */
public final class Diagnosis {
  /**
   * What a query failed at.
   *
   * @param place the index of the place that has no road, or cannot be reached
   * @param leg that place, after the one before it if that is where a route was wanted from
   * @param options the query's
   */
  public record Failure(int place, List<PlaceQuery> leg, TripOptions options) {}

  /** What stands in the way. The API's kinds of obstacle have the same names. */
  public enum Cause {
    ISLAND,
    ONE_WAY,
    CLOSURE,
    SIZE_LIMIT,
    DIRECTION,
    UNKNOWN
  }

  /**
   * The reason that was found.
   *
   * @param cause its kind
   * @param description in English
   */
  public record Finding(Cause cause, String description) {}

  private final Router router;
  private final Failure failure;
  private boolean gaveUp;

  public Diagnosis(Router router, Failure failure) {
    this.router = router;
    this.failure = failure;
  }

  public Finding find() throws IOException {
    Finding finding = firstThatHolds();
    return gaveUp ? new Finding(Cause.UNKNOWN, "the search for a reason was cut short") : finding;
  }

  private Finding firstThatHolds() throws IOException {
    TripOptions asked = failure.options.copy();
    asked.bidirectional = true;
    asked.steered = true;
    asked.shortcuts = true;
    asked.alternatives = 0;
    asked.path = false;
    asked.avoidance = new Avoidance(0, asked.avoidance.vehicle(), false);
    if (failure.place > 1 && hasRoute(failure.leg, asked)) {
      return new Finding(Cause.DIRECTION, "the trip cannot go on from the stop as it came to it");
    }
    PlaceQuery from = failure.leg.get(0).inAnyDirection();
    PlaceQuery to = failure.leg.get(1).inAnyDirection();
    List<PlaceQuery> leg = Arrays.asList(from, to);
    if (!leg.equals(failure.leg) && hasRoute(leg, asked)) {
      return new Finding(Cause.DIRECTION, "there is one only with another heading or approach");
    }
    TripOptions open = asked.copy();
    open.traffic = TrafficRules.NONE;
    TripOptions free = open.copy();
    free.avoidance = Avoidance.NONE;
    if (!hasRoute(leg, free)) {
      return hasRoute(Arrays.asList(to, from), free)
          ? new Finding(Cause.ONE_WAY, "one-way roads or banned turns allow only the way back")
          : new Finding(
              Cause.ISLAND,
              "no road that this map's profile may use joins them, as with an island, or a ban or limit on each way in");
    } else if (hasRoute(leg, open)) {
      return new Finding(
          Cause.CLOSURE, "there is one without the closures" + blocked(leg, open, asked, false));
    }
    return new Finding(
        Cause.SIZE_LIMIT,
        "the vehicle exceeds a limit on each way there" + blocked(leg, free, open, true));
  }

  private boolean hasRoute(List<PlaceQuery> leg, TripOptions options) throws IOException {
    Outcome outcome = router.route(leg, options).outcome();
    gaveUp |= outcome == Outcome.LIMIT || outcome == Outcome.STOPPED;
    return outcome == Outcome.FOUND;
  }

  /** Names the first road of the best route under lenient options that strict ones close. */
  private String blocked(
      List<PlaceQuery> leg, TripOptions lenient, TripOptions strict, boolean limits)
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
