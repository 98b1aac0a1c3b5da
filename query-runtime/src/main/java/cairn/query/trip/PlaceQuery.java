package cairn.query.trip;

import cairn.map.MapReader;
import cairn.map.geo.Probe;
import cairn.query.snap.Approach;
import cairn.query.snap.Heading;
import cairn.query.snap.SnapCandidates;
import cairn.query.snap.Snapper;
import cairn.query.traffic.WeightOverrides;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place as it was asked for: a point, or else a vertex by a text or a number.
 *
 * @param number the vertex's id
 * @param text the same, as a text
 * @param probe the point
 * @param heading the direction of travel there
 * @param snapRadius in metres; NaN for that of the trip's options
 * @param approach on which side the place is to lie
 * @param via whether the trip passes it without halting
 */
public record PlaceQuery(
    long number,
    @Nullable String text,
    @Nullable Probe probe,
    @Nullable Heading heading,
    double snapRadius,
    Approach approach,
    boolean via) {

  public PlaceQuery(long number, @Nullable String text, @Nullable Probe probe) {
    this(number, text, probe, null, Double.NaN, Approach.UNRESTRICTED, false);
  }

  public PlaceQuery with(@Nullable Heading newHeading, Approach newApproach) {
    return new PlaceQuery(number, text, probe, newHeading, snapRadius, newApproach, via);
  }

  public PlaceQuery withSnapRadius(double metres) {
    return new PlaceQuery(number, text, probe, heading, metres, approach, via);
  }

  public PlaceQuery asVia() {
    return new PlaceQuery(number, text, probe, heading, snapRadius, approach, true);
  }

  PlaceQuery inAnyDirection() {
    return with(null, Approach.UNRESTRICTED);
  }

  /** Returns the snaps for this place, or null if it is not on the map. */
  @Nullable SnapCandidates locate(
      MapReader map, WeightOverrides overrides, TripOptions options, SnapCandidates.Role role)
      throws IOException {
    if (heading != null) {
      Needs.junctions(map, "for a heading");
    }
    if (approach != Approach.UNRESTRICTED) {
      Needs.junctions(map, "for a side of the road");
    }
    SnapCandidates snaps = new SnapCandidates(map, overrides, role);
    boolean found =
        probe != null
            ? snaps.near(probe, radius(options), heading, approach)
            : snaps.at(
                text == null ? map.idIndex().find(number) : map.idIndex().find(text), heading);
    return found ? snaps : null;
  }

  public List<SnappedPoint> nearest(MapReader map, int count, TripOptions options)
      throws IOException {
    if (probe == null || count < 1) {
      throw new IllegalArgumentException("nearest roads need a point, and a count of at least 1");
    }
    if (heading != null) {
      Needs.junctions(map, "for a heading");
    }
    return SnappedPoint.of(
        map,
        this,
        Snapper.several(
            map,
            probe,
            radius(options),
            heading,
            options.strictly().strategy(map).overrides(),
            count),
        count);
  }

  private double radius(TripOptions options) {
    return Double.isNaN(snapRadius) ? options.snapRadius : snapRadius;
  }
}
