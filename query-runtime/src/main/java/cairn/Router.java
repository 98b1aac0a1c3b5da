package cairn;

import cairn.geo.Probe;
import cairn.graph.Vertex;
import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.search.Outcome;
import cairn.search.PathSearch;
import cairn.search.Strategy;
import cairn.snap.SmallComponent;
import cairn.snap.Snap;
import cairn.snap.SnappedSearch;
import cairn.snap.Snapper;
import cairn.traffic.WeightOverrides;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Answers one query at a time: finds the ends, searches, and reads the path. */
final class Router {
  /** The most mutable nodes and path vertices for which an idle router keeps room. */
  private static final int MOST_IDLE_NODES = 4096;

  private final MapReader map;
  private final PathSearch search;
  private final SnappedSearch trip;
  private long readBefore;
  private int mostNodes;

  Router(MapReader map) {
    this.map = map;
    search = new PathSearch(map);
    trip = new SnappedSearch(map, search);
  }

  Route route(Place from, Place to, RouteOptions options) throws IOException {
    readBefore = map.bytesRead();
    try {
      return route(from, to, options, options.strategy(map));
    } catch (IndexOutOfBoundsException e) {
      throw map.inconsistent(e); // Checking every index against other pages would cost their reads.
    } finally {
      mostNodes = Math.max(mostNodes, search.room());
      trip.forget();
    }
  }

  /** Tells whether its arrays, which only grow, are worth keeping for the next query. */
  boolean isSmall() {
    return mostNodes <= MOST_IDLE_NODES;
  }

  private Route route(Place from, Place to, RouteOptions options, Strategy strategy)
      throws IOException {
    if (from.probe() != null || to.probe() != null || map.summary().has(Summary.Trait.SPLIT)) {
      return alongRoads(from, to, options, strategy);
    }
    int source = from.find(map);
    int target = to.find(map);
    if (source == Vertex.NONE || target == Vertex.NONE) {
      return noRoad();
    }
    return result(trip.between(source, target, strategy), options, 0, 0);
  }

  /**
   * Tries the nearest roads, and then takes the ends out of their small components, the smaller
   * first.
   */
  private Route alongRoads(Place from, Place to, RouteOptions options, Strategy strategy)
      throws IOException {
    Snap start = locate(from, options);
    Snap end = locate(to, options);
    if (start == null || end == null) {
      return noRoad();
    }
    Outcome outcome = trip.between(start, end, strategy);
    WeightOverrides now = strategy.overrides();
    while (outcome == Outcome.NO_ROUTE) {
      Snap otherStart = escape(from, start, true, options, now);
      Snap otherEnd = escape(to, end, false, options, now);
      if (otherStart != null
          && (otherEnd == null
              || SmallComponent.size(map, now, start, true, SmallComponent.LARGE)
                  <= SmallComponent.size(map, now, end, false, SmallComponent.LARGE))) {
        start = otherStart;
      } else if (otherEnd != null) {
        end = otherEnd;
      } else {
        break;
      }
      mostNodes = Math.max(mostNodes, search.room());
      outcome = trip.between(start, end, strategy);
    }
    return result(outcome, options, start.metres(), end.metres());
  }

  private @Nullable Snap locate(Place place, RouteOptions options) throws IOException {
    Probe probe = place.probe();
    if (probe != null) {
      return Snapper.snap(map, probe, options.snapRadius(), null);
    }
    int vertex = place.find(map);
    if (vertex == Vertex.NONE) {
      return null;
    }
    return map.summary().has(Summary.Trait.SPLIT)
        ? Snapper.junction(map, vertex)
        : Snap.at(vertex, 0);
  }

  private @Nullable Snap escape(
      Place place, Snap stuck, boolean leaving, RouteOptions options, WeightOverrides now)
      throws IOException {
    Probe probe = place.probe();
    return probe == null
        ? null
        : SmallComponent.escape(map, now, probe, options.snapRadius(), stuck, leaving);
  }

  private Route noRoad() {
    return new Route(Route.Status.NO_ROAD, new Statistics(0, 0, map.bytesRead() - readBefore));
  }

  private Route result(Outcome outcome, RouteOptions options, double startSnap, double endSnap)
      throws IOException {
    return switch (outcome) {
      case NO_ROUTE -> new Route(Route.Status.NO_ROUTE, statistics());
      case LIMIT -> new Route(Route.Status.LIMIT, statistics());
      case STOPPED -> new Route(Route.Status.CANCELLED, statistics());
      case FOUND -> new Route(RouteResult.of(map, trip, options, startSnap, endSnap), statistics());
    };
  }

  private Statistics statistics() {
    return new Statistics(search.scanned(), search.mutableNodes(), map.bytesRead() - readBefore);
  }
}
