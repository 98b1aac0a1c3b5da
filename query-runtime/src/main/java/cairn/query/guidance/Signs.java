package cairn.query.guidance;

import cairn.map.road.Way;
import cairn.query.snap.EdgeSlice;

/**
 * What a driver reads at a manoeuvre, and on the way to the next. A text is empty if there is none.
 *
 * @param onto the road that it leads onto
 * @param destinations where signs say that it leads
 * @param exit the number of a motorway's exit
 */
public record Signs(Way onto, String destinations, String exit) {
  /** So much road with no name is passed over for the name beyond it. */
  private static final double NAMELESS_METRES = 50;

  /** More is, if it is a small share of the step, up to a limit. */
  private static final double NAMELESS_SHARE = 0.2;

  private static final double MOST_NAMELESS_METRES = 400;

  /** Takes the first slice of the next manoeuvre. */
  static Signs at(Course course, Manoeuvre manoeuvre, int until) {
    Way onto = onto(course, manoeuvre, until);
    return manoeuvre.first() == 0
        ? new Signs(onto, "", "")
        : new Signs(
            onto, destinations(course, manoeuvre, until), exit(course.before(manoeuvre.first())));
  }

  /** Passes over a ramp or a stub with no name, and the few metres across another carriageway. */
  private static Way onto(Course course, Manoeuvre manoeuvre, int until) {
    double share = NAMELESS_SHARE * course.metres(manoeuvre.last(), until);
    double most = Math.max(NAMELESS_METRES, Math.min(MOST_NAMELESS_METRES, share));
    double metres = 0;
    for (int i = manoeuvre.last(); i < until && metres <= most; i++) {
      Way way = course.way(i);
      metres += way.is(Way.Flag.LINK) && way.label().isEmpty() ? 0 : course.metres(i, i + 1);
      boolean crossing =
          manoeuvre.last() > 0 && metres <= CompoundTurns.ONE_JUNCTION_METRES && i + 1 < until;
      if (!way.label().isEmpty() && !crossing) {
        return way;
      }
    }
    return course.way(manoeuvre.last());
  }

  /** A sign stands where a road is entered; on a ramp, it may be mapped only further on. */
  private static String destinations(Course course, Manoeuvre manoeuvre, int until) {
    for (int i = manoeuvre.exit() > 0 ? manoeuvre.last() : manoeuvre.first(); i < until; i++) {
      EdgeSlice slice = course.slices().get(i);
      Way way = slice.edge().way();
      String signed = slice.arc().backward() ? way.destinationBack() : way.destinationAhead();
      if (!signed.isEmpty() || (i >= manoeuvre.last() && !way.is(Way.Flag.LINK))) {
        return signed.replace("; ", ", ").replace(";", ", ");
      }
    }
    return "";
  }

  /**
   * Both branches of a motorway that divides start at its numbered junction. The number is that of
   * the branch which is not the same motorway, nor the main line beside a ramp.
   */
  private static String exit(RouteJunction here) {
    Branch out = here.out();
    Branch rival = here.rival();
    boolean leaves =
        out.isLink() || (rival != null && !rival.isLink() && !out.continues(here.in()));
    return leaves ? out.way().exit() : "";
  }
}
