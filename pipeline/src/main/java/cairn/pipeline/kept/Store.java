package cairn.pipeline.kept;

import cairn.pipeline.files.Location;
import cairn.pipeline.spark.Shared;
import java.io.Serializable;
import java.util.UUID;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The folder of {@link BlockFile}s, as one run of a build uses it.
 *
 * @param shared the folder, broadcast since it carries all of Hadoop's settings
 * @param run starts the name of each file that this run writes
 */
public record Store(Shared<Location> shared, String run) implements Serializable {
  public static Store at(JavaSparkContext spark, Location folder) {
    return new Store(Shared.of(spark, folder), UUID.randomUUID().toString().substring(0, 8));
  }

  public Location folder() {
    return shared.value();
  }

  /** Every attempt of a task has names of its own. */
  String newName() {
    return run + "-" + UUID.randomUUID() + BlockFile.SUFFIX;
  }
}
