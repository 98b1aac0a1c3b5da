package cairn.query.guidance;

import cairn.map.MapReader;
import cairn.map.road.ClosedRoad;
import cairn.map.road.Way;
import cairn.query.snap.EdgeSlice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * A route as a driver meets it: slices of road, with a junction between each two. An edge of no
 * length is part of a junction, and a closed road that leaves an edge between its ends makes one.
 */
final class Course {
  private final List<EdgeSlice> slices = new ArrayList<>();

  /** The junction before each slice but the first. */
  private final List<RouteJunction> junctions = new ArrayList<>();

  /** Takes a route's slices, of which only the first and the last may be empty. */
  Course(MapReader map, List<EdgeSlice> route) throws IOException {
    // Without turns, an empty slice says nothing of where a trip has come from.
    int first =
        route.size() > 1 && route.get(0).isEmpty() && !map.summary().weighting().hasTurns() ? 1 : 0;
    int before = -1;
    for (int i = first; i < route.size(); i++) {
      EdgeSlice slice = route.get(i);
      if (slice.edge().centimetres() == 0 && i + 1 < route.size()) {
        continue; // It has no direction, and its ends are one junction.
      }
      boolean driven = !slice.isEmpty() && slice.edge().centimetres() > 0;
      if (before >= 0 && driven) {
        junctions.add(RouteJunction.between(map, route.subList(before, i + 1)));
      }
      for (EdgeSlice within : route.subList(Math.max(first, before + 1), i)) {
        slice = slice.after(within.weight(), within.centiseconds());
      }
      slices.add(driven ? pastClosedRoads(map, slice) : slice);
      before = i;
    }
  }

  /** Returns the slices that manoeuvres are numbered by. */
  List<EdgeSlice> slices() {
    return slices;
  }

  /** Returns the number of slices up to the last that has a junction before it. */
  int end() {
    return junctions.size() + 1;
  }

  RouteJunction before(int slice) {
    return junctions.get(slice - 1);
  }

  Way way(int slice) {
    return slices.get(slice).edge().way();
  }

  /** Returns the length of the slices from one up to, and without, another. */
  double metres(int from, int until) {
    long centimetres = 0;
    for (int i = from; i < until; i++) {
      centimetres += slices.get(i).centimetres();
    }
    return centimetres / 100.0;
  }

  /** Tells whether the route ends within so many metres of the start of a slice. */
  boolean endsWithin(int slice, double metres) {
    double left = metres;
    for (int i = slice; i < slices.size() && left >= 0; i++) {
      left -= metres(i, i + 1);
    }
    return left >= 0;
  }

  /** Adds the pieces of a slice up to the last closed road that it passes, and returns the rest. */
  private EdgeSlice pastClosedRoads(MapReader map, EdgeSlice slice) throws IOException {
    List<ClosedRoad> closed = map.roads().closedRoads(slice.arc().head());
    EdgeSlice rest = slice;
    for (int point : closed.isEmpty() ? Collections.<Integer>emptySet() : passed(slice, closed)) {
      double share = slice.edge().line().shareBefore(point);
      slices.add(
          new EdgeSlice(
              rest.edge(),
              rest.arc(),
              rest.from(),
              point,
              rest.shareBefore(),
              share,
              rest.turnWeight(),
              rest.turnCentiseconds()));
      junctions.add(RouteJunction.within(map, slice, point));
      rest =
          new EdgeSlice(rest.edge(), rest.arc(), point, rest.to(), share, rest.shareAfter(), 0, 0);
    }
    return rest;
  }

  /** Returns the points between a slice's ends at which closed roads leave, in order of travel. */
  private static NavigableSet<Integer> passed(EdgeSlice slice, List<ClosedRoad> closed) {
    NavigableSet<Integer> points = new TreeSet<>();
    for (ClosedRoad road : closed) {
      if ((road.point() - slice.from()) * (road.point() - slice.to()) < 0) {
        points.add(road.point());
      }
    }
    return slice.arc().backward() ? points.descendingSet() : points;
  }
}
