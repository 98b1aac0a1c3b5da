package cairn.query.alternative;

import cairn.map.MapReader;
import cairn.map.geo.Line;
import cairn.map.graph.Vertex;
import cairn.query.snap.EdgeSlice;
import cairn.query.snap.SnappedSearch;
import java.io.IOException;
import java.util.ArrayList;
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

  /** The size of those stretches. */
  private long repeated;

  /**
   * Takes whether to go by each segment of the roads' lines. That is slower, and finds where one
   * road is drawn over another, which on a short trip may be most of it.
   */
  RoadSet(MapReader map, SnappedSearch route, boolean bySegment) throws IOException {
    List<Stretch> all = new ArrayList<>();
    Set<Long> junctions = new HashSet<>(2 * route.slices().size());
    boolean first = true;
    for (EdgeSlice slice : route.slices()) {
      if (first && slice.isAt(slice.from(), false)) {
        junctions.add(map.roads().junctionId(slice.edge(), slice.arc(), false));
      }
      if (slice.isAt(slice.to(), true)) {
        loops += junctions.add(map.roads().junctionId(slice.edge(), slice.arc(), true)) ? 0 : 1;
      }
      first = false;
      Line line = slice.edge().line();
      if (bySegment) {
        double low = Math.min(slice.from(), slice.to());
        double high = Math.max(slice.from(), slice.to());
        for (int i = (int) low; i < high; i++) {
          Line segment = line.part(i, i + 1);
          all.add(
              stretch(
                  segment, 100 * segment.metres(), Math.max(0, low - i), Math.min(1, high - i)));
        }
      } else {
        all.add(stretch(line, slice.edge().centimetres(), slice.shareBefore(), slice.shareAfter()));
      }
    }
    for (int i = 0; !map.hasRoads() && i < route.path().size(); i++) {
      int head = route.path().get(i);
      loops += junctions.add((long) head) ? 0 : 1;
      if (i > 0) {
        int tail = route.path().get(i - 1);
        long whole = map.metric().graph(Vertex.cell(tail)).length(tail, head);
        all.add(new Stretch(hash(tail) + hash(head) + whole, 0, whole));
      }
    }
    all.sort(
        (a, b) -> a.road != b.road ? Long.compare(a.road, b.road) : Long.compare(a.from, b.from));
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
    shared += Math.max(repeated, other.repeated);
    return shared >= Math.min(size, other.size) ? 1 : (double) shared / Math.min(size, other.size);
  }

  private void add(Stretch next) {
    size += next.to - next.from;
    Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
    if (last == null || last.road != next.road || last.to <= next.from) {
      stretches.add(next);
    } else if (next.from < next.to) {
      repeats++;
      repeated += Math.min(last.to, next.to) - next.from;
      stretches.set(
          stretches.size() - 1, new Stretch(last.road, last.from, Math.max(last.to, next.to)));
    }
  }

  /** Returns the stretch between two shares of a line, the same whichever way that is drawn. */
  private static Stretch stretch(Line line, double centimetres, double one, double other) {
    int last = line.size() - 1;
    long road = point(line, 0) + point(line, 1) + point(line, last - 1) + point(line, last) + last;
    boolean reversed = point(line, 0) > point(line, last);
    long from = Math.round(centimetres * (reversed ? 1 - one : one));
    long to = Math.round(centimetres * (reversed ? 1 - other : other));
    return new Stretch(road, Math.min(from, to), Math.max(from, to));
  }

  private static long point(Line line, int i) {
    return hash((long) line.latitude()[i] << 32 ^ line.longitude()[i]);
  }

  private static long hash(long value) {
    long mixed = value * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 32) * 0x9E3779B97F4A7C15L;
  }
}
