package cairn.io.isochrone;

import cairn.CairnMap;
import cairn.MapInfo;
import cairn.Place;
import cairn.Point;
import cairn.Reach;
import cairn.Route;
import cairn.RouteOptions;
import cairn.map.geo.Globe;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * Polygons around what is within some limits of one place. The roads are drawn on a raster and
 * closed, in the morphologist's sense: narrow gaps between them are filled, and bays and large
 * holes stay open.
 */
public final class Isochrones {
  public static final int MOST_LIMITS = 20;

  /** Gaps of twice this are filled. */
  private static final double CLOSING_METRES = 80;

  private static final double MARGIN_METRES = 25;
  private static final double LARGE_HOLE_SQUARE_METRES = 150_000;
  private static final double LEAST_PIXEL_METRES = 5;
  private static final double PIXEL_METRES = 20;
  private static final double TOLERANCE_PIXELS = 0.6;
  private static final int USUAL_PIXELS = 500;
  private static final int MOST_PIXELS = 8000;
  private static final double METRES_PER_DEGREE = Globe.METRES_PER_UNIT * Globe.UNITS_PER_DEGREE;
  private static final PrecisionModel SIX_DECIMALS = new PrecisionModel(1e6);
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final List<Double> limits;
  private final boolean reverse;
  private final Map<Double, Geometry> polygons = new TreeMap<>();
  private Route.Status status = Route.Status.OK;
  private double snapMetres;

  /** Takes whether the trips lead to the place, and not from it. */
  public Isochrones(
      CairnMap map, Place place, List<Double> limits, boolean reverse, RouteOptions options)
      throws IOException {
    if (limits.isEmpty() || limits.size() > MOST_LIMITS) {
      throw new IllegalArgumentException(
          "there must be from 1 to " + MOST_LIMITS + " limits, not " + limits.size());
    }
    this.limits = limits;
    this.reverse = reverse;
    Geometry smaller = null;
    for (double limit : new TreeSet<>(limits)) {
      Reach reach =
          reverse ? map.reachTo(place, limit, options) : map.reachFrom(place, limit, options);
      status = reach.status();
      if (status != Route.Status.OK) {
        return;
      }
      // Each has its own raster, so it is made to hold the one before.
      Geometry own = around(reach);
      snapMetres = reach.origin().snapMetres();
      smaller =
          smaller == null ? own : OverlayNG.overlay(own, smaller, OverlayNG.UNION, SIX_DECIMALS);
      polygons.put(limit, smaller);
    }
  }

  public Route.Status status() {
    return status;
  }

