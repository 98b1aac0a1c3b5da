package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.CairnMap;
import cairn.Matrix;
import cairn.Place;
import cairn.Point;
import cairn.Reach;
import cairn.Route;
import cairn.RouteOptions;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Holds matrices and reaches to single routes, which other tests hold to the oracle. */
final class ManyTrips {
  private ManyTrips() {}

  /** Returns how many entries have a route. */
  static long checkMatrix(
      CairnMap map, List<Place> sources, List<Place> targets, RouteOptions options)
      throws IOException {
    long routed = 0;
    try (Matrix matrix = map.matrix(targets, options)) {
      for (Place source : sources) {
        List<Route> row = matrix.from(source);
        assertThat(row).hasSameSizeAs(targets);
        for (int target = 0; target < row.size(); target++) {
          assertThat(facts(row.get(target)))
              .as("%d to %d", sources.indexOf(source), target)
              .isEqualTo(facts(map.route(source, targets.get(target), options)));
          routed += row.get(target).status() == Route.Status.OK ? 1 : 0;
        }
      }
    }
    return routed;
  }

  /** Checks some points between junctions, each way, and returns how many lay within the limit. */
  static int checkReach(
      CairnMap map, Place place, List<Point> points, double limit, RouteOptions options)
      throws IOException {
    int within = 0;
    for (boolean from : new boolean[] {true, false}) {
      Reach reach =
          from ? map.reachFrom(place, limit, options) : map.reachTo(place, limit, options);
      for (Point point : points) {
        Place other = Place.at(point.latitude(), point.longitude());
        Route route = from ? map.route(place, other, options) : map.route(other, place, options);
        double cost =
            route.status() == Route.Status.OK
                ? route.cost().doubleValue()
                : Double.POSITIVE_INFINITY;
        boolean moved = (from ? route.endSnapMetres() : route.startSnapMetres()) > 0.05;
        if (!moved && Math.abs(cost - limit) > 0.001 * limit) {
          assertThat(reach.roads().stream().anyMatch(line -> passes(line, point)))
              .as("%s, from: %s, cost %s of %s", point, from, cost, limit)
              .isEqualTo(cost < limit);
          within += cost < limit ? 1 : 0;
        }
      }
    }
    return within;
  }

  private static boolean passes(List<Point> line, Point point) {
    return IntStream.range(1, line.size())
        .anyMatch(
            i ->
                Line2D.ptSegDist(
                        line.get(i - 1).longitude(),
                        line.get(i - 1).latitude(),
                        line.get(i).longitude(),
                        line.get(i).latitude(),
                        point.longitude(),
                        point.latitude())
                    < 3e-7);
  }

  private static List<?> facts(Route route) {
    return route.status() == Route.Status.OK
        ? List.of(
            route.cost(),
            route.weight(),
            route.metres(),
            route.seconds(),
            route.unavoided(),
            route.takesLastResort())
        : List.of(route.status());
  }
}
