package cairn.snap;

import cairn.map.Weighting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way between an end of a trip and the graph.
 *
 * @param vertex where it meets the graph
 * @param slice the road between, unless the end is that vertex
 */
record VirtualArc(int vertex, @Nullable EdgeSlice slice) {
  long length(Weighting weighting) {
    return slice == null ? 0 : slice.length(weighting);
  }

  /** A trip from a junction enters a restricted zone only if it could have stayed outside. */
  static List<VirtualArc> startingInside(List<VirtualArc> leaving) {
    List<VirtualArc> free = new ArrayList<>();
    for (VirtualArc arc : leaving) {
      if (arc.slice == null || (!arc.slice.isEmpty() && arc.slice.turnWeight() == 0)) {
        return leaving;
      }
      free.add(new VirtualArc(arc.vertex, arc.slice.withoutTurn()));
    }
    return free;
  }
}
