package cairn.guidance;

import cairn.geo.Globe;
import cairn.map.MapReader;
import cairn.road.Arm;
import cairn.road.Edge;
import cairn.road.Way;
import cairn.snap.EdgeSlice;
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
  static final double BEARING_METRES = 20;

  /** Up to this many degrees, a road leads ahead. */
  static final double AHEAD = 35;

  /** Up to this many, it is a bend or a slight turn. */
  static final double SLIGHT = 50;

  /** From this many on, it leads back. */
  static final double SHARP = 135;

  /** Roads this far apart are not mistaken for each other. */
  private static final double DISTINCT = 35;

  /** Returns the junction between two slices of a route. */
  static RouteJunction between(MapReader map, EdgeSlice before, EdgeSlice after)
      throws IOException {
    double arrival = bearing(before.edge(), !before.arc().backward()) + 180;
    Branch in = null;
    Branch out = null;
    List<Branch> others = new ArrayList<>(2);
    for (Arm arm : map.arms(before.arc().head())) {
      double bearing = bearing(arm.edge(), arm.backward());
      Branch branch = new Branch(arm, bearing, Globe.turn(arrival, bearing));
      boolean isIn =
          in == null
              && arm.backward() != before.arc().backward()
              && arm.edge().isSame(before.edge());
      boolean isOut =
          out == null
              && arm.backward() == after.arc().backward()
              && arm.edge().isSame(after.edge());
      in = isIn ? branch : in;
      out = isOut ? branch : out;
      if (!isIn && !isOut) {
        others.add(branch);
      }
    }
    if (in == null || out == null) {
      throw new IndexOutOfBoundsException("a route's road is not at its junction");
    }
    return new RouteJunction(in, out, others);
  }

  /** Returns the bearing of travel on arrival. */
  public double bearingBefore() {
    return (in.bearing() + 180) % 360;
  }

  @SuppressWarnings("ReferenceEquality")
  public boolean isUTurn() {
    return in == out;
  }

  /** Tells whether someone who is told nothing will go the right way. */
  boolean isObvious() {
    for (Branch other : others) {
      if (other.arm().allowed() ? mayBeTakenFor(other) : makesItATurn(other)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the open road that lies nearest to the route's in direction, or null. */
  @Nullable Branch rival() {
    Branch rival = null;
    for (Branch other : others) {
      if (other.arm().allowed()
          && !isLesser(other)
          && (rival == null || apart(other) < apart(rival))) {
        rival = other;
      }
    }
    return rival;
  }

  /** Tells whether the road divides into like branches ahead. */
  boolean isFork() {
    Branch rival = rival();
    return rival != null
        && out.bend() <= SLIGHT
        && rival.bend() <= SLIGHT
        && (out.is(Way.Flag.LINK) == rival.is(Way.Flag.LINK)
            || in.is(Way.Flag.LINK)
            || !out.is(Way.Flag.LINK))
        && (Math.abs(out.rank() - rival.rank()) <= 1 || in.is(Way.Flag.LINK))
        // Beside a road that runs straight on, one that bears well off is a turning.
        && (apart(rival) <= DISTINCT || Math.min(out.bend(), rival.bend()) > DISTINCT / 3);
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
    if (in.is(Way.Flag.LINK)
        && !out.is(Way.Flag.LINK)
        && out.isHighway()
        && out.isOneWay()
        && out.bend() <= SLIGHT) {
      for (Branch other : others) {
        if (other.arm().inbound()
            && other.isHighway()
            && !other.is(Way.Flag.LINK)
            && other.bend() > 180 - SLIGHT - DISTINCT) {
          return other;
        }
      }
    }
    return null;
  }

  /** Tells whether the route lies between two open roads, both ahead. */
  boolean takesTheMiddle() {
    boolean left = false;
    boolean right = false;
    for (Branch other : others) {
      if (other.arm().allowed() && other.bend() <= SLIGHT && !isLesser(other)) {
        left |= other.angle() < out.angle();
        right |= other.angle() > out.angle();
      }
    }
    return left && right;
  }

  private boolean mayBeTakenFor(Branch other) {
    boolean keepsToRoad = out.continues(in) && !other.continues(in);
    if (isLesser(other)) {
      return out.bend() > SLIGHT
          && !out.continues(in)
          && (out.rank() != in.rank() || out.bend() > SHARP);
    }
    if (out.is(Way.Flag.LINK) && !in.is(Way.Flag.LINK) && !other.is(Way.Flag.LINK)) {
      return other.bend() < SHARP || out.bend() > SLIGHT;
    }
    if (out.isMinor() && !in.isMinor() && !other.isMinor() && !out.continues(in)) {
      return true; // The main road bends away, and a driveway leads on.
    }
    boolean keepsToPriority =
        Math.min(in.rank(), out.rank()) > other.rank() && !out.is(Way.Flag.LINK);
    boolean passesRamp =
        other.is(Way.Flag.LINK)
            && !out.is(Way.Flag.LINK)
            && !in.is(Way.Flag.LINK)
            && !splitsMotorway(other);
    double margin = other.bend() - out.bend();
    if (keepsToPriority || passesRamp) {
      boolean plain = passesRamp || (out.continues(in) && out.rank() > other.rank() + 1);
      return out.bend() > SLIGHT
          ? margin < 0 || !out.continues(in) || out.bend() > SHARP - DISTINCT
          : !plain && out.bend() > DISTINCT / 2 && margin < DISTINCT / 2;
    }
    if (keepsToRoad && out.rank() >= other.rank()) {
      return out.bend() > SLIGHT
          ? other.bend() < SHARP || margin < DISTINCT
          : margin < DISTINCT / 2;
    }
    boolean leavesRoad =
        (other.continues(in) && !out.continues(in))
            || (Math.min(in.rank(), other.rank()) > out.rank() && !other.is(Way.Flag.LINK));
    return out.bend() > (other.bend() < SHARP ? AHEAD : SLIGHT)
        || margin < DISTINCT
        || (leavesRoad && other.bend() < 2 * DISTINCT);
  }

  /** Where the only way on is a turn into a road that runs across, one still has to be told. */
  private boolean makesItATurn(Branch closed) {
    return out.bend() > SLIGHT
        && !isLesser(closed)
        && (!out.continues(in) || closed.bend() < AHEAD);
  }

  /** A ramp that runs on straighter than the carriageway is easily taken for it. */
  private boolean splitsMotorway(Branch ramp) {
    return out.bend() > ramp.bend() + DISTINCT / 2;
  }

  /** Tells whether a road is plainly none for a traveller on this route. */
  private boolean isLesser(Branch other) {
    return (other.isMinor() && !in.isMinor() && !out.isMinor()) || other.is(Way.Flag.FERRY);
  }

  private double apart(Branch other) {
    return Math.abs(other.angle() - out.angle());
  }

  private static double bearing(Edge edge, boolean backward) {
    return edge.line().bearingFrom(backward ? edge.line().size() - 1 : 0, backward, BEARING_METRES);
  }
}
