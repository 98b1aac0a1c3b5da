import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Times one query over a CSV file of trips, on two cores. Prints its seconds, and the sum of all
 * durations.
 */
public final class TimeSql {
  private TimeSql() {}

  /** Takes the map, the file, and a folder for the same trips as Parquet. */
  public static void main(String[] args) {
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.extensions", "cairn.spark.CairnExtensions")
            .getOrCreate()) {
      spark
          .read()
          .schema("a DOUBLE, b DOUBLE, c DOUBLE, d DOUBLE")
          .csv(args[1])
          .repartition(8)
          .write()
          .mode("overwrite")
          .parquet(args[2]);
      spark.read().parquet(args[2]).createOrReplaceTempView("trips");
      long start = System.nanoTime();
      Row sum =
          spark
              .sql(
                  "SELECT sum(cairn_route(?, a, b, c, d).duration_s) FROM trips",
                  new Object[] {args[0]})
              .first();
      System.out.println((System.nanoTime() - start) / 1e9 + " " + sum.get(0));
    }
  }
}
