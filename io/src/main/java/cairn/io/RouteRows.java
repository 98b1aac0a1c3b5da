package cairn.io;

import cairn.Route;
import java.util.Locale;

/** What the commands and Spark agree on about rows of routes. */
public final class RouteRows {
  private RouteRows() {}

  /** Returns a status as every output spells it. */
  public static String label(Route.Status status) {
    return status == Route.Status.OK
        ? "ok"
        : status.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static double checkedLimit(double limit) {
    if (!(limit >= 0)) {
      throw new IllegalArgumentException("a limit must be a cost of 0 or more, not " + limit);
    }
    return limit;
  }

  /**
   * A finite limit leaves out what costs more or has no route. What could not be answered stays, so
   * that it is seen.
   */
  public static boolean isListed(Route route, double limit) {
    return route.status() == Route.Status.OK
        ? route.cost().doubleValue() <= limit
        : route.status() != Route.Status.NO_ROUTE || Double.isInfinite(limit);
  }
}
