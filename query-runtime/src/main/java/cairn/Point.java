package cairn;

import cairn.map.geo.Globe;
import cairn.map.geo.LatLon;
import cairn.query.snap.RouteLine;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;

/**
 * A point on the globe, in WGS 84 degrees.
 *
 * @param latitude from -90 to 90
 * @param longitude from -180 to 180
 */
public record Point(double latitude, double longitude) {
  static Point of(LatLon at) {
    return of(at.latitude(), at.longitude());
  }

  /** Returns a view that makes each point when it is asked for. */
  static List<Point> along(RouteLine line) {
    return line.size() == 0 ? Collections.emptyList() : new OnLine(line);
  }

  private static Point of(int north, int east) {
    return new Point(
        (double) north / Globe.UNITS_PER_DEGREE, (double) east / Globe.UNITS_PER_DEGREE);
  }

  private static final class OnLine extends AbstractList<Point> implements RandomAccess {
    private final RouteLine line;

    OnLine(RouteLine line) {
      this.line = line;
    }

    @Override
    public Point get(int index) {
      if (index >= line.size()) {
        throw new IndexOutOfBoundsException("index " + index + " of " + line.size());
      }
      return of(line.latitude(index), line.longitude(index));
    }

    @Override
    public int size() {
      return line.size();
    }
  }
}
