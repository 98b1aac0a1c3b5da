package cairn;

import cairn.map.Summary;
import cairn.query.search.Outcome;
import cairn.query.snap.Concessions;
import cairn.query.trip.Diagnosis;
import cairn.query.trip.RouteResult;
import cairn.query.trip.TripResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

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

  private final Summary summary;

  /** Whether it has a length. */
  private final boolean measured;

  private final TripResult trip;
  private final RouteResult result;
  private final Status status;
  private final List<Route> stages;
  private final List<Route> alternatives;
  private final List<Leg> legs;
  private final List<Step> steps;
  private final Statistics statistics;

  Route(Summary summary, boolean measured, TripResult trip) {
    this.summary = summary;
    this.trip = trip;
    result = trip.route();
    status = status(trip.outcome());
    statistics = new Statistics(trip.work());
    this.measured = measured && status == Status.OK;
    stages = each(trip.stages(), stage -> new Route(summary, measured, stage));
    alternatives = each(trip.alternatives(), other -> new Route(summary, measured, other));
    legs = each(result.path().roads(), road -> new Leg(summary, road));
    steps =
        stages.isEmpty()
            ? each(result.path().steps(), told -> new Step(summary, told))
            : Collections.unmodifiableList(
                stages.stream()
                    .flatMap(stage -> stage.steps.stream())
                    .collect(Collectors.toList()));
  }

  static Status status(Outcome outcome) {
    return switch (outcome) {
      case FOUND -> Status.OK;
      case NO_ROUTE -> Status.NO_ROUTE;
      case NO_ROAD -> Status.NO_ROAD;
      case LIMIT -> Status.LIMIT;
      case STOPPED -> Status.CANCELLED;
    };
  }

  /** Converts a list between the API's terms and those of its workings. */
  static <A, B> List<B> each(List<A> all, Function<A, B> convert) {
    if (all.isEmpty()) {
      return Collections.emptyList();
    }
    List<B> converted = new ArrayList<>(all.size());
    for (A one : all) {
      converted.add(convert.apply(one));
    }
    return Collections.unmodifiableList(converted);
  }

  /** Returns whether there is a route. */
  public Status status() {
    return status;
  }

  /**
   * Returns the index among the query's places of the first that has {@link Status#NO_ROAD}, or to
   * which {@link Status#NO_ROUTE} leads from the one before. {@link CairnMap#explain} tells why.
   */
  public OptionalInt failedPlace() {
    Diagnosis.Failure failure = trip.failure();
    return failure != null && (status == Status.NO_ROAD || status == Status.NO_ROUTE)
        ? OptionalInt.of(failure.place())
        : OptionalInt.empty();
  }

  Diagnosis.Failure missingLeg() {
    Diagnosis.Failure failure = trip.failure();
    if (status != Status.NO_ROUTE || failure == null) {
      throw new IllegalArgumentException("a route with status " + status + " has no obstacle");
    }
    return failure;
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
    return BigDecimal.valueOf(result.cost(), summary.costDecimals());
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
    return BigDecimal.valueOf(result.weight(), summary.costDecimals());
  }

  /** Returns the route's length, if the map has the shapes of its roads. */
  public OptionalDouble metres() {
    return measured ? OptionalDouble.of(result.centimetres() / 100.0) : OptionalDouble.empty();
  }

  /** Returns how long the route takes, if the map knows speeds. */
  public OptionalDouble seconds() {
    return status == Status.OK ? summary.seconds(result.centiseconds()) : OptionalDouble.empty();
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
    return result.path().vertexIds();
  }

  /**
   * Returns the input's ids of the ways along the route, in order, as {@link Traffic.Builder#way}
   * takes them. It is empty without the path, and where the input gave none.
   */
  public List<Long> wayIds() {
    return result.path().wayIds();
  }

  /** Returns the line that the route follows; empty without coordinates or without geometry. */
  public List<Point> points() {
    return Point.along(result.path().line());
  }

  /** Returns the route by road name; empty if the map does not have the shapes of its roads. */
  public List<Leg> legs() {
    return legs;
  }

  /**
   * Returns the directions, if {@link RouteOptions#withSteps} asked for them. Each stage departs
   * and arrives.
   */
  public List<Step> steps() {
    return steps;
  }

  /**
   * Returns which of the kinds that can be avoided it takes, avoided or not; none without its path.
   */
  public Set<Avoid> roadKinds() {
    return Avoid.among(result.path().kinds());
  }

  /** Returns the kinds that it takes though they were to be avoided, with or without its path. */
  public Set<Avoid> unavoided() {
    return Avoid.among(result.concessions());
  }

  /**
   * Tells whether it does what the profile allows only for want of another way, such as entering a
   * private road or one for access only. This holds with or without its path.
   */
  public boolean takesLastResort() {
    return (result.concessions() & Concessions.LAST_RESORT) != 0;
  }

  /** Returns the stretch from each point to the next, for a route with {@link #steps}. */
  public List<Segment> segments() {
    return each(result.path().segments(summary), segment -> new Segment(summary, segment));
  }

  /**
   * Returns the routes from each place to the next, via points aside. One without stops is its own
   * only stage.
   */
  public List<Route> stages() {
    return stages.isEmpty() && status == Status.OK ? Collections.singletonList(this) : stages;
  }

  /** Returns where each place but a via point meets the route; empty without {@link #points}. */
  public List<Waypoint> waypoints() {
    List<Waypoint> all = new ArrayList<>();
    for (Route stage : points().isEmpty() ? Collections.<Route>emptyList() : stages()) {
      List<Leg> own = stage.legs;
      List<Point> line = stage.points();
      if (all.isEmpty()) {
        all.add(
            new Waypoint(
                line.get(0),
                own.isEmpty() ? stage.result.path().firstRoad() : own.get(0).name(),
                stage.startSnapMetres()));
      }
      all.add(
          new Waypoint(
              line.get(line.size() - 1),
              own.isEmpty() ? stage.result.path().firstRoad() : own.get(own.size() - 1).name(),
              stage.endSnapMetres()));
    }
    return Collections.unmodifiableList(all);
  }

  /**
   * Returns other good routes, the lightest first, if {@link RouteOptions#withAlternatives} asked
   * for them. Each is at most a quarter heavier than this one, and shares at most three quarters of
   * its distance with any of the others.
   */
  public List<Route> alternatives() {
    return alternatives;
  }

  /** Returns the work that the query took. */
  public Statistics statistics() {
    return statistics;
  }
}
