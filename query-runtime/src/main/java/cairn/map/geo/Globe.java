package cairn.map.geo;

/** The Earth as a sphere. Longitudes wrap at 180 degrees. */
public final class Globe {
  public static final int UNITS_PER_DEGREE = 10_000_000;
  public static final int HALF_TURN = 180 * UNITS_PER_DEGREE;

  private static final double RADIUS_METRES = 6_371_000;
  private static final double RADIANS_PER_UNIT = Math.PI / HALF_TURN;

  /** Below this, two terms of a series give every bit of a sine or its inverse, and far sooner. */
  private static final double SMALL_ANGLE = 1e-4;

  public static final double METRES_PER_UNIT = RADIUS_METRES * RADIANS_PER_UNIT;

  private Globe() {}

  public static int units(double degrees) {
    return (int) Math.round(degrees * UNITS_PER_DEGREE);
  }

  /** Returns how far east the second longitude lies from the first, the short way round. */
  public static int east(long from, long to) {
    long step = to - from;
    if (Math.abs(step) <= HALF_TURN) {
      return (int) step;
    }
    return (int) (Math.floorMod(step + HALF_TURN, 2L * HALF_TURN) - HALF_TURN);
  }

  /**
   * Returns the turn from one bearing to another, from -180 to 180 degrees, positive to the right.
   */
  public static double turn(double from, double to) {
    return to - from - 360 * Math.rint((to - from) / 360);
  }

  /** Returns how much shorter a unit of longitude is here than at the equator. */
  public static double shrink(int latitude) {
    return StrictMath.cos(latitude * RADIANS_PER_UNIT);
  }

  /** Returns the great-circle distance. Strict arithmetic keeps maps the same on every machine. */
  public static double metres(int latitude1, int longitude1, int latitude2, int longitude2) {
    return metres(
        latitude2 - latitude1, east(longitude1, longitude2), shrink(latitude1) * shrink(latitude2));
  }

  /** The same for a step north and east, given the product of its ends' {@link #shrink}. */
  static double metres(int northStep, int eastStep, double shrinks) {
    double north = sine(northStep * RADIANS_PER_UNIT / 2);
    double east = sine(eastStep * RADIANS_PER_UNIT / 2);
    double chord = Math.sqrt(Math.min(1, north * north + shrinks * east * east));
    return 2
        * RADIUS_METRES
        * (chord < SMALL_ANGLE ? chord + chord * chord * chord / 6 : StrictMath.asin(chord));
  }

  private static double sine(double angle) {
    return Math.abs(angle) < SMALL_ANGLE
        ? angle - angle * angle * angle / 6
        : StrictMath.sin(angle);
  }
}
