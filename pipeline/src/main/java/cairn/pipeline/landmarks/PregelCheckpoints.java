package cairn.pipeline.landmarks;

import cairn.pipeline.files.Location;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Option;

/**
 * The folder in which Pregel cuts its lineage short. Every executor must be able to reach it, and
 * it must last while anything may be computed again from it. The settings belong to the whole Spark
 * context, which may be a caller's, so closing puts them back.
 */
public final class PregelCheckpoints implements Closeable {
  private static final String INTERVAL = "spark.graphx.pregel.checkpointInterval";

  private final JavaSparkContext spark;
  private final Location folder;
  private final Option<String> before;
  private final String intervalBefore;
  private final Map<String, Optional<String>> hadoopBefore = new HashMap<>();
  private boolean used;

  public PregelCheckpoints(JavaSparkContext spark, Location folder) {
    this.spark = spark;
    this.folder = folder;
    before = spark.sc().getCheckpointDir();
    intervalBefore = spark.getConf().get(INTERVAL, "-1");
  }

  void use() {
    used = true;
    Configuration context = spark.hadoopConfiguration();
    // Spark writes its checkpoints with the context's settings, and a session may have others.
    for (Map.Entry<String, String> setting : folder.hadoop().value()) {
      String known = context.getRaw(setting.getKey());
      if (!setting.getValue().equals(known)) {
        hadoopBefore.put(setting.getKey(), Optional.ofNullable(known));
        context.set(setting.getKey(), setting.getValue());
      }
    }
    spark.sc().conf().set(INTERVAL, intervalBefore.equals("-1") ? "40" : intervalBefore);
    spark.setCheckpointDir(folder.path().toString());
  }

  @Override
  public void close() throws IOException {
    if (used) {
      spark.sc().checkpointDir_$eq(before);
      spark.sc().conf().set(INTERVAL, intervalBefore);
      Configuration context = spark.hadoopConfiguration();
      hadoopBefore.forEach(
          (key, value) ->
              value.ifPresentOrElse(known -> context.set(key, known), () -> context.unset(key)));
      folder.fileSystem().delete(folder.path(), true);
    }
  }
}