  /**
   * Writes the members of a FeatureCollection, with a MultiPolygon for each limit, in their order.
   */
  public void write(JsonGenerator json, MapInfo map) throws IOException {
    json.writeStringField("type", "FeatureCollection");
    json.writeArrayFieldStart("features");
    for (double limit : limits) {
      json.writeStartObject();
      json.writeStringField("type", "Feature");
      json.writeObjectFieldStart("properties");
      json.writeNumberField("limit", BigDecimal.valueOf(limit).stripTrailingZeros());
      json.writeBooleanField("reverse", reverse);
      json.writeNumberField("snap_m", Math.rint(100 * snapMetres) / 100);
      if (map.properties().containsKey("credit")) {
        json.writeStringField("credit", map.properties().get("credit"));
      }
      json.writeEndObject();
      json.writeObjectFieldStart("geometry");
      json.writeStringField("type", "MultiPolygon");
      json.writeFieldName("coordinates");
      json.writeRawValue(coordinates(Objects.requireNonNull(polygons.get(limit))));
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Longitudes run on past 180 degrees. */
  private static Geometry around(Reach reach) {
    Point origin = reach.origin().point();
    List<List<Point>> roads = new ArrayList<>(reach.roads());
    roads.add(List.of(origin, origin));
    double eastScale =
        METRES_PER_DEGREE * Math.max(0.01, Math.cos(Math.toRadians(origin.latitude())));
    Envelope metres = new Envelope();
    List<double[]> lines = new ArrayList<>(roads.size());
    for (List<Point> road : roads) {
      double[] line = new double[2 * road.size()];
      for (int i = 0; i < line.length; i += 2) {
        Point point = road.get(i / 2);
        line[i] = Globe.turn(origin.longitude(), point.longitude()) * eastScale;
        line[i + 1] = (point.latitude() - origin.latitude()) * METRES_PER_DEGREE;
        metres.expandToInclude(line[i], line[i + 1]);
      }
      lines.add(line);
    }
    double pixel =
        Math.max(
            Math.max(LEAST_PIXEL_METRES, metres.maxExtent() / MOST_PIXELS),
            Math.min(PIXEL_METRES, metres.maxExtent() / USUAL_PIXELS));
    int closing = (int) Math.round(CLOSING_METRES / pixel);
    int margin = (int) Math.max(1, Math.round(MARGIN_METRES / pixel));
    metres.expandBy((closing + margin + 4) * pixel);
    Raster raster =
        new Raster((int) (metres.getWidth() / pixel), (int) (metres.getHeight() / pixel));
    for (double[] line : lines) {
      for (int i = 2; i < line.length; i += 2) {
        raster.line(
            (line[i - 2] - metres.getMinX()) / pixel,
            (line[i - 1] - metres.getMinY()) / pixel,
            (line[i] - metres.getMinX()) / pixel,
            (line[i + 1] - metres.getMinY()) / pixel);
      }
    }
    raster.dilate(closing + margin);
    raster.erode(closing);
    AffineTransformation toDegrees =
        AffineTransformation.scaleInstance(pixel, pixel)
            .translate(metres.getMinX(), metres.getMinY())
            .scale(1 / eastScale, 1 / METRES_PER_DEGREE)
            .translate(origin.longitude(), origin.latitude());
    return simplified(
        Contours.of(raster, LARGE_HOLE_SQUARE_METRES / pixel / pixel, FACTORY), toDegrees);
  }

  /**
   * Plain Douglas and Peucker is several times as fast as keeping the topology, and seldom breaks
   * it.
   */
  private static Geometry simplified(Geometry exact, AffineTransformation toDegrees) {
    DouglasPeuckerSimplifier plain = new DouglasPeuckerSimplifier(exact);
    plain.setDistanceTolerance(TOLERANCE_PIXELS);
    plain.setEnsureValid(false);
    Geometry simple = rounded(toDegrees.transform(plain.getResultGeometry()));
    if (simple.getNumGeometries() == exact.getNumGeometries() && simple.isValid()) {
      return simple;
    }
    simple =
        rounded(
            toDegrees.transform(TopologyPreservingSimplifier.simplify(exact, TOLERANCE_PIXELS)));
    return simple.isValid() ? simple : rounded(toDegrees.transform(exact));
  }

  private static Geometry rounded(Geometry degrees) {
    return GeometryPrecisionReducer.reducePointwise(degrees, SIX_DECIMALS);
  }

  /**
   * As RFC 7946 asks, outlines run anticlockwise and holes clockwise, and a polygon is cut at 180
   * degrees.
   */
  private static String coordinates(Geometry all) {
    StringJoiner text = new StringJoiner(",", "[", "]");
    for (int shift = -360; shift <= 360; shift += 360) {
      Envelope world = new Envelope(shift - 180, shift + 180, -90, 90);
      Geometry part =
          world.contains(all.getEnvelopeInternal())
              ? all
              : OverlayNG.overlay(
                  all, FACTORY.toGeometry(world), OverlayNG.INTERSECTION, SIX_DECIMALS);
      for (int i = 0; i < part.getNumGeometries(); i++) {
        if (part.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
          StringJoiner rings =
              new StringJoiner(",", "[", "]").add(ring(polygon.getExteriorRing(), true, shift));
          for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
            rings.add(ring(polygon.getInteriorRingN(hole), false, shift));
          }
          text.add(rings.toString());
        }
      }
    }
    return text.toString();
  }

  private static String ring(LinearRing ring, boolean anticlockwise, int shift) {
    StringJoiner text = new StringJoiner(",", "[", "]");
    for (Coordinate at :
        (Orientation.isCCWArea(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse())
            .getCoordinates()) {
      text.add("[" + decimal(at.x - shift) + "," + decimal(at.y) + "]");
    }
    return text.toString();
  }

  private static String decimal(double degrees) {
    return BigDecimal.valueOf(Math.round(degrees * 1e6), 6).toPlainString();
  }
}
