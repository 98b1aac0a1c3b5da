package cairn.spark;

import cairn.io.PlaceColumns;
import cairn.io.RouteRows;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.FractionalType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * The routes from each row of one data set to each row of another. Immutable.
 *
 * <pre>{@code
 * Dataset<Row> pairs = TravelMatrix.on("hdfs:///maps/region").withLimit(1800).between(depots, customers);
 * }</pre>
 */
public final class TravelMatrix {
  /** A task prepares its targets once for all its sources, and holds both. */
  private static final int SOURCES_PER_BLOCK = 2000;

  private static final int TARGETS_PER_BLOCK = 5000;

  private final String map;
  private final double limit;

  private TravelMatrix(String map, double limit) {
    this.map = map;
    this.limit = limit;
  }

  /** Names a map, or a release folder, by a path or a Hadoop URI. */
  public static TravelMatrix on(String map) {
    return new TravelMatrix(Objects.requireNonNull(map), Double.POSITIVE_INFINITY);
  }

  /** Leaves out the pairs that cost more, or have no route. */
  public TravelMatrix withLimit(double cost) {

    return new TravelMatrix(map, RouteRows.checkedLimit(cost));
  }

  /**
   * Takes places with the columns {@code id}, {@code lat} and {@code lon}; or with {@code id}
   * alone, for vertices. A release folder is pinned to its latest release now.
   *
   * @return the ids as "source" and "target", and {@code status}, {@code cost}, {@code distance_m}
   *     and {@code duration_s}, in no order
   * @throws IllegalArgumentException if a column or the map is missing
   */
  public Dataset<Row> between(Dataset<Row> sources, Dataset<Row> targets) {
    SparkSession session = sources.sparkSession();
    Dataset<Row> from = places(sources, "sources");
    Dataset<Row> to = places(targets, "targets");
    PinnedMap pinned = PinnedMap.of(map, session);
    StructType columns =
        new StructType()
            .add("source", from.schema().apply(0).dataType())
            .add("target", to.schema().apply(0).dataType());
    for (StructField field : Columns.TOTALS.fields()) {
      columns = columns.add(field);
    }
    long sourceCount = from.count();
    int targetBlocks = blocks(to.count(), TARGETS_PER_BLOCK);
    int sourceBlocks =
        Math.max(
            blocks(sourceCount, SOURCES_PER_BLOCK),
            (int)
                Math.min(
                    sourceCount,
                    blocks(session.sparkContext().defaultParallelism(), targetBlocks)));
    double most = limit;
    return session.createDataFrame(
        inBlocks(from, sourceBlocks)
            .cartesian(inBlocks(to, targetBlocks))
            .flatMap(block -> new MatrixBlock(pinned, block._1(), block._2(), most)),
        columns);
  }

  private static Dataset<Row> places(Dataset<Row> table, String what) {
    List<String> names =
        Stream.of(table.columns()).map(name -> name.toLowerCase(Locale.ROOT)).toList();
    PlaceColumns columns = PlaceColumns.of(names);
    if (columns.id() < 0) {
      throw new IllegalArgumentException("the " + what + " need a column id; they have " + names);
    }
    Dataset<Row> places =
        columns.hasPoints()
            ? table.select(
                "id", quoted(names.get(columns.latitude())), quoted(names.get(columns.longitude())))
            : table.select("id");
    List<String> unread =
        Stream.of(table.schema().fields())
            .filter(field -> !field.name().equalsIgnoreCase("id"))
            .filter(field -> field.dataType() instanceof FractionalType)
            .map(StructField::name)
            .toList();
    if (!columns.hasPoints() && unread.size() > 1) {
      System.getLogger(TravelMatrix.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "the id of the "
                  + what
                  + " is read as a vertex id, though "
                  + unread
                  + " could be coordinates; if so, name them lat and lon");
    }
    if (!Stream.of(places.schema().fields())
        .skip(1)
        .map(StructField::dataType)
        .allMatch(Columns::holdsDegrees)) {
      throw new IllegalArgumentException(
          "the lat and lon of the " + what + " must be numbers of degrees");
    }
    return places;
  }

  /** Or else Spark would read a dot in a name as a path. */
  private static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  private static int blocks(long count, int size) {
    return (int) Math.max(1, (count + size - 1) / size);
  }

  /** Spark SQL's shuffle needs no serializer, and gives a task that is run again the same rows. */
  private static JavaRDD<List<Row>> inBlocks(Dataset<Row> places, int count) {
    return places.repartition(count).toJavaRDD().glom();
  }
}
