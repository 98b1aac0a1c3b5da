package cairn;

import cairn.map.MapReader;
import cairn.query.trip.Diagnosis;
import cairn.query.trip.OpenMap;
import cairn.query.trip.PlaceQuery;
import cairn.query.trip.ReachResult;
import cairn.storage.MapException;
import cairn.storage.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open map, which answers exact shortest-path queries from any number of threads.
 *
 * <pre>{@code
 * try (CairnMap map = CairnMap.open(Paths.get("ny.cairn"))) {
 *   Route route = map.route(Place.vertex(1), Place.vertex(2000));
 *   if (route.status() == Route.Status.OK) {
 *     System.out.println(route.cost() + " by way of " + route.vertexIds());
 *   }
 * }
 * }</pre>
 *
 * <p>Pages are read, and checked, as queries need them. So any method may throw {@link
 * MapException} for a damaged map, or the storage's own {@code IOException}; the map stays usable.
 */
public final class CairnMap implements Closeable {
  private static final long DEFAULT_CACHE_BYTES = 4 << 20;

  private final @Nullable Path path;
  private final long cacheBytes;
  private @Nullable OpenMap current;

  private CairnMap(@Nullable Path path, Storage storage, long cacheBytes) throws IOException {
    this.path = path;
    this.cacheBytes = cacheBytes;
    current = OpenMap.open(storage, cacheBytes);
  }

  /** Opens a map file with a cache of 4 MB. */
  public static CairnMap open(Path file) throws IOException {
    return open(file, DEFAULT_CACHE_BYTES);
  }

  /** Opens a map file, with a cache as for {@link #open(Storage, long)}. */
  public static CairnMap open(Path file, long cacheBytes) throws IOException {
    return new CairnMap(file, Storage.of(file), cacheBytes);
  }

  /**
   * Opens a map, reading a few sectors whatever its size.
   *
   * @param storage the map's bytes; closed with the map, or at once if it cannot be opened
   * @param cacheBytes the most heap that pages may keep, in decoded form, for all threads together
   */
  public static CairnMap open(Storage storage, long cacheBytes) throws IOException {
    return new CairnMap(null, storage, cacheBytes);
  }

  /** Finds a best route with the default options. */
  public Route route(Place from, Place to) throws IOException {
    return route(from, to, RouteOptions.defaults());
  }

  /** Finds a best route. That there is none is a {@link Route#status}, not an exception. */
  public Route route(Place from, Place to, RouteOptions options) throws IOException {
    return route(Arrays.asList(from, to), options);
  }

  /**
   * Finds a best route that passes some places in order. A vehicle goes on from a stop in the
   * direction in which it came, and the directions at all stops are chosen together.
   *
   * @throws IllegalArgumentException if the map lacks what the places or the options need; the
   *     message has the remedy
   */
  public Route route(List<Place> places, RouteOptions options) throws IOException {
    List<PlaceQuery> asked = Route.each(places, place -> place.query);
    return answer(
        router ->
            new Route(
                router.map().summary(),
                router.map().hasRoads(),
                router.route(asked, options.trip)));
  }

  /**
   * Finds why a query of this map had no route to its {@link Route#failedPlace}. That takes a few
   * more searches.
   *
   * @throws IllegalArgumentException unless the status is {@link Route.Status#NO_ROUTE}
   */
  public Obstacle explain(Route noRoute) throws IOException {
    Diagnosis.Failure failure = noRoute.missingLeg();
    return answer(router -> new Obstacle(new Diagnosis(router, failure).find()));
  }

  /** Prepares for routes from any number of sources to these targets. The caller closes it. */
  public Matrix matrix(List<Place> targets, RouteOptions options) throws IOException {
    OpenMap open = retain();
    MapReader reader = open.file().newReader();
    try {
      return new Matrix(open, reader, targets, options);
    } catch (IndexOutOfBoundsException e) {
      throw reader.inconsistent(e);
    } finally {
      open.release();
    }
  }

  /**
   * Finds the roads to which the best route from a place costs at most a limit. It takes no road
   * that is to be avoided.
   */
  public Reach reachFrom(Place place, double limit, RouteOptions options) throws IOException {
    return answer(
        router -> new Reach(ReachResult.of(router.map(), place.query, true, limit, options.trip)));
  }

  /** Likewise, the roads from which the best route to a place does. */
  public Reach reachTo(Place place, double limit, RouteOptions options) throws IOException {
    return answer(
        router -> new Reach(ReachResult.of(router.map(), place.query, false, limit, options.trip)));
  }

  /**
   * Returns points on up to so many roads near a point, the nearest first; none that is closed or
   * avoided.
   */
  public List<Waypoint> nearest(Place point, int count, RouteOptions options) throws IOException {
    return answer(
        router ->
            Route.each(point.query.nearest(router.map(), count, options.trip), Waypoint::new));
  }

  /**
   * Tells whether some road of this map is closed or slowed, since a rule that names none is passed
   * over.
   */
  public boolean isAffectedBy(Traffic traffic) throws IOException {
    return answer(router -> !traffic.rules.on(router.map()).isEmpty());
  }

  /** Describes the map. */
  public synchronized MapInfo info() {
    return new MapInfo(current().file().header(), current().file().summary());
  }

  /** Reads the whole map, and throws {@link MapException} at the first fault. */
  public void verify() throws IOException {
    OpenMap open = retain();
    try {
      open.file().newReader().verify(0, 1);
    } finally {
      open.release();
    }
  }

  /**
   * Opens the file again, after a {@link MapUpdater} has replaced it. Queries under way finish on
   * the old map, and new ones start on the new. If this throws, the old map stays in use.
   *
   * @throws IllegalStateException if the map was not opened from a path
   */
  public synchronized void reload() throws IOException {
    if (path == null) {
      throw new IllegalStateException("only a map that was opened from a path can be reloaded");
    }
    OpenMap old = current();
    current = OpenMap.open(Storage.of(path), cacheBytes);
    old.release();
  }

  /** Drops every cached page, to give memory back or to measure a cold query. */
  public synchronized void clearCache() {
    current().clearCaches();
  }

  /** Closes the map, as soon as the queries under way have ended. */
  @Override
  public synchronized void close() throws IOException {
    OpenMap old = current;
    current = null;
    if (old != null) {
      old.release();
    }
  }

  private <T> T answer(OpenMap.Query<T> query) throws IOException {
    OpenMap open = retain();
    try {
      return open.answer(query);
    } finally {
      open.release();
    }
  }

  private synchronized OpenMap retain() {
    return current().retain();
  }

  private OpenMap current() {
    if (current == null) {
      throw new IllegalStateException("the map is closed");
    }
    return current;
  }
}
