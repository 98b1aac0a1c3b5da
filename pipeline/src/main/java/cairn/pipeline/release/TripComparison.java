package cairn.pipeline.release;

import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.format.MapFile;
import cairn.map.graph.Vertex;
import cairn.storage.Storage;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Routes the same trips on two maps, and traces those that have suffered to where they break.
 * Junctions are the earlier map's unless a name says otherwise.
 *
 * @param before the map that devices have
 * @param after the map that is to follow it
 * @param measure how their routes compare
 */
record TripComparison(Routable before, Routable after, TripMeasure measure) {
  /** The number of trips is a multiple of this; see {@link #partner}. */
  static final int STRIDES = 8;

  private static final double MUCH_LONGER = 1.5;

  /** What a trip is longer by if it now needs a private road, which no cost shows. */
  private static final double LAST_RESORT = 1e12;

  private static final long CACHE_BYTES = 32 << 20;
  private static final int MOST_TRACED = 24;
  private static final int MOST_WAYS_NAMED = 5;
  private static final RouteOptions WITH_PATH =
      RouteOptions.defaults().withGeometry(false).withMaxNodes(Integer.MAX_VALUE);
  private static final RouteOptions TOTALS = WITH_PATH.withPath(false);

  /**
   * One night's map.
   *
   * @param router for its routes
   * @param junctions for all else
   */
  record Routable(CairnMap router, MapJunctions junctions) {
    /** Both read one storage, which its owner closes. */
    static Routable in(Storage storage) throws IOException {
      return new Routable(
          CairnMap.open(storage, CACHE_BYTES),
          new MapJunctions(new MapFile(storage, CACHE_BYTES).newReader()));
    }

    Route route(int from, int to, RouteOptions options) throws IOException {
      return router.route(
          Place.vertex(junctions.name(from)), Place.vertex(junctions.name(to)), options);
    }
  }

  /**
   * What became of some trips.
   *
   * @param asked how many had a route before
   * @param lost how many of those have none now
   * @param longer how many are over half as long again
   * @param cuts where a lost trip breaks, for some of those that show a region to be cut off
   * @param breaks likewise, for some of the others that are lost or longer
   */
  record Tally(int asked, int lost, int longer, List<String> cuts, List<String> breaks)
      implements Serializable {}

  private record Trip(int from, int to) {}

  /**
   * A task's trips.
   *
   * @param first the number of its first
   * @param end that after its last
   * @param count how many there are in all tasks
   * @param region the fewest junctions that make a region
   */
  record Share(int first, int end, int count, int region) {}

  static TripComparison of(Routable before, Routable after) {
    return new TripComparison(
        before,
        after,
        TripMeasure.between(before.junctions.map().summary(), after.junctions.map().summary()));
  }

  Tally ask(Share share) throws IOException {
    int asked = 0;
    List<Trip> lost = new ArrayList<>();
    List<Trip> longer = new ArrayList<>();
    for (int i = share.first; i < share.end; i++) {
      int from = before.junctions.sample(i, share.count);
      int to = before.junctions.sample(partner(i, share.count), share.count);
      double then = lengthBefore(from, to);
      if (Double.isFinite(then)) {
        asked++;
        double now = lengthAfter(from, to);
        if (Double.isInfinite(now)) {
          lost.add(new Trip(from, to));
        } else if (then > 0 && now > MUCH_LONGER * then) {
          longer.add(new Trip(from, to));
        }
      }
    }
    List<Trip> harmed = new ArrayList<>(lost);
    harmed.addAll(longer);
    List<String> cuts = new ArrayList<>();
    for (Trip trip : shuffled(lost)) {
      if (cuts.size() < MOST_TRACED
          && isInRegion(trip.from, true, share.region)
          && isInRegion(trip.to, false, share.region)) {
        cuts.add(trace(trip));
        harmed.remove(trip);
      }
    }
    List<String> breaks = new ArrayList<>();
    for (Trip trip : shuffled(harmed).subList(0, Math.min(MOST_TRACED, harmed.size()))) {
      breaks.add(trace(trip));
    }
    return new Tally(asked, lost.size(), longer.size(), cuts, breaks);
  }

