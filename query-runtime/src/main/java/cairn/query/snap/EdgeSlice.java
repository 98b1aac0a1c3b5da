package cairn.query.snap;

import cairn.map.Weighting;
import cairn.map.geo.Probe;
import cairn.map.road.Arc;
import cairn.map.road.Edge;
import cairn.map.road.RoadTraits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of an edge, driven in one direction, with the turn into it.
 *
 * @param edge the edge
 * @param arc the arc along it
 * @param from the position on the edge's line at which it starts
 * @param to the position at which it ends
 * @param shareBefore the share of the line's length that lies before the first
 * @param shareAfter likewise, before the second
 * @param turnWeight of the turn, if it is driven
 * @param turnCentiseconds likewise
 */
public record EdgeSlice(
    Edge edge,
    Arc arc,
    double from,
    double to,
    double shareBefore,
    double shareAfter,
    long turnWeight,
    long turnCentiseconds) {
  static EdgeSlice whole(Edge edge, Arc arc) {
    return new EdgeSlice(
        edge,
        arc,
        start(edge, arc),
        end(edge, arc),
        arc.backward() ? 1 : 0,
        arc.backward() ? 0 : 1,
        arc.turnWeight(),
        arc.turnCentiseconds());
  }

  /**
   * Returns the slice from a point to the arc's end. Only from the arc's start is its turn driven.
   */
  static EdgeSlice leaving(Snap.Anchor at, Arc arc) {
    boolean turns = at.position() == start(at.edge(), arc);
    return new EdgeSlice(
        at.edge(),
        arc,
        at.position(),
        end(at.edge(), arc),
        at.share(),
        arc.backward() ? 0 : 1,
        turns ? arc.turnWeight() : 0,
        0);
  }

  /**
   * Returns the slice from the arc's start to a point. A trip that ends at the start does not turn.
   */
  static EdgeSlice arriving(Arc arc, Snap.Anchor at) {
    boolean turns = at.position() != start(at.edge(), arc);
    return new EdgeSlice(
        at.edge(),
        arc,
        start(at.edge(), arc),
        at.position(),
        arc.backward() ? 1 : 0,
        at.share(),
        turns ? arc.turnWeight() : 0,
        turns ? arc.turnCentiseconds() : 0);
  }

  /** Returns the position at which an arc starts. */
  static double start(Edge edge, Arc arc) {
    return arc.backward() ? edge.line().size() - 1 : 0;
  }

  static double end(Edge edge, Arc arc) {
    return arc.backward() ? 0 : edge.line().size() - 1;
  }

  /** Returns the part of this up to a point on it, for a trip that stays on one edge. */
  EdgeSlice upTo(Snap.Anchor at) {
    return new EdgeSlice(
        edge,
        arc,
        from,
        at.position(),
        shareBefore,
        at.share(),
        at.position() == from ? 0 : turnWeight,
        0);
  }

  /** Tells whether its start and a point of its edge may be two roundings of one point. */
  boolean startsAbreastOf(Snap.Anchor at) {
    return Math.abs(at.share() - shareBefore) * edge.centimetres() / 100
        <= 2 * Probe.SIX_DECIMALS_METRES;
  }

  /** Returns a slice of no length and no weight from its start to such a point. */
  EdgeSlice standingAt(Snap.Anchor at) {
    return new EdgeSlice(edge, arc, from, at.position(), shareBefore, shareBefore, 0, 0);
  }

  /**
   * Adds the slices of a leg to those of the legs before it, with no cut where they meet. As within
   * a leg, only the first and the last slice of all may be empty.
   */
  public static void append(List<EdgeSlice> leg, List<EdgeSlice> route) {
    if (route.stream().allMatch(EdgeSlice::isEmpty)) {
      route.clear();
      route.addAll(leg);
      return;
    }
    for (EdgeSlice next : leg) {
      int end = route.size() - 1;
      EdgeSlice last = route.get(end);
      if (next.isEmpty()) {
        route.set(end, last.after(next.turnWeight, next.turnCentiseconds));
      } else if (last.isEmpty()) {
        route.set(end, next.after(last.turnWeight, last.turnCentiseconds));
      } else if (last.to == next.from
          && last.arc.backward() == next.arc.backward()
          && last.edge.isSame(next.edge)) {
        route.set(end, last.through(next));
      } else {
        route.add(next);
      }
    }
  }

  private EdgeSlice through(EdgeSlice next) {
    return new EdgeSlice(
        edge,
        arc,
        from,
        next.to,
        shareBefore,
        next.shareAfter,
        turnWeight + next.turnWeight,
        turnCentiseconds + next.turnCentiseconds);
  }

  EdgeSlice withoutTurn() {
    return new EdgeSlice(edge, arc, from, to, shareBefore, shareAfter, 0, 0);
  }

  /** Returns this after a turn that the graph has as an arc of its own. */
  EdgeSlice after(Arc turn) {
    return after(turn.turnWeight(), turn.turnCentiseconds());
  }

  public EdgeSlice after(long weight, long centiseconds) {
    return new EdgeSlice(
        edge,
        arc,
        from,
        to,
        shareBefore,
        shareAfter,
        turnWeight + weight,
        turnCentiseconds + centiseconds);
  }

  /** Returns what a trip meets on slices that follow each other. */
  public static RoadTraits traits(List<EdgeSlice> slices) {
    RoadTraits met = RoadTraits.NONE;
    for (int i = 0; i < slices.size(); i++) {
      met = met.and(slices.get(i).traitsAfter(i == 0 ? null : slices.get(i - 1)));
    }
    return met;
  }

  /** Returns what a trip meets on this, and at its first junction if it comes through there. */
  public RoadTraits traitsAfter(@Nullable EdgeSlice before) {
    if (isEmpty()) {
      return RoadTraits.NONE;
    }
    RoadTraits road = RoadTraits.along(edge.way(), arc.backward());
    boolean comesThrough =
        before != null
            && isAt(from, false)
            && !(before.arc.backward() != arc.backward() && before.edge.isSame(edge));
    return comesThrough ? road.and(edge.way().signage().before(arc.backward())) : road;
  }

  boolean passes(double position) {
    return Math.min(from, to) <= position && position <= Math.max(from, to);
  }

  public boolean isEmpty() {
    return from == to;
  }

  /**
   * Tells whether a position is at the junction that the arc reaches, or at the one that it leaves.
   */
  public boolean isAt(double position, boolean reached) {
    return position == (reached ? end(edge, arc) : start(edge, arc));
  }

  public long centimetres() {
    return share(edge.centimetres());
  }

  public long centiseconds() {
    return share(arc.centiseconds()) + turnCentiseconds;
  }

  public long cost() {
    return share(arc.cost());
  }

  public long weight() {
    return share(arc.weight()) + turnWeight;
  }

  public long length(Weighting weighting) {
    return weighting.length(weight(), centiseconds(), centimetres());
  }

  /** Returns this slice's share of a quantity of the whole edge. Slices add up exactly. */
  private long share(long whole) {
    return Math.abs(Math.round(whole * shareAfter) - Math.round(whole * shareBefore));
  }
}
