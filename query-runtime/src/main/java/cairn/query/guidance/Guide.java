package cairn.query.guidance;

import cairn.map.Summary;
import cairn.map.road.Way;
import cairn.query.guidance.Manoeuvre.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the manoeuvres of a route from one place to the next. */
final class Guide {
  /** So near the end, a driver is looking for the place, and no turn is obvious. */
  private static final double LAST_TURN_METRES = 60;

  private final Course course;
  private final Summary map;
  private final CompoundTurns compound;

  Guide(Course course, Summary map) {
    this.course = course;
    this.map = map;
    compound = new CompoundTurns(course, map.isForWalking());
  }

  /** Returns those between the departure and the arrival. */
  List<Manoeuvre> manoeuvres() {
    List<Manoeuvre> all = new ArrayList<>();
    for (int i = 1; i < course.end(); i++) {
      Manoeuvre next = at(i);
      if (next != null) {
        all.add(next);
        i = next.last();
      }
    }
    return all;
  }

  private @Nullable Manoeuvre at(int i) {
    RouteJunction here = course.before(i);
    if (here.in().is(Way.Flag.FERRY) || here.out().is(Way.Flag.FERRY)) {
      return changesVessel(here)
          ? new Manoeuvre(Manoeuvre.Type.NOTIFICATION, Modifier.of(here.out().angle()), i, i, 0)
          : null;
    }
    if (here.isUTurn()) {
      return Manoeuvre.turn(course, i, i, Modifier.UTURN);
    }
    if (!map.isForWalking() && Roundabouts.touches(here)) {
      return Roundabouts.through(course, i, map.drivesOnLeft(here.in().way()));
    }
    if (here.isObvious() && !isLastTurn(i)) {
      return withoutChoice(i);
    }
    Manoeuvre joined = compound.at(i);
    return joined != null ? joined : single(i);
  }

  private boolean isLastTurn(int i) {
    RouteJunction here = course.before(i);
    return here.out().bend() > RouteJunction.SLIGHT
        && here.others().stream().anyMatch(Branch::looksOpen)
        && course.endsWithin(i, LAST_TURN_METRES);
  }

  /** Even the only way on is told where it joins a motorway, or starts to lead to one. */
  private @Nullable Manoeuvre withoutChoice(int i) {
    RouteJunction here = course.before(i);
    Branch main = here.mergingWith();
    if (main != null) {
      // Traffic that comes from behind on the right is joined by moving right.
      return new Manoeuvre(Manoeuvre.Type.MERGE, Modifier.slight(main.angle() > 0), i, i, 0);
    }
    boolean starts =
        here.out().isLink()
            && here.out().isMotorway()
            && !here.in().isMotorway()
            && !here.in().isLink();
    return starts && leadsToHighway(i)
        ? new Manoeuvre(Manoeuvre.Type.ON_RAMP, here.side(), i, i, 0)
        : null;
  }

  private static boolean changesVessel(RouteJunction here) {
    return here.in().is(Way.Flag.FERRY) != here.out().is(Way.Flag.FERRY)
        || here.isUTurn()
        || (!here.out().continues(here.in())
            && here.others().stream().anyMatch(other -> !other.is(Way.Flag.FERRY)));
  }

  private Manoeuvre single(int i) {
    RouteJunction here = course.before(i);
    Branch out = here.out();
    if (out.isRamp() && !here.in().isLink()) {
      if (here.in().isHighway() && here.in().isOneWay()) {
        return new Manoeuvre(Manoeuvre.Type.OFF_RAMP, here.side(), i, i, 0);
      } else if (leadsToHighway(i)) {
        return new Manoeuvre(Manoeuvre.Type.ON_RAMP, here.side(), i, i, 0);
      }
    }
    if (here.isFork()) {
      return new Manoeuvre(Manoeuvre.Type.FORK, here.side(), i, i, 0);
    } else if (here.isEndOfRoad()) {
      return new Manoeuvre(Manoeuvre.Type.END_OF_ROAD, Modifier.of(out.angle()), i, i, 0);
    }
    // The straighter of two roads that are well apart goes by its own angle, and not by its side.
    Branch rival = here.rival();
    boolean runsOn =
        rival == null || (out.bend() < rival.bend() && out.apartFrom(rival) > RouteJunction.AHEAD);
    Modifier side = runsOn ? Modifier.of(out.angle()) : here.side();
    // The left of two roads that both bear right is kept to, and not turned into.
    return side.opposes(out.angle())
        ? new Manoeuvre(Manoeuvre.Type.FORK, side, i, i, 0)
        : Manoeuvre.turn(course, i, i, side);
  }

  private boolean leadsToHighway(int ramp) {
    for (int i = ramp; i < course.end(); i++) {
      if (!course.before(i).out().is(Way.Flag.LINK)) {
        return course.before(i).out().isHighway()
            && !course.before(i).out().is(Way.Flag.ROUNDABOUT);
      }
    }
    return course.before(ramp).out().isHighway();
  }
}
