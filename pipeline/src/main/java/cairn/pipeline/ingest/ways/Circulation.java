package cairn.pipeline.ingest.ways;

import cairn.geo.Globe;
import cairn.geo.Line;
import cairn.pipeline.ingest.profile.WayUse;
import cairn.pipeline.model.Diagnostics;
import cairn.road.Way;
import java.io.Serializable;

/**
 * Which way round the input's roundabouts run. That shows the side on which its traffic keeps,
 * which no tag on most roads does.
 *
 * @param clockwise the number of edges that curve to the right
 * @param anticlockwise and to the left
 */
record Circulation(long clockwise, long anticlockwise) implements Serializable {
  static final Circulation NONE = new Circulation(0, 0);

  private static final double LEAST_CURVE_DEGREES = 10;
  private static final int FEWEST_EDGES = 10;

  /** Counts an edge, if it is a curve of a roundabout. */
  Circulation with(WayUse use, Line line) {
    if (!use.way().is(Way.Flag.ROUNDABOUT) || use.forward().isOpen() == use.backward().isOpen()) {
      return this;
    }
    double curve = 0;
    for (int i = 2; i < line.size(); i++) {
      curve +=
          Globe.turn(
              line.part(i - 2, i - 1).bearing(false, 1), line.part(i - 1, i).bearing(false, 1));
    }
    double right = use.forward().isOpen() ? curve : -curve;
    return plus(
        new Circulation(right > LEAST_CURVE_DEGREES ? 1 : 0, right < -LEAST_CURVE_DEGREES ? 1 : 0));
  }

  Circulation plus(Circulation other) {
    return new Circulation(clockwise + other.clockwise, anticlockwise + other.anticlockwise);
  }

  /** Warns if most of them belie the side that the build was given. */
  void check(boolean drivesOnLeft, Diagnostics diagnostics) {
    long against = drivesOnLeft ? anticlockwise : clockwise;
    if (against >= FEWEST_EDGES && against > 2 * (drivesOnLeft ? clockwise : anticlockwise)) {
      diagnostics.warn(
          "most roundabouts run %s, so traffic seems to keep to the %2$s; give --driving-side %2$s"
              .formatted(
                  drivesOnLeft ? "anticlockwise" : "clockwise", drivesOnLeft ? "right" : "left"));
    }
  }
}
