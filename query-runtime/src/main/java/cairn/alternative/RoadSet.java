package cairn.alternative;

import cairn.geo.Line;
import cairn.graph.Vertex;
import cairn.map.MapReader;
import cairn.snap.EdgeSlice;
import cairn.snap.SnappedSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The stretches of road that a route covers, in either direction, to compare with another's. */
final class RoadSet {
  /** A part of a road, which is named by a hash. In a bare graph, it is measured by cost. */
  private record Stretch(long road, long from, long to) {}

  /** By road, and then along it. No two overlap. */
  private final List<Stretch> stretches = new ArrayList<>();

  private long size;

  /** How often the route comes to a junction that it has passed before. */
  private int loops;

  /** How often it covers a stretch again, as it does to pass its end and come back. */
  private int repeats;

  RoadSet(MapReader map, SnappedSearch route) throws IOException {
    List<Stretch> all = new ArrayList<>();
    Set<Long> junctions = new HashSet<>();
    for (EdgeSlice slice : route.slices()) {
      long tail = map.junctionId(slice.edge(), slice.arc(), false);
      long head = map.junctionId(slice.edge(), slice.arc(), true);
      if (all.isEmpty() && slice.isAt(slice.from(), false)) {
        junctions.add(tail);
      }
      loops += slice.isAt(slice.to(), true) && !junctions.add(head) ? 1 : 0;
      long whole = slice.edge().centimetres();
      long from = Math.round(whole * slice.shareBefore());
      long to = Math.round(whole * slice.shareAfter());
      all.add(
          new Stretch(
              road(tail, head, shape(slice.edge().line())),
              Math.min(from, to),
              Math.max(from, to)));
    }
    for (int i = 0; !map.hasRoads() && i < route.path().size(); i++) {
      int head = route.path().get(i);
      loops += junctions.add((long) head) ? 0 : 1;
      if (i > 0) {
        int tail = route.path().get(i - 1);
        long whole = map.graph(Vertex.cell(tail)).length(tail, head);
        all.add(new Stretch(road(tail, head, whole), 0, whole));
      }
    }
    all.sort(Comparator.comparingLong(Stretch::road).thenComparingLong(Stretch::from));
    all.forEach(this::add);
  }

  boolean doublesBackMoreThan(RoadSet other) {
    return loops > other.loops || repeats > other.repeats;
  }

  /** Returns the share of the smaller of two routes that lies on both. */
  double sharedWith(RoadSet other) {
    long shared = 0;
    int first = 0;
    List<Stretch> theirs = other.stretches;
    for (Stretch own : stretches) {
      while (first < theirs.size() && theirs.get(first).road < own.road) {
        first++;
      }
      for (int i = first; i < theirs.size() && theirs.get(i).road == own.road; i++) {
        shared +=
            Math.max(
                0, Math.min(own.to, theirs.get(i).to) - Math.max(own.from, theirs.get(i).from));
      }
    }
    // What a route covers twice may lie on the other both times.
    shared += Math.max(size - covered(), other.size - other.covered());
    return shared >= Math.min(size, other.size) ? 1 : (double) shared / Math.min(size, other.size);
  }

  private long covered() {
    return stretches.stream().mapToLong(stretch -> stretch.to - stretch.from).sum();
  }

  private void add(Stretch next) {
    size += next.to - next.from;
    Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
    if (last == null || last.road != next.road || last.to <= next.from) {
      stretches.add(next);
    } else if (next.from < next.to) {
      repeats++;
      stretches.set(
          stretches.size() - 1, new Stretch(last.road, last.from, Math.max(last.to, next.to)));
    }
  }

  private static long road(long tail, long head, long mark) {
    long mix = 0x9E3779B97F4A7C15L;
    return ((Math.min(tail, head) * mix + Math.max(tail, head)) * mix + mark) * mix;
  }

  /** Tells apart roads between the same junctions, unless one is drawn over the other. */
  private static long shape(Line line) {
    long sum = 0;
    for (int i = 0; i < line.size(); i++) {
      sum += 31L * line.latitude()[i] + line.longitude()[i];
    }
    return sum;
  }
}
