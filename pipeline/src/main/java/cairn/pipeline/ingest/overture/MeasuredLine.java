package cairn.pipeline.ingest.overture;

import cairn.io.BadInputException;
import cairn.io.Limits;
import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/**
 * A segment's line, on which places go by their distance from its start.
 *
 * @param line its points
 * @param metres to each of them
 */
record MeasuredLine(Line line, double[] metres) {
  /**
   * The ellipsoid's squared eccentricity. Overture measures on it, and a sphere would misplace a
   * connector by metres.
   */
  private static final double ECCENTRICITY = 0.00669438;

  static MeasuredLine of(Struct row) {
    Coordinate[] points = points(row);
    Line line =
        new Line(
            Stream.of(points).mapToInt(point -> Globe.units(point.y)).toArray(),
            Stream.of(points).mapToInt(point -> Globe.units(point.x)).toArray());
    double[] metres = new double[points.length];
    for (int i = 1; i < metres.length; i++) {
      double latitude = Math.toRadians((points[i - 1].y + points[i].y) / 2);
      double curve = 1 - ECCENTRICITY * StrictMath.pow(StrictMath.sin(latitude), 2);
      double north =
          ((double) line.latitude()[i] - line.latitude()[i - 1]) * (1 - ECCENTRICITY) / curve;
      double east =
          Globe.east(line.longitude()[i - 1], line.longitude()[i]) * StrictMath.cos(latitude);
      metres[i] =
          metres[i - 1] + Globe.METRES_PER_UNIT * Math.sqrt((north * north + east * east) / curve);
    }
    return new MeasuredLine(line, metres);
  }

  double share(double at) {
    return at == 0 ? 0 : Math.min(1, at / metres[metres.length - 1]);
  }

  /**
   * Returns the metres to a share of the length, or to a point of the line that is within a margin
   * of that.
   */
  double pointNear(double share, double margin) {
    double at = share * metres[metres.length - 1];
    int before = before(at);
    double nearest =
        at - metres[before] <= metres[before + 1] - at ? metres[before] : metres[before + 1];
    return Math.abs(nearest - at) <= margin ? nearest : at;
  }

  Line between(double from, double to) {
    double[] positions =
        DoubleStream.concat(
                DoubleStream.concat(
                    DoubleStream.of(position(from)),
                    IntStream.rangeClosed(before(from), before(to))
                        .filter(i -> metres[i] > from && metres[i] < to)
                        .asDoubleStream()),
                DoubleStream.of(position(to)))
            .toArray();
    return new Line(
        Arrays.stream(positions).mapToInt(at -> (int) Math.rint(line.latitudeAt(at))).toArray(),
        Arrays.stream(positions).mapToInt(at -> (int) line.longitudeAt(at)).toArray());
  }

  private double position(double at) {
    int before = before(at);
    return before
        + (at <= metres[before]
            ? 0
            : Math.min(1, (at - metres[before]) / (metres[before + 1] - metres[before])));
  }

  /** Returns the point that starts the step with a place on it. */
  private int before(double at) {
    int found = Arrays.binarySearch(metres, at);
    return Math.max(0, Math.min(metres.length - 2, found >= 0 ? found : -found - 2));
  }

  private static Coordinate[] points(Struct row) {
    String where = "the 'geometry' of the segment " + BadInputException.quote(row.text("id"));
    Geometry geometry;
    try {
      geometry = new WKBReader().read(row.bytes("geometry"));
    } catch (ParseException | IllegalArgumentException e) {
      throw row.fault(where + " is not WKB");
    }
    if (geometry.getNumPoints() > Limits.POINTS.most) {
      throw row.fault(Limits.POINTS.passedBy(where));
    }
    Coordinate[] points = geometry.getCoordinates();
    if (!geometry.getGeometryType().equals("LineString")
        || points.length < 2
        || !Stream.of(points)
            .allMatch(point -> Math.abs(point.x) <= 180 && Math.abs(point.y) <= 90)) {
      throw row.fault(where + " is not a line in degrees");
    }
    return points;
  }
}
