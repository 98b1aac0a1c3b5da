package cairn.query.snap;

import cairn.map.Summary;
import cairn.map.geo.Line;
import cairn.map.geo.Probe;
import cairn.map.road.Arc;

/** On which side of a vehicle a place must lie, where its road runs both ways. */
public enum Approach {
  UNRESTRICTED,
  CURB,
  OPPOSITE;

  private static final double BEARING_METRES = 1;

  boolean fits(Summary map, Probe place, Snap.Anchor at, Arc arc) {
    if (at.edge().arcs().stream().allMatch(other -> other.backward() == arc.backward())) {
      return true;
    }
    // At a bend, the right is all that lies clockwise from the road ahead to the road behind.
    Line line = at.edge().line();
    double ahead = line.bearingAt(at.position(), arc.backward(), BEARING_METRES);
    double behind = line.bearingAt(at.position(), !arc.backward(), BEARING_METRES);
    boolean left =
        clockwise(ahead, place.bearingFrom(line, at.position())) > clockwise(ahead, behind);
    return (left == map.drivesOnLeft(at.edge().way())) == (this == CURB);
  }

  private static double clockwise(double from, double to) {
    return (to - from + 360) % 360;
  }
}
