package cairn;

import cairn.map.Summary;
import cairn.query.trip.NamedRoad;
import java.util.OptionalDouble;

/** A part of a route that follows roads of one name. */
public final class Leg {
  private final Summary summary;
  private final NamedRoad road;

  Leg(Summary summary, NamedRoad road) {
    this.summary = summary;
    this.road = road;
  }

  /** Returns the roads' name, or else their number; empty if they have neither. */
  public String name() {
    return road.name();
  }

  /** Tells whether it is a ferry crossing. */
  public boolean ferry() {
    return road.ferry();
  }

  /** Returns its length. */
  public double metres() {
    return road.centimetres() / 100.0;
  }

  /** Returns how long it takes, if the map knows speeds. */
  public OptionalDouble seconds() {
    return summary.seconds(road.centiseconds());
  }
}
