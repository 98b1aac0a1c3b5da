package cairn.pipeline;

import cairn.io.BadInputException;
import cairn.pipeline.files.Location;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.spark.Resources;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * What a build will need at the least, from the number of vertices alone. It errs low: it is there
 * to fail in seconds a build that would fail in hours, and never one that would have worked.
 *
 * @param vertices about how many the network has
 */
record Estimate(long vertices) {
  private static final long SPARK_BYTES = 300L << 20;
  private static final int TASK_BYTES_PER_VERTEX = 300;
  private static final int DRIVER_BYTES_PER_VERTEX = 12;
  private static final int SCRATCH_BYTES_PER_VERTEX = 100;
  private static final int MAP_BYTES_PER_VERTEX = 8;

  void checkMemory(Resources have, PartitionSizes sizes) {
    long tiles = Math.min(vertices, (long) have.executorCores() * sizes.tileSize());
    long executor = SPARK_BYTES + tiles * TASK_BYTES_PER_VERTEX;
    long driver = SPARK_BYTES + vertices * DRIVER_BYTES_PER_VERTEX;
    if (have.embedded()) {
      require(
          have.driverBytes(),
          Math.max(driver, executor),
          "heap",
          "raise -Xmx in JAVA_OPTS, or --driver-memory");
    } else {
      require(have.driverBytes(), driver, "heap on the driver", "raise --driver-memory");
      require(
          have.executorBytes(),
          executor,
          "heap on each executor",
          "raise --executor-memory, or lower --executor-cores");
    }
  }

  /** Only the disks that the driver can see are checked. */
  void checkDisks(JavaSparkContext spark, Location out, @Nullable Location work) {
    checkMapDisk(out);
    if (work != null) {
      require(
          work.freeBytes(),
          vertices * SCRATCH_BYTES_PER_VERTEX,
          "disk at " + work.name(),
          "free some, or change --work");
    }
    if (spark.isLocal()) {
      String folders =
          Objects.requireNonNullElse(
              System.getenv("SPARK_LOCAL_DIRS"),
              spark.getConf().get("spark.local.dir", System.getProperty("java.io.tmpdir")));
      double free =
          Pattern.compile(",")
              .splitAsStream(folders)
              .mapToDouble(
                  folder -> (double) Location.of(folder, new Configuration(false)).freeBytes())
              .sum();
      require(
          (long) free,
          vertices * SCRATCH_BYTES_PER_VERTEX,
          "scratch disk at " + folders,
          "free some, or change SPARK_LOCAL_DIRS");
    }
  }

  void checkMapDisk(Location out) {
    require(
        out.freeBytes(),
        vertices * MAP_BYTES_PER_VERTEX,
        "disk at " + out.name(),
        "free some, or write elsewhere");
  }

  private void require(long have, long need, String what, String remedy) {
    if (have < need) {
      throw new BadInputException(
          "about %d vertices need at least %d MB of %s, and there is %d MB; %s"
              .formatted(vertices, need >> 20, what, have >> 20, remedy));
    }
  }
}
