package cairn.query.snap;

import cairn.map.MapReader;
import cairn.map.geo.Probe;
import cairn.map.graph.Vertex;
import cairn.map.road.Arc;
import cairn.map.road.Edge;
import cairn.map.road.Way;
import cairn.query.traffic.WeightOverrides;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a trip starts, stops or finishes: at a vertex, or at a point that lies on one road or, at a
 * junction, on several.
 *
 * @param vertex the vertex, or {@link Vertex#NONE}
 * @param anchors the roads
 * @param metres how far it is from the place that was asked for
 * @param moving whether a vehicle here is already under way along the anchors' arcs
 */
public record Snap(int vertex, List<Anchor> anchors, double metres, boolean moving) {
  /**
   * A point on a road.
   *
   * @param edge the road
   * @param position on its line
   * @param share of the line's length that lies before it
   * @param arcs those of the edge's arcs that the trip may take here
   */
  public record Anchor(Edge edge, double position, double share, List<Arc> arcs) {
    static Anchor at(Edge edge, double position) {
      return new Anchor(
          edge, position, position == 0 ? 0 : edge.line().shareBefore(position), edge.arcs());
    }

    Anchor only(Predicate<Arc> wanted) {
      List<Arc> kept = new ArrayList<>(arcs);
      kept.removeIf(wanted.negate());
      return new Anchor(edge, position, share, kept);
    }

    boolean runs(boolean backward) {
      return arcs.stream().anyMatch(arc -> arc.backward() == backward);
    }

    boolean leadsTo(Arc other) {
      for (Arc arc : arcs) {
        if (arc.backward() == other.backward() && arc.head() == other.head()) {
          return true;
        }
      }
      return false;
    }
  }

  public static Snap at(int vertex, double metres) {
    return new Snap(vertex, Collections.emptyList(), metres, false);
  }

  static Snap on(List<Anchor> anchors, double metres) {
    return new Snap(Vertex.NONE, anchors, metres, false);
  }

  /** Returns this with only the directions that fit, or null if none does. */
  @Nullable Snap facing(BiPredicate<Anchor, Arc> fits) {
    List<Anchor> fitting = new ArrayList<>();
    for (Anchor anchor : anchors) {
      fitting.add(anchor.only(arc -> fits.test(anchor, arc)));
    }
    fitting.removeIf(anchor -> anchor.arcs.isEmpty());
    return fitting.isEmpty() ? null : new Snap(Vertex.NONE, fitting, metres, true);
  }

  /** Returns this with the way back along its roads as well. */
  Snap eitherWay() {
    List<Anchor> both = new ArrayList<>();
    for (Anchor anchor : anchors) {
      both.add(
          Anchor.at(anchor.edge, anchor.position)
              .only(arc -> anchor.arcs.contains(arc) || !anchor.runs(arc.backward())));
    }
    return new Snap(vertex, both, metres, moving);
  }

  /** Returns how far this lies from a place that was asked for; nothing from a vertex. */
  public double metresFrom(MapReader map, @Nullable Probe place) throws IOException {
    if (place == null) {
      return 0;
    }
    return anchors.isEmpty()
        ? place.groundMetresTo(map.roads().coordinates(Vertex.cell(vertex)), Vertex.local(vertex))
        : place.groundMetresTo(anchors.get(0).edge.line(), anchors.get(0).position);
  }

  /** Tells whether each of its roads is for access only. */
  public boolean isInZone() {
    for (Anchor anchor : anchors) {
      if (!anchor.edge.way().is(Way.Flag.RESTRICTED)) {
        return false;
      }
    }
    return !anchors.isEmpty();
  }

  boolean bordersZone() {
    return !isInZone() && anchors.stream().anyMatch(at -> at.edge.way().is(Way.Flag.RESTRICTED));
  }

  boolean isAfloat() {
    return anchors.size() == 1
        && anchors.get(0).edge.way().is(Way.Flag.FERRY)
        && anchors.get(0).share > 0
        && anchors.get(0).share < 1;
  }

  boolean isWithin(Probe point, double distance) {
    return !anchors.isEmpty()
        && point.metresTo(anchors.get(0).edge.line(), anchors.get(0).position) <= distance;
  }

  /**
   * Returns the ways to pass through here without turning round: one for each vertex that a vehicle
   * may be bound for as it does. At a junction, it has come to the end of an edge, and has its turn
   * ahead.
   */
  List<Snap> passes() {
    List<Snap> passes = new ArrayList<>();
    for (Anchor anchor : anchors) {
      Set<Long> seen = new HashSet<>();
      for (Arc arc : anchor.arcs) {
        if (anchor.position != EdgeSlice.start(anchor.edge, arc)
            && seen.add(2L * arc.head() + (arc.backward() ? 1 : 0))) {
          Anchor pass =
              anchor.only(
                  other -> other.head() == arc.head() && other.backward() == arc.backward());
          passes.add(new Snap(Vertex.NONE, Collections.singletonList(pass), metres, true));
        }
      }
    }
    return passes.isEmpty() ? Collections.singletonList(this) : passes;
  }

  boolean sharesRoadWith(Snap other) {
    return anchors.isEmpty()
        ? vertex == other.vertex
        : other.anchors.stream().anyMatch(anchor -> anchor.edge.isSame(anchors.get(0).edge));
  }

  boolean isAtSamePoint(Snap other) {
    for (Anchor anchor : other.anchors) {
      if (!anchors.isEmpty()
          && anchor.position == anchors.get(0).position
          && anchor.edge.isSame(anchors.get(0).edge)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the ways to start from here. */
  public List<VirtualArc> leaving(MapReader map, WeightOverrides overrides) throws IOException {
    List<VirtualArc> leaving = virtualArcs(map, overrides, true);
    return map.summary().weighting().hasTurns() && !moving
        ? VirtualArc.fromStandstill(leaving)
        : leaving;
  }

  /** Returns the ways to finish here. */
  public List<VirtualArc> arriving(MapReader map, WeightOverrides overrides) throws IOException {
    return virtualArcs(map, overrides, false);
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
      Arc previous = null;
      for (Arc stored : anchor.arcs) {
        Arc arc = overrides.arc(map, anchor.edge, stored);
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
