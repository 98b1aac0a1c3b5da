package cairn.snap;

import cairn.geo.Probe;
import cairn.graph.Adjacency;
import cairn.graph.Vertex;
import cairn.map.MapReader;
import cairn.traffic.WeightOverrides;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves an end out of a cut-off car park or a one-way trap, once a search has shown that it leads
 * nowhere. An end moves only a short way, and only to a road from which far more can be reached, so
 * two real islands stay apart.
 */
public final class SmallComponent {
  /** An end that reaches this many vertices is in no small component. */
  public static final int LARGE = 500;

  private static final double FURTHER_METRES = 300;

  private SmallComponent() {}

  /** Counts the vertices that an end can reach, or be reached from, up to a limit. */
  public static int size(
      MapReader map, WeightOverrides overrides, Snap end, boolean leaving, int limit)
      throws IOException {
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (VirtualArc virtual : end.virtualArcs(map, overrides, leaving)) {
      if (seen.add(virtual.vertex())) {
        waiting.add(virtual.vertex());
      }
    }
    while (!waiting.isEmpty() && seen.size() < limit) {
      int vertex = waiting.remove();
      Adjacency arcs = overrides.graph(map, Vertex.cell(vertex)).arcs(leaving);
      int local = Vertex.local(vertex);
      for (int arc = arcs.firstOut()[local]; arc < arcs.firstOut()[local + 1]; arc++) {
        if (seen.add(arcs.head()[arc])) {
          waiting.add(arcs.head()[arc]);
        }
      }
    }
    return Math.min(limit, seen.size());
  }

  /** Returns the nearest end that reaches at least twice as much as a stuck one, or null. */
  public static @Nullable Snap escape(
      MapReader map,
      WeightOverrides overrides,
      Probe probe,
      double radius,
      Snap stuck,
      boolean leaving)
      throws IOException {
    int size = size(map, overrides, stuck, leaving, LARGE);
    if (size == LARGE) {
      return null;
    }
    int wanted = Math.max(2 * size, 4);
    return Snapper.snap(
        map,
        probe,
        Math.min(radius, stuck.metres() + FURTHER_METRES),
        end -> size(map, overrides, end, leaving, wanted) == wanted);
  }
}
