package cairn;

import cairn.geo.Globe;
import cairn.geo.Probe;
import cairn.map.MapReader;
import cairn.snap.Approach;
import cairn.snap.Heading;
import cairn.snap.SnapCandidates;
import cairn.snap.Snapper;
import cairn.traffic.WeightOverrides;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a route starts, stops or ends: a vertex of the input, or a point near a road. Immutable.
 */
public final class Place {
  /** How far a road may differ from a heading that gives no tolerance, and still be a good fit. */
  private static final double GOOD_FIT_DEGREES = 45;

  private final long number;
  private final @Nullable String text;
  private final @Nullable Probe probe;
  private final @Nullable Heading heading;

  /** Not a number where the query's own holds. */
  private final double snapRadius;

  private final Approach approach;
  private final boolean via;

  private Place(long number, @Nullable String text, @Nullable Probe probe) {
    this.number = number;
    this.text = text;
    this.probe = probe;
    heading = null;
    snapRadius = Double.NaN;
    approach = Approach.UNRESTRICTED;
    via = false;
  }

  private Place(
      Place same, @Nullable Heading heading, double snapRadius, Approach approach, boolean via) {
    number = same.number;
    text = same.text;
    probe = same.probe;
    this.heading = heading;
    this.snapRadius = snapRadius;
    this.approach = approach;
    this.via = via;
  }

  /** Names a vertex by the number that it had in the input; in OpenStreetMap, a junction's node. */
  public static Place vertex(long id) {
    return new Place(id, null, null);
  }

  /** Names a vertex by its id as the input spelled it. */
  public static Place vertex(String id) {
    return new Place(0, Objects.requireNonNull(id), null);
  }

  /**
   * Names a point in WGS 84 degrees. A route uses the nearest point on a road.
   *
   * @throws IllegalArgumentException if the point is not on the globe
   */
  public static Place at(double latitude, double longitude) {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
      throw new IllegalArgumentException(
          "a latitude lies within 90 and a longitude within 180 degrees, but this is "
              + latitude
              + ","
              + longitude);
    }
    return new Place(0, null, new Probe(Globe.units(latitude), Globe.units(longitude)));
  }

  /**
   * Says which way a vehicle is moving here, in degrees clockwise from north. The route takes a
   * road that runs that way, if one is within 25 metres of the nearest, and turning round then has
   * its cost.
   */
  public Place withHeading(double degrees) {
    return with(
        new Heading(degrees(degrees, 360, "a heading"), GOOD_FIT_DEGREES, false), snapRadius);
  }

  /**
   * Insists on a road that runs within so many degrees of a heading, up to 1000 metres past the
   * nearest.
   */
  public Place withHeading(double degrees, double tolerance) {
    return with(
        new Heading(
            degrees(degrees, 360, "a heading"), degrees(tolerance, 180, "its tolerance"), true),
        snapRadius);
  }

  /**
   * Says how far from this point to look for a road, in place of {@link
   * RouteOptions#withSnapRadius}. Infinity finds the nearest, wherever it is.
   */
  public Place withSnapRadius(double metres) {
    return with(heading, metres == Double.POSITIVE_INFINITY ? metres : RouteOptions.radius(metres));
  }

  /**
   * On a two-way road, takes the direction that has this point at the vehicle's own kerb, or else
   * across the traffic. A point on the road itself lies on neither side.
   */
  public Place withKerbSide(boolean own) {
    return new Place(this, heading, snapRadius, own ? Approach.CURB : Approach.OPPOSITE, via);
  }

  /**
   * Makes a stop a via point, which the route passes without a word: no stage or step ends there.
   * The first and last places of a trip stay as they are.
   */
  public Place asVia() {
    return new Place(this, heading, snapRadius, approach, true);
  }

  boolean isVia() {
    return via;
  }

  /** Returns the same with no heading and no side. */
  Place inAnyDirection() {
    return heading == null && approach == Approach.UNRESTRICTED
        ? this
        : new Place(this, null, snapRadius, Approach.UNRESTRICTED, via);
  }

  /** Returns the point, or null for a vertex. */
  @Nullable Probe probe() {
    return probe;
  }

  /** Returns the snaps for this place, or null if it is not on the map. */
  @Nullable SnapCandidates locate(
      MapReader map, WeightOverrides overrides, RouteOptions options, SnapCandidates.Role role)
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

  List<Waypoint> nearest(MapReader map, int count, RouteOptions options) throws IOException {
    if (probe == null || count < 1) {
      throw new IllegalArgumentException("nearest roads need a point, and a count of at least 1");
    }
    if (heading != null) {
      Needs.junctions(map, "for a heading");
    }
    return Waypoint.of(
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

  private double radius(RouteOptions options) {
    return Double.isNaN(snapRadius) ? options.snapRadius() : snapRadius;
  }

  private Place with(@Nullable Heading newHeading, double newRadius) {
    return new Place(this, newHeading, newRadius, approach, via);
  }

  private static double degrees(double value, int most, String what) {
    if (!(value >= 0 && value <= most)) {
      throw new IllegalArgumentException(
          what + " must be from 0 to " + most + " degrees, not " + value);
    }
    return value;
  }
}
