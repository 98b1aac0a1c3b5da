package cairn.osrm;

import cairn.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Google's encoded polylines: zigzag steps of latitude and longitude, five bits to a character. */
final class Polyline {
  private static final int OFFSET = 63;
  private static final int MORE = 32;

  /** How many pixels wide a simplified line can be drawn, before a corner is seen to be cut. */
  private static final double PIXELS = 2000;

  private Polyline() {}

  static String encode(List<Point> points, double scale) {
    StringBuilder text = new StringBuilder(6 * points.size());
    long north = 0;
    long east = 0;
    for (Point point : points) {
      north += append(text, Math.round(point.latitude() * scale) - north);
      east += append(text, Math.round(point.longitude() * scale) - east);
    }
    return text.toString();
  }

  static List<Point> decode(String text, double scale) throws Refusal {
    List<Point> points = new ArrayList<>();
    long[] at = new long[2];
    int axis = 0;
    long bits = 0;
    int shift = 0;
    for (int i = 0; i < text.length(); i++) {
      int chunk = text.charAt(i) - OFFSET;
      if (chunk < 0 || chunk >= 2 * MORE || shift > 30) {
        throw new Refusal("InvalidQuery", "The polyline is malformed at character " + i + ".");
      }
      bits |= (long) (chunk % MORE) << shift;
      shift += 5;
      if (chunk < MORE) {
        at[axis] += (bits >> 1) ^ -(bits & 1);
        if (axis == 1) {
          points.add(new Point(at[0] / scale, at[1] / scale));
        }
        axis ^= 1;
        bits = 0;
        shift = 0;
      }
    }
    if (shift > 0 || axis > 0) {
      throw new Refusal("InvalidQuery", "The polyline is cut short.");
    }
    return points;
  }

  /** Returns the degrees of latitude that a pixel spans, with a whole line on one screen. */
  static double pixel(List<Point> points) {
    double extent = 0;
    for (double[] axis : plane(points)) {
      for (double offset : axis) {
        extent = Math.max(extent, Math.abs(offset));
      }
    }
    return extent / PIXELS;
  }

  /** Drops the points that lie within a tolerance of the rest, after Douglas and Peucker. */
  static List<Point> simplify(List<Point> points, double tolerance) {
    double[][] plane = plane(points);
    List<Point> kept = new ArrayList<>(Collections.singletonList(points.get(0)));
    Deque<Integer> ends = new ArrayDeque<>(Collections.singletonList(points.size() - 1));
    for (int first = 0; !ends.isEmpty(); ) {
      int farthest = farthest(plane[0], plane[1], first, ends.element(), tolerance);
      if (farthest < 0) {
        first = ends.pop();
        kept.add(points.get(first));
      } else {
        ends.push(farthest);
      }
    }
    return kept;
  }

  /** Returns how far east of the first each point lies, and how far north. */
  private static double[][] plane(List<Point> points) {
    double[][] plane = new double[2][points.size()];
    Point start = points.get(0);
    double shrink = Math.cos(Math.toRadians(start.latitude()));
    for (int i = 0; i < points.size(); i++) {
      double east = points.get(i).longitude() - start.longitude();
      plane[0][i] = (east - 360 * Math.rint(east / 360)) * shrink;
      plane[1][i] = points.get(i).latitude() - start.latitude();
    }
    return plane;
  }

  /**
   * Returns the point between two that is farthest from their chord, or -1 if all are within a
   * tolerance.
   */
  private static int farthest(double[] x, double[] y, int first, int last, double tolerance) {
    double dx = x[last] - x[first];
    double dy = y[last] - y[first];
    double square = Math.max(dx * dx + dy * dy, Double.MIN_NORMAL);
    double most = tolerance * tolerance;
    int farthest = -1;
    for (int i = first + 1; i < last; i++) {
      double along = ((x[i] - x[first]) * dx + (y[i] - y[first]) * dy) / square;
      double share = along < 0 ? 0 : along > 1 ? 1 : along;
      double offX = x[i] - x[first] - share * dx;
      double offY = y[i] - y[first] - share * dy;
      if (offX * offX + offY * offY > most) {
        most = offX * offX + offY * offY;
        farthest = i;
      }
    }
    return farthest;
  }

  private static long append(StringBuilder text, long step) {
    long bits = (step << 1) ^ (step >> 63);
    for (; bits >= MORE; bits >>= 5) {
      text.append((char) (OFFSET + MORE + bits % MORE));
    }
    text.append((char) (OFFSET + bits));
    return step;
  }
}
