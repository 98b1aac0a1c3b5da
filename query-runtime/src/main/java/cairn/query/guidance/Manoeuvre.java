package cairn.query.guidance;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Something to do on a route.
 *
 * @param type what
 * @param modifier to which side, if to any
 * @param first the slice before which it starts
 * @param last the slice before which it ends
 * @param exit which exit of a roundabout it takes, or 0
 */
public record Manoeuvre(Type type, @Nullable Modifier modifier, int first, int last, int exit) {
  /** The kinds of manoeuvre, by OSRM's names. */
  public enum Type {
    DEPART,
    ARRIVE,
    TURN,
    CONTINUE,
    FORK,
    END_OF_ROAD,
    ON_RAMP,
    OFF_RAMP,
    MERGE,
    ROUNDABOUT,
    EXIT_ROUNDABOUT,
    /** Boarding a ferry, or leaving one. */
    NOTIFICATION;

    public final String label = name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** The directions of a manoeuvre, by OSRM's names. */
  public enum Modifier {
    UTURN,
    SHARP_RIGHT,
    RIGHT,
    SLIGHT_RIGHT,
    STRAIGHT,
    SLIGHT_LEFT,
    LEFT,
    SHARP_LEFT;

    static final double STRAIGHT_DEGREES = 20;

    public final String label = name().toLowerCase(Locale.ROOT).replace('_', ' ');

    /** Takes the degrees of a turn, positive to the right. */
    static Modifier of(double angle) {
      double bend = Math.abs(angle);
      if (bend <= RouteJunction.SLIGHT) {
        return bend <= STRAIGHT_DEGREES ? STRAIGHT : slight(angle > 0);
      }
      return bend < RouteJunction.SHARP
          ? (angle > 0 ? RIGHT : LEFT)
          : angle > 0 ? SHARP_RIGHT : SHARP_LEFT;
    }

    static Modifier slight(boolean right) {
      return right ? SLIGHT_RIGHT : SLIGHT_LEFT;
    }

    /** Tells whether this points to one side, and a turn of so many degrees to the other. */
    boolean opposes(double angle) {
      return switch (this) {
        case SHARP_RIGHT, RIGHT, SLIGHT_RIGHT -> angle < -STRAIGHT_DEGREES;
        case SHARP_LEFT, LEFT, SLIGHT_LEFT -> angle > STRAIGHT_DEGREES;
        case STRAIGHT, UTURN -> false;
      };
    }
  }

  /** Returns a turn onto another road, or one to stay on the same. */
  static Manoeuvre turn(Course course, int first, int last, Modifier modifier) {
    boolean stays = course.before(last).out().isSignedAs(course.before(first).in());
    return new Manoeuvre(stays ? Type.CONTINUE : Type.TURN, modifier, first, last, 0);
  }
}
