import cairn.spark.TravelMatrix;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Finds each customer's nearest depot by road. Submit it with {@code --jars cairn-job.jar}. */
public final class NearestDepot {
  private NearestDepot() {}

  /**
   * Takes the map, CSV files of depots and of customers with {@code id,lat,lon}, and a folder to
   * write.
   */
  public static void main(String[] args) {
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      Dataset<Row> depots = spark.read().option("header", true).csv(args[1]);
      Dataset<Row> customers = spark.read().option("header", true).csv(args[2]);
      TravelMatrix.on(args[0]).between(depots, customers).createOrReplaceTempView("pairs");
      spark
          .sql(
              "SELECT target AS id, min_by(source, cost) AS depot, min(cost) AS cost FROM pairs GROUP BY target")
          .write()
          .option("header", true)
          .csv(args[3]);
    }
  }
}