  /**
   * Tells whether any of some junctions, given by their stored ids, may have a region behind it
   * that is cut off or gone.
   */
  boolean mayCutOff(List<Long> ids, int region) throws IOException {
    IntArrayList left = new IntArrayList();
    for (long id : ids) {
      int junction = before.junctions.map().idIndex().find(id);
      int now = after.junctions.same(before.junctions, junction);
      if (now != Vertex.NONE) {
        left.add(now);
      } else if (isGoneWithOthers(junction, true, region)
          || isGoneWithOthers(junction, false, region)) {
        return true;
      }
    }
    return after.junctions.anyIsAdrift(left.intStream().sorted().toArray(), region);
  }

  private boolean isGoneWithOthers(int junction, boolean leaving, int region) throws IOException {
    return before.junctions.reaches(
        junction,
        leaving,
        region,
        next -> after.junctions.same(before.junctions, next) == Vertex.NONE);
  }

  /**
   * Pairs the sampled junctions so that each starts one trip and ends one. A few strides of all
   * lengths stand in for a random pairing, and let a large map be read in order.
   */
  private static int partner(int index, int count) {
    int rounds = count / STRIDES * (2 * (index % STRIDES) + 1) / (2 * STRIDES);
    return (index + 1 + STRIDES * rounds) % count;
  }

  /**
   * Tells whether an end of a lost trip has company: the junctions that it still leads to, or is
   * reached from; or, if it is gone, those that have gone with it.
   */
  private boolean isInRegion(int junction, boolean leaving, int region) throws IOException {
    int now = counterpart(junction);
    return now != Vertex.NONE
        ? after.junctions.reaches(now, leaving, region, any -> true)
        : isGoneWithOthers(junction, leaving, region);
  }

  /** Bisects a trip's old route for the step at which it is lost, or takes half of its delay. */
  private String trace(Trip trip) throws IOException {
    IntArrayList path = new IntArrayList();
    for (String name : before.route(trip.from, trip.to, WITH_PATH).vertexIds()) {
      path.add(before.junctions.map().idIndex().find(name));
    }
    if (path.size() < 2) {
      return "at " + before.junctions.describe(trip.from);
    }
    IntArrayList steps = surviving(path);
    double half = excess(trip.from, trip.to) / 2;
    int good = 0;
    int bad = steps.size() - 1;
    while (bad - good > 1) {
      int middle = (good + bad) >>> 1;
      if (excess(trip.from, steps.getInt(middle)) >= half) {
        bad = middle;
      } else {
        good = middle;
      }
    }
    return describe(steps.getInt(good), steps.getInt(bad));
  }

  /**
   * Returns a path's ends, and the junctions between that have kept their ids; or all, if none has.
   */
  private IntArrayList surviving(IntArrayList path) throws IOException {
    IntArrayList kept = new IntArrayList();
    for (int i = 0; i < path.size(); i++) {
      if (i == 0
          || i == path.size() - 1
          || after.junctions.same(before.junctions, path.getInt(i)) != Vertex.NONE) {
        kept.add(path.getInt(i));
      }
    }
    return kept.size() > 2 ? kept : path;
  }

  private String describe(int from, int to) throws IOException {
    List<String> ways =
        before.route(from, to, WITH_PATH).wayIds().stream()
            .limit(MOST_WAYS_NAMED)
            .map(String::valueOf)
            .toList();
    return "from "
        + before.junctions.describe(from)
        + " to "
        + before.junctions.describe(to)
        + (ways.isEmpty() ? "" : ways.size() == 1 ? ", on way " : ", on ways ")
        + String.join(", ", ways);
  }

  private double excess(int from, int to) throws IOException {
    return lengthAfter(from, to) - lengthBefore(from, to);
  }

  private double lengthAfter(int from, int to) throws IOException {
    int start = counterpart(from);
    int end = counterpart(to);
    if (start == Vertex.NONE || end == Vertex.NONE) {
      return Double.POSITIVE_INFINITY;
    }
    Route now = after.route(start, end, TOTALS);
    boolean newlyBarred =
        measure == TripMeasure.COST
            && now.takesLastResort()
            && !before.route(from, to, TOTALS).takesLastResort();
    return measure.of(now) + (newlyBarred ? LAST_RESORT : 0);
  }

  private double lengthBefore(int from, int to) throws IOException {
    return from == Vertex.NONE || to == Vertex.NONE
        ? Double.POSITIVE_INFINITY
        : measure.of(before.route(from, to, TOTALS));
  }

  private int counterpart(int junction) throws IOException {
    return after.junctions.counterpart(before.junctions, junction);
  }

  private static List<Trip> shuffled(List<Trip> trips) {
    List<Trip> copy = new ArrayList<>(trips);
    Collections.shuffle(copy, new Random(1));
    return copy;
  }
}
