package cairn;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;

/** The answer to a query. */
public final class Route {
  /** Whether there is a route, and if not, why not. */
  public enum Status {
    /** A best route was found. */
    OK,
    /** No route leads from the start to the end. */
    NO_ROUTE,
    /** The start or the end is not on the map: an unknown id, or no road near. */
    NO_ROAD,
    /** The search needed more mutable nodes than {@link RouteOptions#withMaxNodes} allows. */
    LIMIT,
    /** The query was cancelled, or ran out of time. */
    CANCELLED
  }

  private final Status status;
  private final RouteResult result;
  private final Statistics statistics;

  Route(RouteResult result, Statistics statistics) {
    this(Status.OK, result, statistics);
  }

  Route(Status failure, Statistics statistics) {
    this(failure, RouteResult.NONE, statistics);
  }

  private Route(Status status, RouteResult result, Statistics statistics) {
    this.status = status;
    this.result = result;
    this.statistics = statistics;
  }

  /** Returns whether there is a route. */
  public Status status() {
    return status;
  }

  /**
   * Returns the exact cost, in the input's own unit; for OpenStreetMap, in seconds or metres.
   *
   * @throws IllegalStateException unless the status is {@link Status#OK}
   */
  public BigDecimal cost() {
    if (status != Status.OK) {
      throw new IllegalStateException("a route with status " + status + " has no cost");
    }
    return result.cost();
  }

  /**
   * Returns what the search minimised: the cost, with the profile's preferences and penalties.
   *
   * @throws IllegalStateException unless the status is {@link Status#OK}
   */
  public BigDecimal weight() {
    if (status != Status.OK) {
      throw new IllegalStateException("a route with status " + status + " has no weight");
    }
    return result.weight();
  }

  /** Returns the route's length, if the map has the shapes of its roads. */
  public OptionalDouble metres() {
    return result.metres();
  }

  /** Returns how long the route takes, if the map knows speeds. */
  public OptionalDouble seconds() {
    return result.seconds();
  }

  /** Returns how far the route starts from the point that was asked for; zero for a vertex. */
  public double startSnapMetres() {
    return result.startSnapMetres();
  }

  /** Returns how far the route ends from the point that was asked for; zero for a vertex. */
  public double endSnapMetres() {
    return result.endSnapMetres();
  }

  /** Returns the input's ids of the vertices along the route; none if it stays on one road. */
  public List<String> vertexIds() {
    return result.vertexIds();
  }

  /** Returns the line that the route follows; empty without coordinates or without geometry. */
  public List<Point> points() {
    return result.points();
  }

  /** Returns the route by road name; empty if the map does not have the shapes of its roads. */
  public List<Leg> legs() {
    return result.legs();
  }

  /** Returns the work that the query took. */
  public Statistics statistics() {
    return statistics;
  }
}
