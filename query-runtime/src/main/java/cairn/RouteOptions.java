package cairn;

import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.road.SizeLimits;
import cairn.search.Strategy;
import cairn.snap.Snapper;
import cairn.traffic.Avoidance;
import cairn.traffic.WeightOverrides;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** How to answer a query. Immutable: each {@code with} method returns a changed copy. */
public final class RouteOptions {
  private static final RouteOptions DEFAULTS = new RouteOptions();

  private static final int MOST_ALTERNATIVES = 3;

  private Search search = Search.BORDER;
  private int maxNodes = 2_000_000;
  private int activeLandmarks = Strategy.DYNAMIC;
  private boolean pruning = true;
  private boolean geometry = true;
  private boolean path = true;
  private boolean steps;
  private int alternatives;
  private @Nullable Boolean uTurnsAtStops;
  private double snapRadius = 1000;
  private Traffic traffic = Traffic.NONE;
  private Avoidance avoidance = Avoidance.NONE;
  private BooleanSupplier cancelled = () -> false;
  private long timeoutNanos = Long.MAX_VALUE;

  /** Kept where it is the same for every query, so that a query need not allocate it. */
  private @Nullable Strategy lasting;

  private RouteOptions() {}

  /** Returns the fastest search, with geometry, and at most two million mutable nodes. */
  public static RouteOptions defaults() {
    return DEFAULTS;
  }

  /** Chooses the search. */
  public RouteOptions withSearch(Search newSearch) {
    RouteOptions copy = copy();
    copy.search = Objects.requireNonNull(newSearch);
    return copy;
  }

  /**
   * Caps the search's memory. A query that needs more mutable nodes, of up to 80 bytes each, ends
   * as {@link Route.Status#LIMIT}.
   */
  public RouteOptions withMaxNodes(int count) {
    RouteOptions copy = copy();
    copy.maxNodes = positive(count, "the limit on mutable nodes");
    return copy;
  }

  /**
   * Closes or slows roads. A query throws {@link IllegalArgumentException} if the traffic names
   * ways or areas, and the map has no way ids or no coordinates.
   */
  public RouteOptions withTraffic(Traffic now) {
    RouteOptions copy = copy();
    copy.traffic = Objects.requireNonNull(now);
    return copy;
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
    RouteOptions copy = copy();
    copy.avoidance = new Avoidance(bits, avoidance.vehicle(), false);
    return copy;
  }

  /**
   * Closes the roads whose limits this vehicle exceeds. Zero leaves a measure out. Roads that are
   * closed to the profile's own vehicle stay closed.
   */
  public RouteOptions withVehicle(
      double heightMetres, double widthMetres, double lengthMetres, double weightTonnes) {
    RouteOptions copy = copy();
    copy.avoidance =
        new Avoidance(
            avoidance.kinds(),
            SizeLimits.of(
                measure(heightMetres, 100, "height in metres", 20),
                    measure(widthMetres, 100, "width in metres", 20),
                measure(lengthMetres, 100, "length in metres", 200),
                    measure(weightTonnes, 1000, "weight in tonnes", 1000)),
            false);
    return copy;
  }

  /** Ends a query as {@link Route.Status#CANCELLED} once it has run for so long. */
  public RouteOptions withTimeout(Duration limit) {
    RouteOptions copy = copy();
    copy.timeoutNanos = limit.toDays() > 365 ? Long.MAX_VALUE : limit.toNanos();
    return copy;
  }

  /**
   * Ends a query as {@link Route.Status#CANCELLED} once this says so. It is asked every few scans.
   */
  public RouteOptions withCancellation(BooleanSupplier isCancelled) {
    RouteOptions copy = copy();
    copy.cancelled = Objects.requireNonNull(isCancelled);
    return copy;
  }

  /** Says how far from a point to look for a road. The default is 1000 metres. */
  public RouteOptions withSnapRadius(double metres) {

    RouteOptions copy = copy();
    copy.snapRadius = radius(metres);
    return copy;
  }

  /** Says whether to read the route's {@link Route#points}, which lie in pages of their own. */
  public RouteOptions withGeometry(boolean wanted) {
    RouteOptions copy = copy();
    copy.geometry = wanted;
    return copy;
  }

