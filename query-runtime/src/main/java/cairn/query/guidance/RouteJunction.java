package cairn.query.guidance;

import cairn.map.MapReader;
import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import cairn.map.road.Arm;
import cairn.map.road.ClosedRoad;
import cairn.map.road.Edge;
import cairn.map.road.Way;
import cairn.query.guidance.Branch.Entry;
import cairn.query.guidance.Manoeuvre.Modifier;
import cairn.query.snap.EdgeSlice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A junction on a route, as it looks to someone who comes up to it.
 *
 * @param in the road behind
 * @param out the road ahead; after a U-turn, the same
 * @param others the roads that the route passes by
 */
public record RouteJunction(Branch in, Branch out, List<Branch> others) {
  /**
   * A road's direction is taken over so many metres: past a flared mouth, and short of the next
   * bend.
   */
  public static final double BEARING_METRES = 20;

  /** Up to this many degrees, a road leads ahead. */
  static final double AHEAD = 35;

  /** Up to this many, it is a bend or a slight turn. */
  static final double SLIGHT = 50;

  /** From this many on, it leads back. */
  static final double SHARP = 135;

  /**
   * Up to this many, a road runs straight on, and is no branch of a fork whose other bears well
   * off.
   */
  private static final double DEAD_AHEAD = 12;

  /** A carriageway that a ramp joins comes from at least so far behind. */
  private static final double BEHIND = 95;

  /**
   * Takes the slice before the junction, any edges of no length within it, and the slice after it.
   */
  static RouteJunction between(MapReader map, List<EdgeSlice> slices) throws IOException {
    EdgeSlice before = slices.get(0);
    EdgeSlice after = slices.get(slices.size() - 1);
    double arrival = bearing(before.edge(), !before.arc().backward()) + 180;
    Branch in = null;
    Branch out = null;
    List<Branch> others = new ArrayList<>(2);
    for (EdgeSlice slice : slices.subList(0, slices.size() - 1)) {
      for (Arm arm : map.roads().arms(slice.arc().head())) {
        double bearing = bearing(arm.edge(), arm.backward());
        Branch branch =
            new Branch(
                arm.edge().way(), bearing, Globe.turn(arrival, bearing), entry(arm), arm.inbound());
        boolean isIn = leadsBack(arm, before);
        boolean isOut = arm.backward() == after.arc().backward() && arm.edge().isSame(after.edge());
        in = isIn ? branch : in;
        out = isOut ? branch : out;
        if (!isIn && !isOut && arm.edge().centimetres() > 0) {
          others.add(branch);
        }
      }
      int end = slice.arc().backward() ? 0 : slice.edge().line().size() - 1;
      others.addAll(closedRoads(map, slice, end, arrival));
    }
    if (in == null || out == null) {
      throw new IndexOutOfBoundsException("a route's road is not at its junction");
    }
    return new RouteJunction(in, out, others);
  }

