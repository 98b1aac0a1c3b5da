package cairn;

import cairn.map.Summary;
import cairn.map.road.Way;
import cairn.query.guidance.Instruction;
import cairn.query.guidance.Manoeuvre;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A manoeuvre, and the way from there to the next. Types and modifiers are OSRM's, and later
 * versions may add some.
 */
public final class Step {
  private final Summary summary;
  private final Instruction told;
  private final List<Intersection> intersections;

  Step(Summary summary, Instruction told) {
    this.summary = summary;
    this.told = told;
    intersections = Route.each(told.junctions(), Intersection::new);
  }

  /** Returns an English sentence, such as "Turn left onto High Street". */
  public String instruction() {
    return told.sentence();
  }

  /**
   * Returns "depart", "turn", "continue", "fork", "end of road", "on ramp", "off ramp", "merge",
   * "roundabout", "exit roundabout", "notification" (onto a ferry, or off it) or "arrive".
   */
  public String type() {
    return told.manoeuvre().type().label;
  }

  /**
   * Returns "straight", "uturn", or "left" or "right", perhaps after "slight " or "sharp ". On
   * arrival it is the side that the place lies on. It is empty on departure, and for a place on the
   * road.
   */
  public String modifier() {
    Manoeuvre.Modifier modifier = told.manoeuvre().modifier();
    return modifier == null ? "" : modifier.label;
  }

  /** Returns which exit of a roundabout to take, from 1; or 0. */
  public int roundaboutExit() {
    return told.manoeuvre().exit();
  }

  /**
   * Returns the name of the road that it leads onto. Like the other texts, it is empty if there is
   * none.
   */
  public String name() {
    return told.signs().onto().name();
  }

  /** Returns that road's number, such as "A 1". */
  public String ref() {
    return told.signs().onto().number();
  }

  /** Returns where signs say that it leads, such as "A 1: Hamburg, Bremen". */
  public String destinations() {
    return told.signs().destinations();
  }

  /** Returns the number that signs give a motorway's exit. */
  public String exits() {
    return told.signs().exit();
  }

  /** Returns the side on which traffic keeps here: "left" or "right". */
  public String drivingSide() {
    return told.drivesOnLeft() ? "left" : "right";
  }

  /** Tells whether it is a ferry crossing. */
  public boolean ferry() {
    return told.signs().onto().is(Way.Flag.FERRY);
  }

  /**
   * Returns the place of the manoeuvre, with its bearings, and then each junction up to the next.
   */
  public List<Intersection> intersections() {
    return intersections;
  }

  /** Returns the line from this manoeuvre to the next. */
  public List<Point> points() {
    return Point.along(told.line());
  }

  /** Returns the distance to the next manoeuvre. */
  public double metres() {
    return told.totals().metres();
  }

  /** Returns the time to the next manoeuvre, this one included, if the map knows speeds. */
  public OptionalDouble seconds() {
    return summary.seconds(told.totals().centiseconds());
  }

  /** Returns its share of the route's {@link Route#weight}. */
  public double weight() {
    return summary.unscaled(told.totals().weight());
  }
}
