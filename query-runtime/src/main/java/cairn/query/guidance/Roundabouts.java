package cairn.query.guidance;

import cairn.map.road.RoadClass;
import cairn.map.road.Way;
import cairn.query.guidance.Manoeuvre.Modifier;
import org.jspecify.annotations.Nullable;

/** Counts the exits of roundabouts. */
final class Roundabouts {
  private Roundabouts() {}

  /** Tells whether a route is on a roundabout at a junction, if only to leave it there at once. */
  static boolean touches(RouteJunction here) {
    boolean touches = here.in().is(Way.Flag.ROUNDABOUT) || here.out().is(Way.Flag.ROUNDABOUT);
    for (Branch other : here.others()) {
      touches |= other.is(Way.Flag.ROUNDABOUT) && other.entry() == Branch.Entry.ALLOWED;
    }
    return touches;
  }

  /**
   * Returns the manoeuvre from a junction that touches a roundabout; null if the route starts and
   * ends on it.
   */
  static @Nullable Manoeuvre through(Course route, int first, boolean clockwise) {
    boolean enters = !route.before(first).in().is(Way.Flag.ROUNDABOUT);
    Modifier entry = Modifier.of(route.before(first).out().angle());
    int exits = 0;
    for (int i = first; i < route.end(); i++) {
      RouteJunction here = route.before(i);
      exits += passed(here, clockwise);
      if (!here.out().is(Way.Flag.ROUNDABOUT)) {
        return enters
            ? new Manoeuvre(Manoeuvre.Type.ROUNDABOUT, entry, first, i, exits + 1)
            : new Manoeuvre(
                Manoeuvre.Type.EXIT_ROUNDABOUT, Modifier.of(here.out().angle()), i, i, exits + 1);
      }
    }
    return enters
        ? new Manoeuvre(Manoeuvre.Type.ROUNDABOUT, entry, first, route.end() - 1, 0)
        : null;
  }

  /** Counts the exits that come before the route's own way on. */
  private static int passed(RouteJunction here, boolean clockwise) {
    int passed = 0;
    for (Branch other : here.others()) {
      boolean outside =
          clockwise ? other.angle() < here.out().angle() : other.angle() > here.out().angle();
      boolean circling = here.in().is(Way.Flag.ROUNDABOUT) && here.out().is(Way.Flag.ROUNDABOUT);
      if (other.entry() != Branch.Entry.WRONG_WAY
          && !other.is(Way.Flag.ROUNDABOUT)
          && looksLikeExit(other)
          && (outside || circling)) {
        passed++;
      }
    }
    return passed;
  }

  /**
   * A street counts whoever may use it, and a public service road is built like one. Nobody counts
   * a driveway, a track or a path.
   */
  private static boolean looksLikeExit(Branch road) {
    return road.way().roadClass() == RoadClass.SERVICE
        ? !road.is(Way.Flag.DRIVEWAY) && !road.is(Way.Flag.RESTRICTED)
        : road.isStreet();
  }
}
