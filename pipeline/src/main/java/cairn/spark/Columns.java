package cairn.spark;

import cairn.Place;
import cairn.Route;
import cairn.io.RouteRows;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** How places come in from Spark's rows, and how routes go out. */
final class Columns {
  static final StructType TOTALS =
      new StructType()
          .add("status", DataTypes.StringType)
          .add("cost", DataTypes.DoubleType)
          .add("distance_m", DataTypes.DoubleType)
          .add("duration_s", DataTypes.DoubleType);

  /** The status of a null, or of what is not a point on the globe. */
  private static final String BAD_PLACE = "bad-place";

  private Columns() {}

  /** Takes numbers of any type, or texts of them. Returns null if they are no point. */
  static @Nullable Place place(@Nullable Object latitude, @Nullable Object longitude) {
    double north = degrees(latitude);
    double east = degrees(longitude);
    return Math.abs(north) <= 90 && Math.abs(east) <= 180 ? Place.at(north, east) : null;
  }

  /** Fills in {@link #TOTALS} from a given column on. Takes null for a trip with a bad place. */
  static void totals(@Nullable Route route, @Nullable Object[] row, int first) {
    if (route == null || route.status() != Route.Status.OK) {
      row[first] = route == null ? BAD_PLACE : RouteRows.label(route.status());
      return;
    }
    row[first] = "ok";
    row[first + 1] = route.cost().doubleValue();
    row[first + 2] = route.metres().isPresent() ? route.metres().getAsDouble() : null;
    row[first + 3] = route.seconds().isPresent() ? route.seconds().getAsDouble() : null;
  }

  static boolean holdsDegrees(DataType type) {
    return type instanceof NumericType || type instanceof StringType || type instanceof NullType;
  }

  private static double degrees(@Nullable Object value) {
    try {
      return value instanceof Number number
          ? number.doubleValue()
          : value instanceof String text ? Double.parseDouble(text) : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
