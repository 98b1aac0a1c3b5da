package cairn;

import cairn.map.geo.Globe;
import cairn.map.geo.Probe;
import cairn.query.snap.Approach;
import cairn.query.snap.Heading;
import cairn.query.trip.PlaceQuery;
import java.util.Objects;

/**
 * Where a route starts, stops or ends: a vertex of the input, or a point near a road. Immutable.
 */
public final class Place {
  /** How far a road may differ from a heading that gives no tolerance, and still be a good fit. */
  private static final double GOOD_FIT_DEGREES = 45;

  final PlaceQuery query;

  private Place(PlaceQuery query) {
    this.query = query;
  }

  /** Names a vertex by the number that it had in the input; in OpenStreetMap, a junction's node. */
  public static Place vertex(long id) {
    return new Place(new PlaceQuery(id, null, null));
  }

  /** Names a vertex by its id as the input spelled it. */
  public static Place vertex(String id) {
    return new Place(new PlaceQuery(0, Objects.requireNonNull(id), null));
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
    return new Place(
        new PlaceQuery(0, null, new Probe(Globe.units(latitude), Globe.units(longitude))));
  }

  /**
   * Says which way a vehicle is moving here, in degrees clockwise from north. The route takes a
   * road that runs that way, if one is within 25 metres of the nearest, and turning round then has
   * its cost.
   */
  public Place withHeading(double degrees) {
    return new Place(
        query.with(
            new Heading(degrees(degrees, 360, "a heading"), GOOD_FIT_DEGREES, false),
            query.approach()));
  }

  /**
   * Insists on a road that runs within so many degrees of a heading, up to 1000 metres past the
   * nearest.
   */
  public Place withHeading(double degrees, double tolerance) {
    return new Place(
        query.with(
            new Heading(
                degrees(degrees, 360, "a heading"), degrees(tolerance, 180, "its tolerance"), true),
            query.approach()));
  }

  /**
   * Says how far from this point to look for a road, in place of {@link
   * RouteOptions#withSnapRadius}. Infinity finds the nearest, wherever it is.
   */
  public Place withSnapRadius(double metres) {
    return new Place(
        query.withSnapRadius(
            metres == Double.POSITIVE_INFINITY ? metres : RouteOptions.radius(metres)));
  }

  /**
   * On a two-way road, takes the direction that has this point at the vehicle's own kerb, or else
   * across the traffic. A point on the road itself lies on neither side.
   */
  public Place withKerbSide(boolean own) {
    return new Place(query.with(query.heading(), own ? Approach.CURB : Approach.OPPOSITE));
  }

  /**
   * Makes a stop a via point, which the route passes without a word: no stage or step ends there.
   * The first and last places of a trip stay as they are.
   */
  public Place asVia() {
    return new Place(query.asVia());
  }

  private static double degrees(double value, int most, String what) {
    if (!(value >= 0 && value <= most)) {
      throw new IllegalArgumentException(
          what + " must be from 0 to " + most + " degrees, not " + value);
    }
    return value;
  }
}
