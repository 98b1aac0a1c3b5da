package cairn.snap;

import org.jspecify.annotations.Nullable;

/**
 * One way between an end of a trip and the graph.
 *
 * @param vertex where it meets the graph
 * @param slice the road between, unless the end is that vertex
 * @param penalty for entering that road
 */
record VirtualArc(int vertex, @Nullable EdgeSlice slice, long penalty) {
  long length() {
    return slice == null ? 0 : slice.cost() + penalty;
  }
}
