package cairn;

import cairn.query.trip.SnappedPoint;

/** Where a place meets the roads. */
public final class Waypoint {
  private final Point point;
  private final String name;
  private final double snapMetres;

  Waypoint(Point point, String name, double snapMetres) {
    this.point = point;
    this.name = name;
    this.snapMetres = snapMetres;
  }

  Waypoint(SnappedPoint snapped) {
    this(Point.of(snapped.point()), snapped.road(), snapped.metres());
  }

  /** Returns the point on the road. */
  public Point point() {
    return point;
  }

  /** Returns the road's name, or else its number; empty if it has neither. */
  public String name() {
    return name;
  }

  /** Returns how far it lies from the point that was asked for; zero for a vertex. */
  public double snapMetres() {
    return snapMetres;
  }
}
