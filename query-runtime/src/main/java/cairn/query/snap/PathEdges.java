package cairn.query.snap;

import cairn.map.MapReader;
import cairn.map.Weighting;
import cairn.map.graph.VertexPath;
import cairn.map.road.Arc;
import cairn.map.road.Traversal;
import cairn.query.traffic.WeightOverrides;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the edges along a path of vertices. */
public final class PathEdges {
  private PathEdges() {}

  /**
   * Adds a slice for each edge of a path, and returns the turn that it ends with, if it does.
   *
   * @param weighed whether each slice must have its weights, which the main roads do not store
   */
  public static @Nullable Arc read(
      MapReader map,
      WeightOverrides overrides,
      VertexPath path,
      boolean weighed,
      List<EdgeSlice> slices)
      throws IOException {
    Arc turn = null;
    for (int i = 1; i < path.size(); i++) {
      Traversal step =
          between(
              map,
              overrides,
              path.get(i - 1),
              path.get(i),
              weighed ? VertexPath.PLAIN : path.label(i));
      if (step.edge() != null) {
        EdgeSlice slice = EdgeSlice.whole(step.edge(), step.arc());
        slices.add(turn == null ? slice : slice.after(turn));
      }
      turn = step.edge() == null ? step.arc() : null;
    }
    return turn;
  }

  /** Returns the shortest arc from one vertex of a path to the next, given the second's label. */
  public static Traversal between(
      MapReader map, WeightOverrides overrides, int tail, int head, long label) throws IOException {
    Weighting weighting = map.summary().weighting();
    Traversal best = null;
    long least = Long.MAX_VALUE;
    for (Traversal stored : map.roads().between(tail, head, label)) {
      if (label != VertexPath.PLAIN) {
        return stored;
      } else if (stored.edge() == null) {
        return new Traversal(null, overrides.turn(stored.arc()));
      }
      Arc arc = overrides.arc(map, stored.edge(), stored.arc());
      if (arc != null && weighting.length(stored.edge(), arc) < least) {
        least = weighting.length(stored.edge(), arc);
        best = new Traversal(stored.edge(), arc);
      }
    }
    if (best == null) {
      throw map.inconsistent(new IllegalStateException("an arc has no edge"));
    }
    return best;
  }
}