  /**
   * Says whether to find out which way the route goes. Without its path, a route has its cost,
   * weight, distance and duration, but no ids, points or legs, and takes far fewer reads.
   */
  public RouteOptions withPath(boolean wanted) {
    RouteOptions copy = copy();
    copy.path = wanted;
    return copy;
  }

  /** Says whether to work out {@link Route#steps}, which reads every cell along the route. */
  public RouteOptions withSteps(boolean wanted) {
    RouteOptions copy = copy();
    copy.steps = wanted;
    return copy;
  }

  /** Asks for up to three {@link Route#alternatives}. A trip with stops gets none. */
  public RouteOptions withAlternatives(int most) {
    if (most < 0 || most > MOST_ALTERNATIVES) {
      throw new IllegalArgumentException(
          "the number of alternatives must be from 0 to " + MOST_ALTERNATIVES + ", not " + most);
    }
    RouteOptions copy = copy();
    copy.alternatives = most;
    return copy;
  }

  /** Says whether a trip may turn round at a stop, at no cost. By default only walkers do. */
  public RouteOptions withUTurnsAtStops(boolean free) {
    RouteOptions copy = copy();
    copy.uTurnsAtStops = free;
    return copy;
  }

  /**
   * For experiments: fixes the active landmarks at the start, instead of adding them on the way.
   */
  public RouteOptions withStaticLandmarks(int count) {
    RouteOptions copy = copy();
    copy.activeLandmarks = positive(count, "the number of active landmarks");
    return copy;
  }

  /** For experiments: says whether to skip vertices that cannot better the best route so far. */
  public RouteOptions withPruning(boolean wanted) {
    RouteOptions copy = copy();
    copy.pruning = wanted;
    return copy;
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

  /** Returns the same, but with avoided roads closed. */
  RouteOptions strictly() {
    RouteOptions copy = copy();
    copy.avoidance = new Avoidance(avoidance.kinds(), avoidance.vehicle(), true);
    return copy;
  }

  boolean steps() {
    return steps && path;
  }

  int alternatives() {
    return alternatives;
  }

  boolean forbidsUTurnsAtStops() {
    return Boolean.FALSE.equals(uTurnsAtStops);
  }

  boolean turnsRoundAtStops(Summary map) {
    return uTurnsAtStops == null ? map.isForWalking() : uTurnsAtStops;
  }

  double snapRadius() {
    return snapRadius;
  }

  boolean path() {
    return path;
  }

  boolean geometry() {
    return geometry;
  }

  Strategy strategy(MapReader map) throws IOException {
    Strategy strategy = lasting;
    if (strategy == null) {
      strategy = newStrategy(map);
      lasting =
          traffic.isEmpty() && avoidance.isEmpty() && timeoutNanos == Long.MAX_VALUE
              ? strategy
              : null;
    }
    return strategy;
  }

  private Strategy newStrategy(MapReader map) throws IOException {
    BooleanSupplier stop = cancelled;
    if (timeoutNanos != Long.MAX_VALUE) {
      long start = System.nanoTime();
      stop = () -> System.nanoTime() - start >= timeoutNanos || cancelled.getAsBoolean();
    }
    if (!avoidance.isEmpty()) {
      Needs.traits(map);
    }
    boolean steered = search != Search.DIJKSTRA && search != Search.BIDIJKSTRA;
    return new Strategy(
        search != Search.DIJKSTRA,
        search == Search.BORDER,
        steered ? activeLandmarks : 0,
        steered && pruning,
        maxNodes,
        WeightOverrides.of(map, traffic.on(map), avoidance),
        stop);
  }

  private RouteOptions copy() {
    RouteOptions copy = new RouteOptions();
    copy.search = search;
    copy.maxNodes = maxNodes;
    copy.activeLandmarks = activeLandmarks;
    copy.pruning = pruning;
    copy.geometry = geometry;
    copy.path = path;
    copy.steps = steps;
    copy.alternatives = alternatives;
    copy.uTurnsAtStops = uTurnsAtStops;
    copy.traffic = traffic;
    copy.avoidance = avoidance;
    copy.cancelled = cancelled;
    copy.timeoutNanos = timeoutNanos;
    copy.snapRadius = snapRadius;
    return copy;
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