  /** Returns the junction that closed roads make at a point between an edge's ends. */
  static RouteJunction within(MapReader map, EdgeSlice slice, int point) throws IOException {
    boolean twoWay = false;
    for (Arm arm : map.roads().arms(slice.arc().head())) {
      twoWay |= arm.outbound() && leadsBack(arm, slice);
    }
    Line line = slice.edge().line();
    double behind = line.bearingFrom(point, !slice.arc().backward(), BEARING_METRES);
    double ahead = line.bearingFrom(point, slice.arc().backward(), BEARING_METRES);
    Way way = slice.edge().way();
    return new RouteJunction(
        new Branch(way, behind, 180, twoWay ? Entry.BANNED : Entry.WRONG_WAY, true),
        new Branch(way, ahead, Globe.turn(behind + 180, ahead), Entry.ALLOWED, twoWay),
        closedRoads(map, slice, point, behind + 180));
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isUTurn() {
    return in == out;
  }

  boolean isObvious() {
    return Obviousness.holdsAt(this);
  }

  /** Returns the open road that lies nearest to the route's in direction, or null. */
  @Nullable Branch rival() {
    Branch rival = null;
    for (Branch other : others) {
      if (other.looksOpen()
          && !isLesser(other)
          && (rival == null || other.apartFrom(out) < rival.apartFrom(out))) {
        rival = other;
      }
    }
    return rival;
  }

  /**
   * Returns the side that the route keeps to among the roads ahead; or where it has no rival there,
   * its own angle.
   */
  Modifier side() {
    boolean left = false;
    boolean right = false;
    for (Branch other : others) {
      if (other.looksOpen() && !isLesser(other) && other.bend() <= SLIGHT && out.bend() <= SLIGHT) {
        left |= out.isRightOf(other);
        right |= !out.isRightOf(other);
      }
    }
    if (left == right) {
      return left ? Modifier.STRAIGHT : Modifier.of(out.angle());
    }
    return Modifier.slight(left);
  }

  /** Tells whether the road divides into like branches ahead. */
  boolean isFork() {
    Branch rival = rival();
    if (rival == null || out.bend() > SLIGHT || rival.bend() > SLIGHT) {
      return false;
    }
    boolean alike =
        in.isLink()
            || (Math.abs(out.rank() - rival.rank()) <= 1 && (rival.isLink() || !out.isLink()));
    return alike
        && (rival.apartFrom(out) <= Obviousness.DISTINCT
            || Math.min(out.bend(), rival.bend()) > DEAD_AHEAD);
  }

  /** Tells whether the road ends at another, which runs across it. */
  boolean isEndOfRoad() {
    boolean across = false;
    for (Branch other : others) {
      if (other.bend() < SLIGHT && !isLesser(other)) {
        return false;
      }
      across |= other.angle() * out.angle() < 0 && other.bend() < SHARP && !isLesser(other);
    }
    return across && out.bend() > SLIGHT && out.bend() < SHARP;
  }

  /** Returns the carriageway that a ramp joins here, or null. */
  @Nullable Branch mergingWith() {
    if (in.isLink() && !out.isLink() && out.isHighway() && out.isOneWay() && out.bend() <= SLIGHT) {
      for (Branch other : others) {
        if (other.inbound() && other.isHighway() && !other.isLink() && other.bend() > BEHIND) {
          return other;
        }
      }
    }
    return null;
  }

  /** Tells whether a road is plainly none for a traveller on this route. */
  boolean isLesser(Branch other) {
    return (other.isMinor() && !in.isMinor() && !out.isMinor() && !other.isSignedAs(in))
        || other.is(Way.Flag.FERRY);
  }

  private static List<Branch> closedRoads(MapReader map, EdgeSlice slice, int point, double arrival)
      throws IOException {
    List<Branch> branches = new ArrayList<>(0);
    for (ClosedRoad road : map.roads().closedRoads(slice.arc().head())) {
      if (road.point() == point) {
        branches.add(
            new Branch(
                road.way(slice.edge().way()),
                road.bearing(),
                Globe.turn(arrival, road.bearing()),
                road.is(ClosedRoad.Flag.OUTBOUND) ? Entry.CLOSED : Entry.WRONG_WAY,
                road.is(ClosedRoad.Flag.INBOUND)));
      }
    }
    return branches;
  }

  private static Entry entry(Arm arm) {
    if (arm.allowed() || arm.outbound()) {
      return arm.allowed() ? Entry.ALLOWED : Entry.BANNED;
    }
    return arm.edge().way().is(Way.Flag.TWO_WAY_FOR_OTHERS) ? Entry.CLOSED : Entry.WRONG_WAY;
  }

  private static boolean leadsBack(Arm arm, EdgeSlice before) {
    return arm.backward() != before.arc().backward() && arm.edge().isSame(before.edge());
  }

  private static double bearing(Edge edge, boolean backward) {
    return edge.line().bearingFrom(backward ? edge.line().size() - 1 : 0, backward, BEARING_METRES);
  }
}
