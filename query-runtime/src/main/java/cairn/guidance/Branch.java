package cairn.guidance;

import cairn.road.Arm;
import cairn.road.RoadClass;
import cairn.road.Way;

/**
 * A road at a junction of a route.
 *
 * @param arm the road
 * @param bearing in which it leaves, in degrees clockwise from north
 * @param angle the turn into it, from -180 to 180 degrees, positive to the right
 */
public record Branch(Arm arm, double bearing, double angle) {
  Way way() {
    return arm.edge().way();
  }

  /** Returns by how many degrees one turns into it, to either side. */
  double bend() {
    return Math.abs(angle);
  }

  int rank() {
    return way().roadClass().rank;
  }

  boolean is(Way.Flag flag) {
    return way().is(flag);
  }

  boolean isOneWay() {
    return !arm.inbound() || !arm.outbound();
  }

  /** Tells whether it is a motorway or a trunk road, or a ramp of one. */
  boolean isHighway() {
    return rank() >= RoadClass.TRUNK.rank;
  }

  /** Tells whether it is a service road, a track, a path, or a private road with no name. */
  boolean isMinor() {
    RoadClass kind = way().roadClass();
    return (is(Way.Flag.RESTRICTED) && way().label().isEmpty())
        || (rank() <= RoadClass.SERVICE.rank
            && kind != RoadClass.OTHER
            && kind != RoadClass.LIVING_STREET);
  }

  boolean isLink() {
    return is(Way.Flag.LINK);
  }

  boolean isMotorway() {
    return way().roadClass() == RoadClass.MOTORWAY;
  }

  /** Tells whether it is a link that may be a ramp: a one-way one, or any of a motorway. */
  boolean isRamp() {
    return isLink() && (isOneWay() || isMotorway());
  }

  boolean isRightOf(Branch other) {
    return angle > other.angle;
  }

  /** Returns the degrees between this and another road. */
  double apartFrom(Branch other) {
    return Math.abs(angle - other.angle);
  }

  /** Tells whether signs show this to be the same road as another: by a name or a number. */
  boolean isSignedAs(Branch other) {
    Way a = way();
    Way b = other.way();
    if (!a.name().isEmpty() && !b.name().isEmpty()) {
      return a.name().equals(b.name());
    }
    return !a.number().isEmpty() && a.number().equals(b.number());
  }

  /** Tells whether this is the same road as another, which may have no name, or have changed it. */
  boolean continues(Branch other) {
    Way a = way();
    Way b = other.way();
    return is(Way.Flag.LINK) == other.is(Way.Flag.LINK)
        && (isSignedAs(other)
            || (a.id() == b.id() && a.id() != Way.NO_ID)
            || (!a.number().isEmpty() && a.number().equals(b.number())));
  }
}
