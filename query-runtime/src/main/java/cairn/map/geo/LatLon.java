package cairn.map.geo;

/**
 * A point, in units of {@link Globe#UNITS_PER_DEGREE}.
 *
 * @param latitude north of the equator
 * @param longitude east of Greenwich
 */
public record LatLon(int latitude, int longitude) {
  /** Takes a position on a line: a point's number, plus a share of the way to the next. */
  public static LatLon on(Line line, double position) {
    return new LatLon((int) Math.rint(line.latitudeAt(position)), (int) line.longitudeAt(position));
  }
}
