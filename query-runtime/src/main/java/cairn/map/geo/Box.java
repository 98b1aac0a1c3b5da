package cairn.map.geo;

import java.io.Serializable;

/**
 * A range of latitudes and of longitudes, which may span the meridian of 180 degrees.
 *
 * @param south the least latitude
 * @param north the greatest; less than {@code south} in an empty box
 * @param west the longitude of the western edge
 * @param width how far east it reaches from there
 */
public record Box(int south, int north, int west, long width) implements Serializable {
  public static final Box EMPTY = new Box(0, -1, 0, 0);

  private static final long TURN = 2L * Globe.HALF_TURN;

  public boolean isEmpty() {
    return north < south;
  }

  /** Returns the narrowest box that holds both. */
  public Box union(Box other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    long fromHere = Math.max(width, eastOfEdge(other.west) + other.width);
    long fromThere = Math.max(other.width, other.eastOfEdge(west) + width);
    return new Box(
        Math.min(south, other.south),
        Math.max(north, other.north),
        fromHere <= fromThere ? west : other.west,
        Math.min(TURN, Math.min(fromHere, fromThere)));
  }

  /** Returns a box that holds every line between two of these points, the short way round. */
  public Box hull() {
    return width < Globe.HALF_TURN ? this : new Box(south, north, west, TURN);
  }

  public boolean intersects(Box other) {
    return !isEmpty()
        && !other.isEmpty()
        && south <= other.north
        && other.south <= north
        && (eastOfEdge(other.west) <= width || other.eastOfEdge(west) <= other.width);
  }

  /** Returns how far a latitude lies outside the box. */
  long latitudeGap(int latitude) {
    return Math.max(0, Math.max((long) south - latitude, (long) latitude - north));
  }

  /** Returns how far a longitude lies outside the box, the short way round. */
  long longitudeGap(int longitude) {
    long east = eastOfEdge(longitude);
    return Math.max(0, Math.min(east - width, TURN - east));
  }

  private long eastOfEdge(int longitude) {
    long east = (long) longitude - west;
    return east >= 0 && east < TURN
        ? east
        : east < 0 && east >= -TURN ? east + TURN : Math.floorMod(east, TURN);
  }
}
