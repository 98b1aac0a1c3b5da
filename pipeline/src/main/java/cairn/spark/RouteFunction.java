package cairn.spark;

import cairn.CairnMap;
import cairn.Place;
import cairn.Point;
import cairn.Route;
import cairn.RouteOptions;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;
import scala.runtime.AbstractFunction4;

/** What the SQL functions do with one row. Each task has a copy. */
final class RouteFunction extends AbstractFunction4<Object, Object, Object, Object, Row>
    implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final RouteOptions TOTALS = RouteOptions.defaults().withPath(false);

  /** Spark calls again for each mention of a result in a filter, so each thread keeps its last. */
  private static final ThreadLocal<Call> LAST = new ThreadLocal<>();

  private record Call(List<@Nullable Object> arguments, Row result) {}

  private final PinnedMap pinned;
  private final String identity;
  private final boolean withLine;
  private transient @Nullable LocalMap local;
  private transient @Nullable CairnMap map;

  RouteFunction(PinnedMap pinned, boolean withLine) {
    this.pinned = pinned;
    this.withLine = withLine;
    identity = pinned.identity() + " " + withLine;
  }

  StructType type() {
    return withLine ? Columns.TOTALS.add("line", DataTypes.BinaryType) : Columns.TOTALS;
  }

  @Override
  public Row apply(
      Object fromLatitude, Object fromLongitude, Object toLatitude, Object toLongitude) {
    List<@Nullable Object> arguments =
        Arrays.asList(fromLatitude, fromLongitude, toLatitude, toLongitude, identity);
    Call last = LAST.get();
    if (last == null || !last.arguments.equals(arguments)) {
      last =
          new Call(
              arguments,
              route(
                  Columns.place(fromLatitude, fromLongitude),
                  Columns.place(toLatitude, toLongitude)));
      LAST.set(last);
    }
    return last.result;
  }

  /** Spark compares functions to match a GROUP BY, or a cached plan. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RouteFunction function && identity.equals(function.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  private Row route(@Nullable Place from, @Nullable Place to) {
    @Nullable Object[] row = new Object[Columns.TOTALS.size() + (withLine ? 1 : 0)];
    try {
      if (map == null) {
        local = LocalMap.of(pinned);
        map = local.open(pinned);
      }
      Route route =
          from == null || to == null
              ? null
              : map.route(from, to, withLine ? RouteOptions.defaults() : TOTALS);
      Columns.totals(route, row, 0);
      if (withLine && route != null && !route.points().isEmpty()) {
        row[row.length - 1] = wkb(route.points());
      }
    } catch (IOException e) {
      throw pinned.fault(e);
    }
    return RowFactory.create(row);
  }

  /** A line needs two points, also where the route has no length. */
  private static byte[] wkb(List<Point> points) {
    Coordinate[] line = new Coordinate[Math.max(2, points.size())];
    Arrays.setAll(
        line,
        i -> {
          Point point = points.get(Math.min(i, points.size() - 1));
          return new Coordinate(point.longitude(), point.latitude());
        });
    return new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN)
        .write(new GeometryFactory().createLineString(line));
  }
}
