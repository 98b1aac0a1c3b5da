package cairn.query.trip;

import cairn.map.MapReader;
import cairn.query.snap.Concessions;
import cairn.query.snap.SnappedSearch;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A route that was found, in the map's own units.
 *
 * @param cost what it costs
 * @param weight what the search minimised
 * @param centiseconds its time
 * @param centimetres its length
 * @param concessions see {@link Concessions}
 * @param path where it runs
 * @param startSnapMetres how far its start lies from the place that was asked for
 * @param endSnapMetres likewise, its end
 */
public record RouteResult(
    long cost,
    long weight,
    long centiseconds,
    long centimetres,
    int concessions,
    RoutePath path,
    double startSnapMetres,
    double endSnapMetres) {

  static final RouteResult NONE = new RouteResult(0, 0, 0, 0, 0, RoutePath.NONE, 0, 0);

  /** Copies the route that a search has read, without its steps. Takes how far its ends moved. */
  static RouteResult of(
      MapReader map, SnappedSearch snapped, TripOptions options, double startSnap, double endSnap)
      throws IOException {
    return new RouteResult(
        snapped.cost(),
        snapped.weight(),
        snapped.totals().centiseconds(),
        snapped.totals().centimetres(),
        snapped.concessions(),
        RoutePath.of(map, snapped, options),
        startSnap,
        endSnap);
  }

  /** Joins routes, each of which starts where the one before ends. */
  static RouteResult through(List<RouteResult> routes) {
    return new RouteResult(
        routes.stream().mapToLong(RouteResult::cost).sum(),
        routes.stream().mapToLong(RouteResult::weight).sum(),
        routes.stream().mapToLong(RouteResult::centiseconds).sum(),
        routes.stream().mapToLong(RouteResult::centimetres).sum(),
        routes.stream().mapToInt(RouteResult::concessions).reduce(0, (a, b) -> a | b),
        RoutePath.through(routes.stream().map(RouteResult::path).collect(Collectors.toList())),
        routes.get(0).startSnapMetres,
        routes.get(routes.size() - 1).endSnapMetres);
  }

  RouteResult with(RoutePath other) {
    return new RouteResult(
        cost,
        weight,
        centiseconds,
        centimetres,
        concessions,
        other,
        startSnapMetres,
        endSnapMetres);
  }
}
