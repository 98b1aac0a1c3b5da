package cairn.pipeline.spark;

import org.apache.spark.api.java.JavaSparkContext;

/**
 * The heap that a build has.
 *
 * @param embedded whether the driver is the only executor
 * @param driverBytes the driver's
 * @param executorBytes each executor's
 * @param executorCores how many tasks share that
 */
public record Resources(boolean embedded, long driverBytes, long executorBytes, int executorCores) {
  public static Resources of(JavaSparkContext spark) {
    long driver = Runtime.getRuntime().maxMemory();
    return spark.isLocal()
        ? new Resources(true, driver, driver, spark.defaultParallelism())
        : new Resources(
            false,
            driver,
            (long) spark.sc().executorMemory() << 20,
            spark.getConf().getInt("spark.executor.cores", 1));
  }
}
