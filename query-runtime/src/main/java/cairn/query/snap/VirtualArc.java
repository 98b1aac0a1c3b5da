package cairn.query.snap;

import cairn.map.Weighting;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way between an end of a trip and the graph.
 *
 * @param vertex where it meets the graph; {@link Vertex#NONE} if it serves only trips that stay on
 *     its road
 * @param slice the road between, unless the end is that vertex
 */
public record VirtualArc(int vertex, @Nullable EdgeSlice slice) {
  public long length(Weighting weighting) {
    return slice == null ? 0 : slice.length(weighting);
  }

  /** Fills in a search's terminals. */
  public static Terminals terminals(List<VirtualArc> arcs, Weighting weighting, Terminals into) {
    into.clear();
    for (VirtualArc arc : arcs) {
      if (arc.vertex != Vertex.NONE) {
        into.add(arc.vertex, arc.length(weighting));
      }
    }
    return into;
  }

  /** Returns the road between an end and one of its terminals. */
  public static @Nullable EdgeSlice shortest(
      List<VirtualArc> arcs, int vertex, Weighting weighting) {
    VirtualArc best = null;
    for (VirtualArc arc : arcs) {
      if (arc.vertex == vertex
          && (best == null || arc.length(weighting) < best.length(weighting))) {
        best = arc;
      }
    }
    return Objects.requireNonNull(best).slice;
  }

  /**
   * Returns the best way that stays on one edge, where the target lies ahead on it. One that only
   * rounding has put behind is reached already, and not by a drive round the block.
   */
  public static @Nullable EdgeSlice along(List<VirtualArc> leaving, Snap to, Weighting weighting) {
    EdgeSlice best = null;
    EdgeSlice behind = null;
    for (VirtualArc arc : leaving) {
      EdgeSlice out = arc.slice;
      for (Snap.Anchor anchor : to.anchors()) {
        if (out == null || !out.edge().isSame(anchor.edge()) || !anchor.leadsTo(out.arc())) {
          continue;
        }
        if (out.passes(anchor.position())) {
          EdgeSlice slice = out.upTo(anchor);
          best = best == null || slice.length(weighting) < best.length(weighting) ? slice : best;
        } else if (out.startsAbreastOf(anchor)) {
          behind = out.standingAt(anchor);
        }
      }
    }
    return best != null ? best : behind;
  }

  /**
   * A trip from a junction has come from nowhere, and so by no edge that ends there. It enters a
   * restricted zone, or an avoided road, only if it could have kept off all such.
   */
  static List<VirtualArc> fromStandstill(List<VirtualArc> leaving) {
    boolean inside = true;
    for (VirtualArc arc : leaving) {
      inside &= arc.slice != null && (arc.slice.isEmpty() || arc.slice.turnWeight() != 0);
    }
    List<VirtualArc> standing = new ArrayList<>(leaving.size());
    for (VirtualArc arc : leaving) {
      standing.add(
          arc.slice == null
              ? arc
              : new VirtualArc(
                  arc.slice.isEmpty() ? Vertex.NONE : arc.vertex,
                  inside ? arc.slice.withoutTurn() : arc.slice));
    }
    return standing;
  }
}
