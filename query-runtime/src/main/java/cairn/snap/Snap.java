package cairn.snap;

import cairn.graph.Vertex;
import cairn.map.MapReader;
import cairn.road.Arc;
import cairn.road.Edge;
import cairn.traffic.WeightOverrides;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where a trip starts or finishes: at a vertex, or at a point that lies on one road or, at a
 * junction, on several.
 *
 * @param vertex the vertex, or {@link Vertex#NONE}
 * @param anchors the roads
 * @param metres how far it is from the place that was asked for
 */
public record Snap(int vertex, List<Anchor> anchors, double metres) {
  /**
   * A point on a road.
   *
   * @param edge the road
   * @param position on its line
   * @param share of the line's length that lies before it
   */
  public record Anchor(Edge edge, double position, double share) {
    static Anchor at(Edge edge, double position) {
      return new Anchor(edge, position, position == 0 ? 0 : edge.line().shareBefore(position));
    }
  }

  public static Snap at(int vertex, double metres) {
    return new Snap(vertex, Collections.emptyList(), metres);
  }

  /**
   * Leaving, there is no turn behind us, so each direction leads where its first arc does.
   * Arriving, any vertex that may turn into the road will do.
   */
  List<VirtualArc> virtualArcs(MapReader map, WeightOverrides overrides, boolean leaving)
      throws IOException {
    List<VirtualArc> virtualArcs = new ArrayList<>();
    if (vertex != Vertex.NONE) {
      virtualArcs.add(new VirtualArc(vertex, null));
    }
    for (Anchor anchor : anchors) {
      Edge edge = anchor.edge();
      Arc previous = null;
      for (Arc stored : edge.arcs()) {
        Arc arc = overrides.arc(map, edge, stored);
        if (arc == null) {
          continue;
        }
        if (!leaving && arc.tail() != Vertex.NONE) {
          virtualArcs.add(new VirtualArc(arc.tail(), EdgeSlice.arriving(arc, anchor)));
        } else if (leaving && (previous == null || previous.backward() != arc.backward())) {
          virtualArcs.add(new VirtualArc(arc.head(), EdgeSlice.leaving(anchor, arc)));
        }
        previous = arc;
      }
    }
    return virtualArcs;
  }
}
