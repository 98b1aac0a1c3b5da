package cairn.query.snap;

import cairn.map.geo.Globe;
import cairn.map.road.Arc;

/**
 * The direction of travel at a place.
 *
 * @param degrees clockwise from north
 * @param tolerance by how many degrees a road may differ
 * @param strict whether no other road will do, however far off the nearest such road is
 */
public record Heading(double degrees, double tolerance, boolean strict) {
  private static final double METRES = 5;

  boolean fits(Snap.Anchor at, Arc arc) {
    double bearing = at.edge().line().bearingAt(at.position(), arc.backward(), METRES);
    return Math.abs(Globe.turn(degrees, Math.rint(bearing))) <= tolerance;
  }
}
