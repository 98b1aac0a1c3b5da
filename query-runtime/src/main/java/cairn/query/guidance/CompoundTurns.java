package cairn.query.guidance;

import cairn.map.geo.Globe;
import cairn.map.road.Way;
import cairn.query.guidance.Manoeuvre.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds turns at neighbouring junctions that a driver takes as one. */
final class CompoundTurns {
  /** Two turns so close together are one, across a wide junction. */
  static final double ONE_JUNCTION_METRES = 12;

  /** Across a crossroads that is staggered by no more, a driver steers straight on. */
  private static final double STAGGER_METRES = 7;

  /** The widest middle of a dual carriageway, and the longest lane for turning across it. */
  private static final double MEDIAN_METRES = 45;

  private static final double TURNING_LANE_METRES = 90;

  /** The longest slip lane; and the longest that is not mapped as a link. */
  private static final double SLIP_LANE_METRES = 150;

  private static final double PLAIN_SLIP_LANE_METRES = 50;

  private static final double REVERSED = 150;

  private final Course course;
  private final boolean walking;

  CompoundTurns(Course course, boolean walking) {
    this.course = course;
    this.walking = walking;
  }

  /** Returns the one that starts at the junction before a slice, if one does. */
  @Nullable Manoeuvre at(int i) {
    Manoeuvre joined = uTurn(i);
    joined = joined != null ? joined : slipLane(i);
    return joined != null ? joined : withinJunction(i);
  }

  /** Finds two quick turns to one side that lead onto the other carriageway. */
  private @Nullable Manoeuvre uTurn(int i) {
    Branch from = course.before(i).in();
    boolean lane = true;
    for (int last = i; last < course.end() && isPlain(last) && from.isOneWay(); last++) {
      Branch onto = course.before(last).out();
      double metres = course.metres(i, last);
      boolean sameRoad =
          onto.isSignedAs(from)
              || ((onto.way().label().isEmpty()
                      || from.way().label().isEmpty()
                      || metres <= ONE_JUNCTION_METRES * 2)
                  && onto.rank() == from.rank()
                  && last > i);
      if (metres > (lane ? TURNING_LANE_METRES : MEDIAN_METRES)) {
        break;
      } else if (sameRoad
          && onto.isOneWay()
          && !onto.isLink()
          && Math.abs(angle(i, last)) >= REVERSED) {
        return Manoeuvre.turn(course, i, last, Modifier.UTURN);
      }
      lane &= onto.is(Way.Flag.LINK);
    }
    return null;
  }

  /** Finds a short one-way lane that cuts the corner between two roads. */
  private @Nullable Manoeuvre slipLane(int i) {
    RouteJunction start = course.before(i);
    Branch lane = start.out();
    Branch rival = start.rival();
    if (!lane.isOneWay()
        || rival == null
        || lane.bend() >= RouteJunction.SHARP
        || start.in().isMotorway()) {
      return null;
    }
    double most = lane.isLink() ? SLIP_LANE_METRES : PLAIN_SLIP_LANE_METRES;
    for (int last = i + 1;
        last < course.end() && course.metres(i, last) <= most && isPlain(last);
        last++) {
      RouteJunction end = course.before(last);
      boolean goesOn = lane.isLink() ? end.out().isLink() : end.out().way().id() == lane.way().id();
      if (!goesOn) {
        double angle = angle(i, last);
        boolean toTheRight = angle > 0;
        boolean cutsCorner =
            Math.abs(angle) > RouteJunction.SLIGHT
                && toTheRight == lane.isRightOf(rival)
                && !Modifier.of(angle).opposes(lane.angle());
        boolean endsInSameTurn =
            end.out().angle() * angle > 0
                && end.out().bend() < RouteJunction.SHARP
                && course.metres(i, last) <= PLAIN_SLIP_LANE_METRES
                && lane.bend() <= RouteJunction.SLIGHT;
        boolean joinsRoad = !end.others().isEmpty() && !end.out().isMotorway();
        return cutsCorner && joinsRoad && (end.isObvious() || endsInSameTurn)
            ? Manoeuvre.turn(course, i, last, Modifier.of(angle))
            : null;
      } else if (!end.isObvious()) {
        break;
      }
    }
    return null;
  }

  /** Finds a second turn that comes too soon to be told apart from the first. */
  private @Nullable Manoeuvre withinJunction(int i) {
    Manoeuvre joined = null;
    for (int last = i + 1;
        last < course.end()
            && course.metres(i, last) <= ONE_JUNCTION_METRES
            && isPlain(last)
            && !zigzags(i, last);
        last++) {
      if (!course.before(last).isObvious()) {
        joined = Manoeuvre.turn(course, i, last, Modifier.of(angle(i, last)));
      }
    }
    return joined;
  }

  /** Tells whether the sum of two turns would hide one of them, or point against the first. */
  private boolean zigzags(int first, int last) {
    double before = angle(first, last - 1);
    double both = angle(first, last);
    double after = both - before;
    if (before * after >= 0
        || (Math.abs(both) <= Modifier.STRAIGHT_DEGREES
            && course.metres(first, last) <= STAGGER_METRES)) {
      return false;
    }
    return Math.abs(before) > Modifier.STRAIGHT_DEGREES
        && (Math.abs(after) > RouteJunction.SLIGHT
            || Modifier.of(both).opposes(course.before(first).out().angle()));
  }

  /** Tells whether a junction may be part of a manoeuvre that starts before it. */
  private boolean isPlain(int i) {
    RouteJunction here = course.before(i);
    return !here.isUTurn()
        && !here.out().is(Way.Flag.FERRY)
        && (walking || !Roundabouts.touches(here));
  }

  /** Returns by how many degrees the route turns, from before one junction to after another. */
  private double angle(int first, int last) {
    double sum = course.before(first).out().angle();
    for (int i = first + 1; i <= last; i++) {
      sum += Globe.turn(course.before(i - 1).out().bearing(), course.before(i).out().bearing());
    }
    return sum;
  }
}
