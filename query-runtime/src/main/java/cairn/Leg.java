package cairn;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A part of a route that follows roads of one name. */
public final class Leg {
  private final String name;
  private final boolean ferry;
  private final double metres;
  private final OptionalDouble seconds;

  Leg(String name, boolean ferry, double metres, OptionalDouble seconds) {
    this.name = name;
    this.ferry = ferry;
    this.metres = metres;
    this.seconds = seconds;
  }

  /** Returns this and the next as one, or null if they differ. */
  @Nullable Leg joined(Leg next) {
    return name.equals(next.name) && ferry == next.ferry
        ? new Leg(
            name,
            ferry,
            RouteResult.sum(metres, next.metres),
            RouteResult.sum(seconds, next.seconds))
        : null;
  }

  /** Returns the roads' name, or else their number; empty if they have neither. */
  public String name() {
    return name;
  }

  /** Tells whether it is a ferry crossing. */
  public boolean ferry() {
    return ferry;
  }

  /** Returns its length. */
  public double metres() {
    return metres;
  }

  /** Returns how long it takes, if the map knows speeds. */
  public OptionalDouble seconds() {
    return seconds;
  }
}
