package cairn.map.geo;

/** Measures from one point to things near it, on a plane that touches the globe there. */
public final class Probe {
  /** How far a point of a line moves at the most, when it is written with six decimals. */
  public static final double SIX_DECIMALS_METRES = 0.09;

  /** Up to this distance, the plane is good to a few millimetres. */
  private static final double FLAT_METRES = 100;

  private final int latitude;
  private final int longitude;
  private final double eastMetresPerUnit;

  public Probe(int latitude, int longitude) {
    this.latitude = latitude;
    this.longitude = longitude;
    eastMetresPerUnit = Globe.METRES_PER_UNIT * Globe.shrink(latitude);
  }

  /**
   * Returns how far this may lie from the point that it was rounded from. Five decimals are taken
   * to be a polyline's, and anything finer to have six.
   */
  public double roundingMetres() {
    return latitude % 100 == 0 && longitude % 100 == 0
        ? 10 * SIX_DECIMALS_METRES
        : SIX_DECIMALS_METRES;
  }

  /** Returns the distance to a position on a line, along the globe where the plane leaves that. */
  public double groundMetresTo(Line line, double position) {
    double flat = metresTo(line, position);
    return flat < FLAT_METRES
        ? flat
        : Globe.metres(
            latitude,
            longitude,
            (int) Math.rint(line.latitudeAt(position)),
            (int) line.longitudeAt(position));
  }

  public double metresTo(Box box) {
    return box.isEmpty()
        ? Double.POSITIVE_INFINITY
        : norm(
            box.latitudeGap(latitude) * Globe.METRES_PER_UNIT,
            box.longitudeGap(longitude) * eastMetresPerUnit);
  }

  /** Returns the distance to a position on a line. */
  public double metresTo(Line line, double position) {
    return norm(north(line.latitudeAt(position)), east((long) line.longitudeAt(position)));
  }

  /**
   * Returns the distance to the line through some points of two arrays; or anything greater than
   * the reach, if it is. Most steps lie wholly too far north or south, which takes two comparisons
   * to see.
   */
  public double metresTo(int[] latitudes, int[] longitudes, int first, int last, double reach) {
    long band = (long) (Math.min(reach, 1e8) / Globe.METRES_PER_UNIT) + 1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = first; i < last; i++) {
      if (Math.min(latitudes[i], latitudes[i + 1]) <= latitude + band
          && Math.max(latitudes[i], latitudes[i + 1]) >= latitude - band) {
        double x = east(longitudes[i]);
        double y = north(latitudes[i]);
        double dx = Globe.east(longitudes[i], longitudes[i + 1]) * eastMetresPerUnit;
        double dy = north(latitudes[i + 1]) - y;
        double share = nearestShare(x, y, dx, dy);
        double square = (x + share * dx) * (x + share * dx) + (y + share * dy) * (y + share * dy);
        least = square < least ? square : least;
      }
    }
    return Math.sqrt(least);
  }

  /** Returns the degrees clockwise from north in which this lies from a position on a line. */
  public double bearingFrom(Line line, double position) {
    return Math.toDegrees(
            Math.atan2(east((long) line.longitudeAt(position)), north(line.latitudeAt(position))))
        + 180;
  }

  /** Returns the position on a line that is nearest. */
  public double nearestOn(Line line) {
    double nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 1 < line.size(); i++) {
      double x = east(line.longitude()[i]);
      double y = north(line.latitude()[i]);
      double dx = Globe.east(line.longitude()[i], line.longitude()[i + 1]) * eastMetresPerUnit;
      double dy = north(line.latitude()[i + 1]) - y;
      double share = nearestShare(x, y, dx, dy);
      double metres = norm(x + share * dx, y + share * dy);
      if (metres < least) {
        least = metres;
        nearest = i + share;
      }
    }
    // Within a rounding error of a point of the line, it is that point.
    double whole = Math.rint(nearest);
    return metresTo(line, whole) <= least + 1e-6 ? whole : nearest;
  }

  private static double nearestShare(double x, double y, double dx, double dy) {
    double along = -(x * dx + y * dy);
    double square = dx * dx + dy * dy;
    return along <= 0 ? 0 : along >= square ? 1 : along / square;
  }

  private double north(double of) {
    return (of - latitude) * Globe.METRES_PER_UNIT;
  }

  private double east(long of) {
    return Globe.east(longitude, of) * eastMetresPerUnit;
  }

  private static double norm(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
