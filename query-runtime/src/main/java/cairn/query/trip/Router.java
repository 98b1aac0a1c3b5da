package cairn.query.trip;

import cairn.map.MapReader;
import cairn.query.alternative.Alternatives;
import cairn.query.guidance.Directions;
import cairn.query.search.Outcome;
import cairn.query.search.PathSearch;
import cairn.query.search.Strategy;
import cairn.query.snap.EdgeSlice;
import cairn.query.snap.SnapCandidates;
import cairn.query.snap.SnapCandidates.Role;
import cairn.query.snap.SnappedSearch;
import cairn.query.snap.SnappedSearch.Detail;
import cairn.query.snap.StopPlanner;
import cairn.query.snap.StopPlanner.Visit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Answers one query at a time: finds the places, searches, and reads the paths. */
public final class Router {
  /** The most mutable nodes and path vertices for which an idle router keeps room. */
  private static final int MOST_IDLE_NODES = 4096;

  private final MapReader map;
  private final PathSearch search;
  private final SnappedSearch snapped;
  private final Alternatives alternatives;
  private long readBefore;
  private int mostForAlternatives;

  Router(MapReader map) {
    this.map = map;
    Searches searches = Searches.of(map);
    search = searches.newPathSearch();
    snapped = new SnappedSearch(map, search);
    alternatives = new Alternatives(map, snapped, searches::newLongVias, searches::newOverlayVias);
  }

  public MapReader map() {
    return map;
  }

  public TripResult route(List<PlaceQuery> places, TripOptions options) throws IOException {
    if (places.size() < 2) {
      throw new IllegalArgumentException("a route needs at least two places, not " + places.size());
    }
    if (options.wantsSteps()) {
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
      snapped.forget();
    }
  }

  /** Tells whether its arrays, which only grow, are worth keeping for the next query. */
  boolean isSmall() {
    return search.room() + mostForAlternatives <= MOST_IDLE_NODES;
  }

  /** Returns the slices of the best route between two places; none if there is no route. */
  List<EdgeSlice> slices(List<PlaceQuery> ends, TripOptions options) throws IOException {
    try {
      TripOptions bare = options.copy();
      bare.path = true;
      bare.geometry = false;
      bare.steps = false;
      boolean found = route(ends, bare, bare.strategy(map)).outcome() == Outcome.FOUND;
      return found ? new ArrayList<>(snapped.slices()) : Collections.emptyList();
    } finally {
      snapped.forget();
    }
  }

  private TripResult route(List<PlaceQuery> places, TripOptions options, Strategy strategy)
      throws IOException {
    List<SnapCandidates> located = new ArrayList<>(places.size());
    for (int i = 0; i < places.size(); i++) {
      SnapCandidates snaps =
          places.get(i).locate(map, strategy.overrides(), options, role(places, i));
      if (snaps == null) {
        return failure(Outcome.NO_ROAD, work(0, 0), places, i, options);
      }
      located.add(snaps);
    }
    StopPlanner planner =
        new StopPlanner(snapped, located, options.turnsRoundAtStops(map.summary()));
    Outcome outcome = planner.run(strategy);
    if (outcome != Outcome.FOUND) {
      return failure(outcome, work(), places, planner.unreached(), options);
    }
    return places.size() == 2
        ? withAlternatives(places, planner.visits(), options, strategy)
        : withStops(places, planner.visits(), options, strategy);
  }

  private TripResult withStops(
      List<PlaceQuery> places, List<Visit> visits, TripOptions options, Strategy strategy)
      throws IOException {
    List<TripResult> stages = new ArrayList<>();
    List<RouteResult> legs = new ArrayList<>();
    List<EdgeSlice> slices = new ArrayList<>();
    int scanned = 0;
    int nodes = 0;
    for (int i = 1; i < places.size(); i++) {
      Outcome outcome =
          snapped.between(visits.get(i - 1).departure(), visits.get(i).arrival(), strategy);
      if (outcome != Outcome.FOUND) {
        return failure(outcome, work(), places, i, options);
      }
      snapped.read(detail(options));
      legs.add(leg(places, visits, i, options));
      EdgeSlice.append(snapped.slices(), slices);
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
        stages.add(TripResult.found(stage, work()));
        legs.clear();
        slices.clear();
      }
    }
    return TripResult.through(stages, work(scanned, nodes));
  }

  private TripResult withAlternatives(
      List<PlaceQuery> ends, List<Visit> visits, TripOptions options, Strategy strategy)
      throws IOException {
    snapped.read(detail(options));
    RouteResult best = wholeTrip(ends, visits, options);
    if (options.alternatives == 0) {
      return TripResult.found(best, work());
    }
    List<TripResult> others = new ArrayList<>();
    alternatives.find(
        options.alternatives,
        strategy,
        detail(options),
        () -> others.add(TripResult.found(wholeTrip(ends, visits, options), work())));
    others.sort(Comparator.comparingLong(other -> other.route().weight()));
    return TripResult.found(best, work(), others);
  }

  private RouteResult wholeTrip(List<PlaceQuery> ends, List<Visit> visits, TripOptions options)
      throws IOException {
    return guided(leg(ends, visits, 1, options), snapped.slices(), ends.get(1), 0, options);
  }

  /** Copies the route that has just been read, which leads to a place from the one before. */
  private RouteResult leg(List<PlaceQuery> places, List<Visit> visits, int to, TripOptions options)
      throws IOException {
    return RouteResult.of(
        map,
        snapped,
        options,
        visits.get(to - 1).departure().metresFrom(map, places.get(to - 1).probe()),
        visits.get(to).arrival().metresFrom(map, places.get(to).probe()));
  }

  private RouteResult guided(
      RouteResult stage, List<EdgeSlice> slices, PlaceQuery end, int stop, TripOptions options)
      throws IOException {
    if (!options.wantsSteps() || slices.isEmpty()) {
      return stage;
    }
    List<EdgeSlice> own = new ArrayList<>(slices);
    return stage.with(stage.path().withSteps(new Directions(map, own).to(end.probe(), stop), own));
  }

  private static Role role(List<PlaceQuery> places, int i) {
    if (i == 0 || i == places.size() - 1) {
      return i == 0 ? Role.START : Role.END;
    }
    return places.get(i).via() ? Role.VIA : Role.STOP;
  }

  private static Detail detail(TripOptions options) {
    return options.wantsSteps()
        ? Detail.WEIGHTS
        : options.path || options.alternatives > 0 ? Detail.EDGES : Detail.TOTALS;
  }

  private static TripResult failure(
      Outcome outcome, Work work, List<PlaceQuery> places, int at, TripOptions options) {
    List<PlaceQuery> leg = new ArrayList<>(places.subList(Math.max(0, at - 1), at + 1));
    return TripResult.failed(outcome, work, new Diagnosis.Failure(at, leg, options));
  }

  private Work work() {
    return work(search.scanned(), search.mutableNodes());
  }

  private Work work(int scanned, int nodes) {
    return new Work(scanned, nodes, map.bytesRead() - readBefore);
  }
}
