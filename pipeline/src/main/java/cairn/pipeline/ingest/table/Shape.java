package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import cairn.io.Limits;
import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.linemerge.LineMerger;

/**
 * The coordinates in a row.
 *
 * @param line its points, if it has any and they could be degrees
 * @param projected whether it has some that cannot be
 */
record Shape(@Nullable Line line, boolean projected) implements Serializable {
  static final Shape NONE = new Shape(null, false);
  private static final Shape PROJECTED = new Shape(null, true);
  private static final Pattern EXTENDED = Pattern.compile("(?is)SRID=(\\d{1,9});(.*)");

  /** Reads one column of geometry, or else pairs of columns with x and y. */
  static Shape read(Fields row, List<String> columns, boolean point, boolean anySrid) {
    if (columns.size() == 1) {
      return ofGeometry(row, columns.get(0), point, anySrid);
    }
    return of(
        IntStream.range(0, columns.size() / 2)
            .mapToObj(
                i ->
                    new Coordinate(
                        row.number(columns.get(2 * i)).doubleValue(),
                        row.number(columns.get(2 * i + 1)).doubleValue()))
            .toArray(Coordinate[]::new));
  }

  Shape reversed() {
    return line == null ? this : new Shape(line.reversed(), false);
  }

  /** An order that depends on nothing but the points. */
  static int compare(Shape a, Shape b) {
    if (a.line == null || b.line == null) {
      return Boolean.compare(a.line != null, b.line != null);
    }
    int byLatitude = Arrays.compare(a.line.latitude(), b.line.latitude());
    return byLatitude != 0 ? byLatitude : Arrays.compare(a.line.longitude(), b.line.longitude());
  }

  private static Shape ofGeometry(Fields row, String column, boolean point, boolean anySrid) {
    String text = row.text(column);
    if (text.isEmpty()) {
      return NONE;
    }

    try {
      Geometry geometry = parse(text);
      if (geometry.getNumPoints() > Limits.POINTS.most) {
        throw row.origin().fault(Limits.POINTS.passedBy("'" + column + "'"));
      }
      if (point
          ? geometry.getDimension() != 0 || geometry.getNumPoints() > 1
          : geometry.getDimension() != 1) {
        throw unfit(row, column, point);
      }
      // EPSG numbers most systems of latitude and longitude from 4000 to 4999; zero is "not said".
      if (!anySrid && geometry.getSRID() != 0 && geometry.getSRID() / 1000 != 4) {
        return PROJECTED;
      }
      return of(
          (geometry.getNumGeometries() > 1 ? joined(geometry, row, column) : geometry)
              .getCoordinates());
    } catch (ParseException | IllegalArgumentException e) {
      throw unfit(row, column, point);
    }
  }

  private static BadInputException unfit(Fields row, String column, boolean point) {
    String text = row.text(column);
    boolean nested = text.startsWith("[") || text.startsWith("{");
    return row.origin()
        .fault(
            "'%s' must be a %s in WKT or WKB, but is %s%s"
                .formatted(
                    column,
                    point ? "point" : "line",
                    BadInputException.quote(text),
                    nested ? "; GeoArrow and GeoJSON are unsupported" : ""));
  }

  private static Geometry joined(Geometry parts, Fields row, String column) {
    LineMerger merger = new LineMerger();
    merger.add(parts);
    Collection<?> lines = merger.getMergedLineStrings();
    if (lines.size() != 1) {
      throw row.origin().fault("the parts of '" + column + "' do not join into one line");
    }
    return (Geometry) lines.iterator().next();
  }

  private static Geometry parse(String text) throws ParseException {
    if (text.startsWith("0") || text.startsWith("\\x")) {
      return new WKBReader().read(HexFormat.of().parseHex(text.replace("\\x", "")));
    }
    Matcher extended = EXTENDED.matcher(text);
    if (!extended.matches()) {
      return new WKTReader().read(text);
    }
    Geometry geometry = new WKTReader().read(extended.group(2));
    geometry.setSRID(Integer.parseInt(extended.group(1)));
    return geometry;
  }

  private static Shape of(Coordinate[] points) {
    if (!Stream.of(points).allMatch(point -> Math.abs(point.x) <= 180 && Math.abs(point.y) <= 90)) {
      return PROJECTED;
    }
    return points.length == 0
        ? NONE
        : new Shape(
            new Line(
                Stream.of(points).mapToInt(point -> Globe.units(point.y)).toArray(),
                Stream.of(points).mapToInt(point -> Globe.units(point.x)).toArray()),
            false);
  }
}
