package cairn;

import cairn.alternative.Alternatives;
import cairn.map.MapReader;
import cairn.search.Outcome;
import cairn.search.PathSearch;
import cairn.search.Strategy;
import cairn.snap.EdgeSlice;
import cairn.snap.SnapCandidates;
import cairn.snap.SnapCandidates.Role;
import cairn.snap.SnappedSearch;
import cairn.snap.SnappedSearch.Detail;
import cairn.snap.StopPlanner;
import cairn.snap.StopPlanner.Visit;
import cairn.trip.Searches;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Answers one query at a time: finds the places, searches, and reads the paths. */
final class Router {
  /** The most mutable nodes and path vertices for which an idle router keeps room. */
  private static final int MOST_IDLE_NODES = 4096;

  private final MapReader map;
  private final PathSearch search;
  private final SnappedSearch trip;
  private final Alternatives alternatives;
  private long readBefore;
  private int mostForAlternatives;

  Router(MapReader map) {
    this.map = map;
    Searches searches = Searches.of(map);
    search = searches.newPathSearch();
    trip = new SnappedSearch(map, search);
    alternatives = new Alternatives(map, trip, searches::newLongVias, searches::newOverlayVias);
  }

  MapReader map() {
    return map;
  }

  Route route(List<Place> places, RouteOptions options) throws IOException {
    if (places.size() < 2) {
      throw new IllegalArgumentException("a route needs at least two places, not " + places.size());
    }
    if (options.steps()) {
      Needs.junctions(map, "for steps");
    }
    if (places.size() > 2 && options.forbidsUTurnsAtStops()) {
      Needs.turns(map);
    } else if (places.size() > 2 && map.hasRoads() && !options.turnsRoundAtStops(map.summary())) {
      Needs.junctions(map, Needs.TO_GO_ON);
    }
    readBefore = map.bytesRead();
    try {
      return route(places, options, options.strategy(map));
    } finally {
      mostForAlternatives = Math.max(mostForAlternatives, alternatives.forget());
      trip.forget();
    }
  }

  /** Tells whether its arrays, which only grow, are worth keeping for the next query. */
  boolean isSmall() {
    return search.room() + mostForAlternatives <= MOST_IDLE_NODES;
  }

  /** Returns the slices of the best route between two places; none if there is no route. */
  List<EdgeSlice> slices(List<Place> ends, RouteOptions options) throws IOException {
    try {
      RouteOptions bare = options.withPath(true).withGeometry(false).withSteps(false);
      boolean found = route(ends, bare, bare.strategy(map)).status() == Route.Status.OK;
      return found ? new ArrayList<>(trip.slices()) : Collections.emptyList();
    } finally {
      trip.forget();
    }
  }

  private Route route(List<Place> places, RouteOptions options, Strategy strategy)
      throws IOException {
    List<SnapCandidates> located = new ArrayList<>(places.size());
    for (int i = 0; i < places.size(); i++) {
      SnapCandidates snaps =
          places.get(i).locate(map, strategy.overrides(), options, role(places, i));
      if (snaps == null) {
        return failure(Route.Status.NO_ROAD, statistics(0, 0), places, i, options);
      }
      located.add(snaps);
    }
    StopPlanner planner = new StopPlanner(trip, located, options.turnsRoundAtStops(map.summary()));
    Outcome outcome = planner.run(strategy);
    if (outcome != Outcome.FOUND) {
      return failure(Route.status(outcome), statistics(), places, planner.unreached(), options);
    }
    return places.size() == 2
        ? withAlternatives(places, planner.visits(), options, strategy)
        : withStops(places, planner.visits(), options, strategy);
  }

  private Route withStops(
      List<Place> places, List<Visit> visits, RouteOptions options, Strategy strategy)
      throws IOException {
    List<Route> stages = new ArrayList<>();
    List<RouteResult> legs = new ArrayList<>();
    List<EdgeSlice> slices = new ArrayList<>();
    int scanned = 0;
    int nodes = 0;
    for (int i = 1; i < places.size(); i++) {
      Outcome outcome =
          trip.between(visits.get(i - 1).departure(), visits.get(i).arrival(), strategy);
      if (outcome != Outcome.FOUND) {
        return failure(Route.status(outcome), statistics(), places, i, options);
      }
      trip.read(detail(options));
      legs.add(leg(places, visits, i, options));
      EdgeSlice.append(trip.slices(), slices);
      scanned += search.scanned();
      nodes = Math.max(nodes, search.mutableNodes());
      Role role = role(places, i);
      if (role != Role.VIA) {
        RouteResult stage =
            guided(
                legs.size() == 1 ? legs.get(0) : RouteResult.through(legs),
                slices,
                places.get(i),
                role == Role.STOP ? stages.size() + 1 : 0,
                options);
        stages.add(new Route(stage, statistics(), Collections.emptyList()));
        legs.clear();
        slices.clear();
      }
    }
    return new Route(stages, statistics(scanned, nodes));
  }

  private Route withAlternatives(
      List<Place> ends, List<Visit> visits, RouteOptions options, Strategy strategy)
      throws IOException {
    trip.read(detail(options));
    RouteResult best = wholeTrip(ends, visits, options);
    if (options.alternatives() == 0) {
      return new Route(best, statistics(), Collections.emptyList());
    }
    List<Route> others = new ArrayList<>();
    alternatives.find(
        options.alternatives(),
        strategy,
        detail(options),
        () ->
            others.add(
                new Route(
                    wholeTrip(ends, visits, options), statistics(), Collections.emptyList())));
    others.sort(Comparator.comparing(Route::weight));
    return new Route(best, statistics(), Collections.unmodifiableList(others));
  }

  private RouteResult wholeTrip(List<Place> ends, List<Visit> visits, RouteOptions options)
      throws IOException {
    return guided(leg(ends, visits, 1, options), trip.slices(), ends.get(1), 0, options);
  }

  /** Copies the route that has just been read, which leads to a place from the one before. */
  private RouteResult leg(List<Place> places, List<Visit> visits, int to, RouteOptions options)
      throws IOException {
    return RouteResult.of(
        map,
        trip,
        options,
        visits.get(to - 1).departure().metresFrom(map, places.get(to - 1).probe()),
        visits.get(to).arrival().metresFrom(map, places.get(to).probe()));
  }

  private RouteResult guided(
      RouteResult stage, List<EdgeSlice> slices, Place end, int stop, RouteOptions options)
      throws IOException {
    return options.steps() && !slices.isEmpty()
        ? stage.guided(map, new ArrayList<>(slices), end, stop)
        : stage;
  }

  private static Role role(List<Place> places, int i) {
    if (i == 0 || i == places.size() - 1) {
      return i == 0 ? Role.START : Role.END;
    }
    return places.get(i).isVia() ? Role.VIA : Role.STOP;
  }

  private static Detail detail(RouteOptions options) {
    return options.steps()
        ? Detail.WEIGHTS
        : options.path() || options.alternatives() > 0 ? Detail.EDGES : Detail.TOTALS;
  }

  private static Route failure(
      Route.Status status, Statistics work, List<Place> places, int at, RouteOptions options) {
    List<Place> leg = new ArrayList<>(places.subList(Math.max(0, at - 1), at + 1));
    return new Route(status, work, new Diagnosis.Failure(at, leg, options));
  }

  private Statistics statistics() {
    return statistics(search.scanned(), search.mutableNodes());
  }

  private Statistics statistics(int scanned, int nodes) {
    return new Statistics(scanned, nodes, map.bytesRead() - readBefore);
  }
}
