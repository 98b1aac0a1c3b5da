package cairn.alternative;

import cairn.graph.Vertex;
import cairn.map.MapReader;
import cairn.snap.EdgeSlice;
import cairn.snap.SnappedSearch;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The roads of a route, in either direction, to compare with another's. */
final class RoadSet {
  /** For each road, a hash of its ends above its size, in rising order. */
  private final long[] roads;

  private long size;

  /** How often the route comes to a junction that it has passed before. */
  final int loops;

  /** A road's size is its distance; in a bare graph, its cost. */
  RoadSet(MapReader map, SnappedSearch route) throws IOException {
    List<EdgeSlice> slices = route.slices();
    roads = new long[map.hasRoads() ? slices.size() : route.path().size() - 1];
    long[] junctions = new long[roads.length + 1];
    int count = 0;
    for (int i = 0; i < roads.length && map.hasRoads(); i++) {
      EdgeSlice slice = slices.get(i);
      long tail = map.junctionId(slice.edge(), slice.arc(), false);
      long head = map.junctionId(slice.edge(), slice.arc(), true);
      add(i, tail, head, slice.centimetres());
      if (i == 0 && slice.isAt(slice.from(), false)) {
        junctions[count++] = tail;
      }
      if (slice.isAt(slice.to(), true)) {
        junctions[count++] = head;
      }
    }
    for (int i = 0; i <= roads.length && !map.hasRoads(); i++) {
      int tail = route.path().get(i);
      junctions[count++] = tail;
      if (i < roads.length) {
        int head = route.path().get(i + 1);
        add(i, tail, head, map.graph(Vertex.cell(tail)).length(tail, head));
      }
    }
    Arrays.sort(roads);
    Arrays.sort(junctions, 0, count);
    int repeats = 0;
    for (int i = 1; i < count; i++) {
      repeats += junctions[i] == junctions[i - 1] ? 1 : 0;
    }
    loops = repeats;
  }

  /** Returns the share of the smaller of two routes that lies on both. */
  double sharedWith(RoadSet other) {
    long shared = 0;
    int theirs = 0;
    for (long road : roads) {
      while (theirs < other.roads.length && other.roads[theirs] < road) {
        theirs++;
      }
      shared += theirs < other.roads.length && other.roads[theirs] == road ? (int) road : 0;
    }
    return shared == Math.min(size, other.size) ? 1 : (double) shared / Math.min(size, other.size);
  }

  private void add(int i, long tail, long head, long own) {
    long hash =
        (Math.min(tail, head) * 0x9E3779B97F4A7C15L + Math.max(tail, head)) * 0x9E3779B97F4A7C15L;
    roads[i] = (hash & -1L << 32) | own;
    size += own;
  }
}
