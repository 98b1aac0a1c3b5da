package cairn.query.guidance;

import cairn.map.road.RoadClass;

/** Judges whether someone who is told nothing at a junction will go the right way. */
final class Obviousness {
  /** Roads this many degrees apart are not mistaken for each other. */
  static final double DISTINCT = 35;

  /** The same, where the signs or the markings show which is the road that one is on. */
  private static final double DISTINCT_WITH_SIGNS = 17;

  /** Past this many degrees, not even a main road merely bends. */
  private static final double MOST_BEND = 100;

  /**
   * Up to this many, a driver may follow the road that bends away, and miss the one that runs on.
   */
  private static final double MOST_LURE = 70;

  private final RouteJunction junction;
  private final Branch in;
  private final Branch out;

  private Obviousness(RouteJunction junction) {
    this.junction = junction;
    in = junction.in();
    out = junction.out();
  }

  static boolean holdsAt(RouteJunction junction) {
    Obviousness judge = new Obviousness(junction);
    for (Branch other : junction.others()) {
      if ((other.looksOpen() && judge.mayBeTakenFor(other))
          || (other.entry() != Branch.Entry.ALLOWED && judge.makesItATurn(other))) {
        return false;
      }
    }
    return true;
  }

  private boolean mayBeTakenFor(Branch other) {
    if (junction.isLesser(other)) {
      return turns() && !plainlyBendsPast(other);
    } else if (out.isLink() && !in.isLink() && !other.isLink()) {
      return other.bend() < RouteJunction.SHARP || turns();
    } else if (out.isMinor() && !in.isMinor() && !other.isMinor() && !out.continues(in)) {
      return true; // The street bends away, and a driveway leads on.
    } else if (passesRamp(other) || keepsToPriority(other)) {
      return mayLeaveMainRoadFor(other);
    } else if (out.continues(in) && !other.continues(in) && out.rank() >= other.rank()) {
      return turns()
          ? other.bend() < RouteJunction.SHARP || margin(other) < DISTINCT
          : margin(other) < DISTINCT_WITH_SIGNS;
    }
    double ahead = other.bend() < RouteJunction.SHARP ? RouteJunction.AHEAD : RouteJunction.SLIGHT;
    return out.bend() > ahead
        || margin(other) < DISTINCT
        || (leavesRoadThatIs(other) && other.bend() < MOST_LURE);
  }

  /** Where the only way on is a turn into a road that runs across, one still has to be told. */
  private boolean makesItATurn(Branch closed) {
    return turns()
        && !junction.isLesser(closed)
        && (!out.continues(in) || closed.bend() < RouteJunction.AHEAD);
  }

  private boolean mayLeaveMainRoadFor(Branch other) {
    if (turns()) {
      return margin(other) < 0 || !out.continues(in) || out.bend() > MOST_BEND;
    }
    boolean plainlyMain = passesRamp(other) || (out.continues(in) && out.rank() > other.rank() + 1);
    return !plainlyMain && out.bend() > DISTINCT_WITH_SIGNS && margin(other) < DISTINCT_WITH_SIGNS;
  }

  /**
   * A ramp that runs on straighter than the carriageway is easily taken for it, and is not merely
   * passed.
   */
  private boolean passesRamp(Branch other) {
    return other.isLink() && !out.isLink() && !in.isLink() && margin(other) >= -DISTINCT_WITH_SIGNS;
  }

  private boolean keepsToPriority(Branch other) {
    return Math.min(in.rank(), out.rank()) > other.rank() && !out.isLink();
  }

  /** Tells whether the road that one is on goes on as the other, by its signs or by its class. */
  private boolean leavesRoadThatIs(Branch other) {
    return (other.continues(in) && !out.continues(in))
        || (Math.min(in.rank(), other.rank()) > out.rank() && !other.isLink());
  }

  /** With no signs, only a main road is told from a lesser one that lies straight ahead. */
  private boolean plainlyBendsPast(Branch lesser) {
    if (!in.way().label().isEmpty() || !out.way().label().isEmpty()) {
      return out.continues(in);
    }
    return (out.continues(in) || (out.rank() == in.rank() && out.bend() < RouteJunction.SHARP))
        && (out.rank() >= RoadClass.TERTIARY.rank || lesser.bend() > RouteJunction.AHEAD);
  }

  private boolean turns() {
    return out.bend() > RouteJunction.SLIGHT;
  }

  /** Returns by how many degrees the route runs straighter than another road. */
  private double margin(Branch other) {
    return other.bend() - out.bend();
  }
}
