package cairn;

import cairn.map.road.SizeLimits;
import cairn.query.snap.Snapper;
import cairn.query.traffic.Avoidance;
import cairn.query.trip.TripOptions;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** How to answer a query. Immutable: each {@code with} method returns a changed copy. */
public final class RouteOptions {
  private static final RouteOptions DEFAULTS = new RouteOptions(new TripOptions());

  private static final int MOST_ALTERNATIVES = 3;

  final TripOptions trip;

  private RouteOptions(TripOptions trip) {
    this.trip = trip;
  }

  /** Returns the fastest search, with geometry, and at most two million mutable nodes. */
  public static RouteOptions defaults() {
    return DEFAULTS;
  }

  /** Chooses the search. */
  public RouteOptions withSearch(Search newSearch) {
    TripOptions copy = trip.copy();
    copy.bidirectional = Objects.requireNonNull(newSearch) != Search.DIJKSTRA;
    copy.steered = newSearch != Search.DIJKSTRA && newSearch != Search.BIDIJKSTRA;
    copy.shortcuts = newSearch == Search.BORDER;
    return new RouteOptions(copy);
  }

  /**
   * Caps the search's memory. A query that needs more mutable nodes, of up to 80 bytes each, ends
   * as {@link Route.Status#LIMIT}.
   */
  public RouteOptions withMaxNodes(int count) {
    TripOptions copy = trip.copy();
    copy.maxNodes = positive(count, "the limit on mutable nodes");
    return new RouteOptions(copy);
  }

  /**
   * Closes or slows roads. A query throws {@link IllegalArgumentException} if the traffic names
   * ways or areas, and the map has no way ids or no coordinates.
   */
  public RouteOptions withTraffic(Traffic now) {
    TripOptions copy = trip.copy();
    copy.traffic = now.rules;
    return new RouteOptions(copy);
  }

  /**
   * Keeps off these kinds of road, and no others, where that is possible. Entering one adds two
   * hours or 200 km to the route's {@link Route#weight}, and driving it ten times its own weight.
   * {@link Route#roadKinds} tells what could not be avoided.
   */
  public RouteOptions withAvoided(Avoid... kinds) {
    int bits = 0;
    for (Avoid kind : kinds) {
      bits |= kind.bit;
    }
    TripOptions copy = trip.copy();
    copy.avoidance = new Avoidance(bits, trip.avoidance.vehicle(), false);
    return new RouteOptions(copy);
  }

  /**
   * Closes the roads whose limits this vehicle exceeds. Zero leaves a measure out. Roads that are
   * closed to the profile's own vehicle stay closed.
   */
  public RouteOptions withVehicle(
      double heightMetres, double widthMetres, double lengthMetres, double weightTonnes) {
    TripOptions copy = trip.copy();
    copy.avoidance =
        new Avoidance(
            trip.avoidance.kinds(),
            SizeLimits.of(
                measure(heightMetres, 100, "height in metres", 20),
                    measure(widthMetres, 100, "width in metres", 20),
                measure(lengthMetres, 100, "length in metres", 200),
                    measure(weightTonnes, 1000, "weight in tonnes", 1000)),
            false);
    return new RouteOptions(copy);
  }

  /** Ends a query as {@link Route.Status#CANCELLED} once it has run for so long. */
  public RouteOptions withTimeout(Duration limit) {
    TripOptions copy = trip.copy();
    copy.timeoutNanos = limit.toDays() > 365 ? Long.MAX_VALUE : limit.toNanos();
    return new RouteOptions(copy);
  }

  /**
   * Ends a query as {@link Route.Status#CANCELLED} once this says so. It is asked every few scans.
   */
  public RouteOptions withCancellation(BooleanSupplier isCancelled) {
    TripOptions copy = trip.copy();
    copy.cancelled = Objects.requireNonNull(isCancelled);
    return new RouteOptions(copy);
  }

  /** Says how far from a point to look for a road. The default is 1000 metres. */
  public RouteOptions withSnapRadius(double metres) {

    TripOptions copy = trip.copy();
    copy.snapRadius = radius(metres);
    return new RouteOptions(copy);
  }

  /** Says whether to read the route's {@link Route#points}, which lie in pages of their own. */
  public RouteOptions withGeometry(boolean wanted) {
    TripOptions copy = trip.copy();
    copy.geometry = wanted;
    return new RouteOptions(copy);
  }

  /**
   * Says whether to find out which way the route goes. Without its path, a route has its cost,
   * weight, distance and duration, but no ids, points or legs, and takes far fewer reads.
   */
  public RouteOptions withPath(boolean wanted) {
    TripOptions copy = trip.copy();
    copy.path = wanted;
    return new RouteOptions(copy);
  }

  /** Says whether to work out {@link Route#steps}, which reads every cell along the route. */
  public RouteOptions withSteps(boolean wanted) {
    TripOptions copy = trip.copy();
    copy.steps = wanted;
    return new RouteOptions(copy);
  }

  /** Asks for up to three {@link Route#alternatives}. A trip with stops gets none. */
  public RouteOptions withAlternatives(int most) {
    if (most < 0 || most > MOST_ALTERNATIVES) {
      throw new IllegalArgumentException(
          "the number of alternatives must be from 0 to " + MOST_ALTERNATIVES + ", not " + most);
    }
    TripOptions copy = trip.copy();
    copy.alternatives = most;
    return new RouteOptions(copy);
  }

  /** Says whether a trip may turn round at a stop, at no cost. By default only walkers do. */
  public RouteOptions withUTurnsAtStops(boolean free) {
    TripOptions copy = trip.copy();
    copy.uTurnsAtStops = free;
    return new RouteOptions(copy);
  }

  /**
   * For experiments: fixes the active landmarks at the start, instead of adding them on the way.
   */
  public RouteOptions withStaticLandmarks(int count) {
    TripOptions copy = trip.copy();
    copy.activeLandmarks = positive(count, "the number of active landmarks");
    return new RouteOptions(copy);
  }

  /** For experiments: says whether to skip vertices that cannot better the best route so far. */
  public RouteOptions withPruning(boolean wanted) {
    TripOptions copy = trip.copy();
    copy.pruning = wanted;
    return new RouteOptions(copy);
  }

  static double radius(double metres) {
    if (!(metres >= 0 && metres <= Snapper.MOST_RADIUS_METRES)) {
      throw new IllegalArgumentException(
          "the snap radius must be from 0 to "
              + Snapper.MOST_RADIUS_METRES
              + " metres, not "
              + metres);
    }
    return metres;
  }

  /** Rounds up to the map's unit, so that no vehicle passes for a smaller one. */
  private static int measure(double value, int scale, String what, int most) {
    if (!(value >= 0 && value <= most)) {
      throw new IllegalArgumentException(
          "a vehicle's " + what + " must be from 0 to " + most + ", not " + value);
    }
    return (int) Math.ceil(value * scale - 1e-6);
  }

  private static int positive(int count, String what) {
    if (count < 1) {
      throw new IllegalArgumentException(what + " must be at least 1, not " + count);
    }
    return count;
  }
}
