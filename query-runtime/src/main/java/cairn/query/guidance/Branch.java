package cairn.query.guidance;

import cairn.map.road.RoadClass;
import cairn.map.road.Way;

/**
 * A road at a junction of a route.
 *
 * @param way the road
 * @param bearing in which it leaves, in degrees clockwise from north
 * @param angle the turn into it, from -180 to 180 degrees, positive to the right
 * @param entry whether this traveller may take it
 * @param inbound whether anyone may arrive along it
 */
public record Branch(Way way, double bearing, double angle, Entry entry, boolean inbound) {
  /** Whether a road may be taken from a junction, and if not, why not. */
  public enum Entry {
    ALLOWED,
    /** Other kinds of traffic take it, and only a sign may tell that this one cannot. */
    CLOSED,
    /** A turn restriction forbids it. */
    BANNED,
    /** It is a one-way road that comes in. */
    WRONG_WAY
  }

  /** Tells whether a traveller who is told nothing might take it. */
  boolean looksOpen() {
    return entry == Entry.ALLOWED || entry == Entry.CLOSED;
  }

  /** Returns by how many degrees one turns into it, to either side. */
  double bend() {
    return Math.abs(angle);
  }

  int rank() {
    return way.roadClass().rank;
  }

  boolean is(Way.Flag flag) {
    return way.is(flag);
  }

  boolean isOneWay() {
    return !inbound || entry == Entry.WRONG_WAY;
  }

  /** Tells whether it is a motorway or a trunk road, or a ramp of one. */
  boolean isHighway() {
    return rank() >= RoadClass.TRUNK.rank;
  }

  /** Tells whether it is a service road, a track, a path, or a private road with no name. */
  boolean isMinor() {
    return (is(Way.Flag.RESTRICTED) && way.label().isEmpty()) || !isStreet();
  }

  /** Tells whether it is more than a service road, a track or a path. */
  boolean isStreet() {
    RoadClass kind = way.roadClass();
    return rank() > RoadClass.SERVICE.rank
        || kind == RoadClass.OTHER
        || kind == RoadClass.LIVING_STREET;
  }

  boolean isLink() {
    return is(Way.Flag.LINK);
  }

  boolean isMotorway() {
    return way.roadClass() == RoadClass.MOTORWAY;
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

  boolean isSignedAs(Branch other) {
    return way.isSignedAs(other.way);
  }

  /** Tells whether this is the same road as another, which may have no name, or have changed it. */
  boolean continues(Branch other) {
    Way a = way;
    Way b = other.way();
    return is(Way.Flag.LINK) == other.is(Way.Flag.LINK)
        && (isSignedAs(other)
            || (a.id() == b.id() && a.id() != Way.NO_ID)
            || (!a.number().isEmpty() && a.number().equals(b.number())));
  }
}
