package cairn.map.geo;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Points in a row.
 *
 * @param latitude of each
 * @param longitude of each
 */
public record Line(int[] latitude, int[] longitude) implements Serializable {
  /** Returns the line through some points, given how to read their degrees. */
  public static <T> Line through(
      List<T> points, ToDoubleFunction<T> latitude, ToDoubleFunction<T> longitude) {
    return new Line(
        points.stream().mapToDouble(latitude).mapToInt(Globe::units).toArray(),
        points.stream().mapToDouble(longitude).mapToInt(Globe::units).toArray());
  }

  public int size() {
    return latitude.length;
  }

  /** Returns the distance from the first point to each. */
  public double[] metresUpTo() {
    double[] metres = new double[size()];
    double before = metres.length == 0 ? 0 : Globe.shrink(latitude[0]);
    for (int i = 1; i < metres.length; i++) {
      double shrink = Globe.shrink(latitude[i]);
      metres[i] =
          metres[i - 1]
              + Globe.metres(
                  latitude[i] - latitude[i - 1],
                  Globe.east(longitude[i - 1], longitude[i]),
                  before * shrink);
      before = shrink;
    }
    return metres;
  }

  public double metres() {
    return metresUpTo()[size() - 1];
  }

  public Line reversed() {
    Line back = new Line(new int[size()], new int[size()]);
    Arrays.setAll(back.latitude, i -> latitude[size() - 1 - i]);
    Arrays.setAll(back.longitude, i -> longitude[size() - 1 - i]);
    return back;
  }

  /** Returns the points from {@code first} to {@code last}, both included. */
  public Line part(int first, int last) {
    return new Line(
        Arrays.copyOfRange(latitude, first, last + 1),
        Arrays.copyOfRange(longitude, first, last + 1));
  }

  /** Returns the stretch between two shares of the line's length. */
  public Line between(double fromShare, double toShare) {
    double[] metres = metresUpTo();
    double[] ends = {position(metres, fromShare), position(metres, toShare)};
    Line stretch =
        part(
            Math.min((int) ends[0], size() - 2),
            Math.max((int) Math.ceil(ends[1]), Math.min((int) ends[0] + 1, size() - 1)));
    for (int end = 0; end <= 1; end++) {
      stretch.latitude[end * (stretch.size() - 1)] = (int) Math.rint(latitudeAt(ends[end]));
      stretch.longitude[end * (stretch.size() - 1)] = (int) longitudeAt(ends[end]);
    }
    return stretch;
  }

  private static double position(double[] metres, double share) {
    double wanted = share * metres[metres.length - 1];
    for (int i = 1; i < metres.length; i++) {
      if (metres[i] > wanted) {
        return i - (metres[i] - wanted) / (metres[i] - metres[i - 1]);
      }
    }
    return metres.length - 1;
  }

  /** Returns the latitude at a position: a point's number, plus a share of the way to the next. */
  public double latitudeAt(double position) {
    int i = (int) position;
    return i == position
        ? latitude[i]
        : latitude[i] + (position - i) * (latitude[i + 1] - latitude[i]);
  }

  /** Returns the longitude at a position. */
  public double longitudeAt(double position) {
    int i = (int) position;
    long step =
        i == position ? 0 : Math.round((position - i) * Globe.east(longitude[i], longitude[i + 1]));
    return Globe.east(0, longitude[i] + step);
  }

  /** Returns the share of the line's length that lies before a position. */
  public double shareBefore(double position) {
    int i = (int) position;
    if (i == size() - 1) {
      return 1;
    }
    double[] metres = metresUpTo();
    double before = metres[i] + (position - i) * (metres[i + 1] - metres[i]);
    return before == 0 ? 0 : before / metres[size() - 1];
  }

  /**
   * Returns the degrees clockwise from north in which the line leaves its start, or its end:
   * towards its first point that is at least so far off, or else its last.
   */
  public double bearing(boolean fromEnd, double metres) {
    int from = fromEnd ? size() - 1 : 0;
    double shrink = Globe.shrink(latitude[from]);
    double reach = metres / Globe.METRES_PER_UNIT;
    double north = 0;
    double east = 0;
    for (int step = 1; step < size() && north * north + east * east < reach * reach; step++) {
      int to = fromEnd ? from - step : step;
      north = (double) latitude[to] - latitude[from];
      east = Globe.east(longitude[from], longitude[to]) * shrink;
    }
    double degrees = StrictMath.atan2(east, north) * 180 / Math.PI;
    return degrees < 0 ? degrees + 360 : degrees;
  }

  /**
   * Returns the degrees clockwise from north from a position to the point so many metres on, or
   * back, along the line; or to the line's end, if that is nearer.
   */
  public double bearingFrom(double position, boolean backward, double metres) {
    double shrink = Math.cos(latitude[(int) position] * Math.PI / Globe.HALF_TURN);
    double fromNorth = latitudeAt(position);
    long fromEast = (long) longitudeAt(position);
    double left = metres / Globe.METRES_PER_UNIT;
    double north = 0;
    double east = 0;
    for (int i = backward ? (int) Math.ceil(position) - 1 : (int) position + 1;
        i >= 0 && i < size() && left > 0;
        i += backward ? -1 : 1) {
      double stepNorth = latitude[i] - fromNorth - north;
      double stepEast = Globe.east(fromEast, longitude[i]) * shrink - east;
      double step = Math.sqrt(stepNorth * stepNorth + stepEast * stepEast);
      double share = step > left ? left / step : 1;
      north += share * stepNorth;
      east += share * stepEast;
      left -= step;
    }
    return (Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
  }

  /**
   * Returns the bearing of travel at a position: over so many metres ahead, or at the end, behind.
   */
  public double bearingAt(double position, boolean backward, double metres) {
    return position == (backward ? 0 : size() - 1)
        ? (bearingFrom(position, !backward, metres) + 180) % 360
        : bearingFrom(position, backward, metres);
  }

  /** Tells whether any part of the line lies in a box. */
  public boolean touches(Box box) {
    for (int i = 0; i + 1 < size(); i++) {
      if (part(i, i + 1).box().intersects(box) && !passesBy(i, box)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether all corners of a box lie to one side of the step from a point to the next. */
  private boolean passesBy(int i, Box box) {
    double north = (double) latitude[i + 1] - latitude[i];
    double east = Globe.east(longitude[i], longitude[i + 1]);
    double centre = Globe.east(longitude[i], box.west() + box.width() / 2);
    double offset =
        north * centre - east * ((box.south() + (double) box.north()) / 2 - latitude[i]);
    return 2 * Math.abs(offset)
        > Math.abs(north) * (box.width() + 1)
            + Math.abs(east) * ((double) box.north() - box.south());
  }

  public Box box() {
    Box box = Box.EMPTY;
    for (int i = 0; i < size(); i++) {
      box = box.union(new Box(latitude[i], latitude[i], longitude[i], 0));
    }
    return box;
  }
}
