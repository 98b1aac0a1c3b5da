package cairn;

import cairn.query.trip.Diagnosis;

/** Why no route leads from one place of a trip to the next. See {@link CairnMap#explain}. */
public final class Obstacle {
  /** What is in the way. Later versions may add kinds. */
  public enum Kind {
    /** No road of the map joins the places, in either direction. */
    ISLAND,
    /** Roads lead only the other way. */
    ONE_WAY,
    /** Each way there takes a road that {@link Traffic} closes. */
    CLOSURE,
    /** Each open way there has a limit that the vehicle exceeds. */
    SIZE_LIMIT,
    /** A heading, a side of the road, or the direction in which a stop is reached. */
    DIRECTION,
    /** The searches for a reason were cancelled, or too large. */
    UNKNOWN
  }

  private final Kind kind;
  private final String description;

  Obstacle(Diagnosis.Finding finding) {
    kind = Kind.valueOf(finding.cause().name());
    description = finding.description();
  }

  /** Returns what is in the way. */
  public Kind kind() {
    return kind;
  }

  /** Returns an English clause, in lower case. It may hold the name of a road. */
  public String description() {
    return description;
  }
}
