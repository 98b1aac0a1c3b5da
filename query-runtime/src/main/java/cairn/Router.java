package cairn;

import cairn.alternative.Alternatives;
import cairn.map.MapReader;
import cairn.search.Outcome;
import cairn.search.PathSearch;
import cairn.search.Strategy;
import cairn.snap.Snap;
import cairn.snap.SnapCandidates;
import cairn.snap.SnapCandidates.Role;
import cairn.snap.SnappedSearch;
import cairn.snap.SnappedSearch.Detail;
import cairn.snap.StopPlanner;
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
    search = new PathSearch(map);
    trip = new SnappedSearch(map, search);
    alternatives = new Alternatives(map, trip);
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

  private Route route(List<Place> places, RouteOptions options, Strategy strategy)
      throws IOException {
    int last = places.size() - 1;
    List<SnapCandidates> located = new ArrayList<>(places.size());
    for (int i = 0; i <= last; i++) {
      SnapCandidates snaps =
          places
              .get(i)
              .locate(
                  map,
                  strategy.overrides(),
                  options,
                  i == 0 ? Role.START : i == last ? Role.END : Role.STOP);
      if (snaps == null) {
        return new Route(Route.Status.NO_ROAD, statistics(0, 0));
      }
      located.add(snaps);
    }
    StopPlanner planner = new StopPlanner(trip, located, options.turnsRoundAtStops(map.summary()));
    Outcome outcome = planner.run(strategy);
    if (outcome != Outcome.FOUND) {
      return failure(outcome);
    }
    List<Snap> snaps = planner.snaps();
    if (last == 1) {
      return withAlternatives(places.get(1), snaps, options, strategy);
    }
    List<Route> stages = new ArrayList<>();
    int scanned = 0;
    int nodes = 0;
    for (int i = 1; i <= last; i++) {
      outcome = trip.between(snaps.get(i - 1), snaps.get(i), strategy);
      if (outcome != Outcome.FOUND) {
        return failure(outcome);
      }
      trip.read(detail(options));
      RouteResult stage =
          RouteResult.of(
              map, trip, options, snaps.subList(i - 1, i + 1), places.get(i), i < last ? i : 0);
      stages.add(new Route(stage, statistics(), Collections.emptyList()));
      scanned += search.scanned();
      nodes = Math.max(nodes, search.mutableNodes());
    }
    return new Route(stages, statistics(scanned, nodes));
  }

  private Route withAlternatives(
      Place end, List<Snap> snaps, RouteOptions options, Strategy strategy) throws IOException {
    trip.read(detail(options));
    RouteResult best = RouteResult.of(map, trip, options, snaps, end, 0);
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
                    RouteResult.of(map, trip, options, snaps, end, 0),
                    statistics(),
                    Collections.emptyList())));
    others.sort(Comparator.comparing(Route::weight));
    return new Route(best, statistics(), Collections.unmodifiableList(others));
  }

  private static Detail detail(RouteOptions options) {
    return options.steps()
        ? Detail.WEIGHTS
        : options.path() || options.alternatives() > 0 ? Detail.EDGES : Detail.TOTALS;
  }

  private Route failure(Outcome outcome) {
    return new Route(Route.status(outcome), statistics());
  }

  private Statistics statistics() {
    return statistics(search.scanned(), search.mutableNodes());
  }

  private Statistics statistics(int scanned, int nodes) {
    return new Statistics(scanned, nodes, map.bytesRead() - readBefore);
  }
}
