package cairn.pipeline.spark;

import cairn.pipeline.files.Location;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The folder of checkpoints. A stage's result is saved as it stands, but for its data sets, whose
 * partitions the executors write beside it. The result goes last, and so marks the stage as done.
 */
public final class WorkFolder {
  private static final Duration KEPT_FOR = Duration.ofDays(2);
  private static final Pattern STAGE_FOLDER = Pattern.compile("[a-z]+-[0-9a-f]{64}");

  private record Parts(String prefix, int count) implements Serializable {}

  private final JavaSparkContext spark;
  private final Location folder;

  public WorkFolder(JavaSparkContext spark, Location folder) {
    this.spark = spark;
    this.folder = folder;
  }

  /** Returns what a stage yielded under this key, if all of it is there and whole. */
  public Optional<Object> load(String stage, String key) {
    Location own = folder.child(stage + "-" + key);
    if (!Snapshot.isWhole(own.child("result"))) {
      return Optional.empty();
    }
    List<Parts> all = new ArrayList<>();
    try {
      Object result =
          Snapshot.read(
              own.child("result"),
              part -> {
                if (!(part instanceof Parts parts)) {
                  return part;
                }
                all.add(parts);
                return files(own, parts).map(file -> Snapshot.read(file, UnaryOperator.identity()));
              });
      own.fileSystem().setTimes(own.child("result").path(), System.currentTimeMillis(), -1);
      boolean whole =
          all.stream()
              .allMatch(
                  parts -> files(own, parts).map(Snapshot::isWhole).reduce(Boolean::logicalAnd));
      return whole ? Optional.of(result) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public void save(String stage, String key, Object result) {
    Location own = folder.child(stage + "-" + key);
    Snapshot.write(
        own.child("result"),
        result,
        part -> part instanceof JavaRDD<?> data ? saveParts(own, data) : part);
  }

  /** Deletes the checkpoints that no build has used lately, and nothing else. */
  public void prune() throws IOException {
    long before = System.currentTimeMillis() - KEPT_FOR.toMillis();
    for (FileStatus entry : folder.fileSystem().listStatus(folder.path())) {
      if (STAGE_FOLDER.matcher(entry.getPath().getName()).matches() && lastUse(entry) < before) {
        folder.fileSystem().delete(entry.getPath(), true);
      }
    }
  }

  /** Goes by the files, since an object store keeps no time for a folder. */
  private long lastUse(FileStatus stage) throws IOException {
    return Arrays.stream(folder.fileSystem().listStatus(stage.getPath()))
        .mapToLong(FileStatus::getModificationTime)
        .max()
        .orElse(stage.getModificationTime());
  }

  /** Each attempt has names of its own, so two builds of one stage cannot mix their parts. */
  private static Parts saveParts(Location own, JavaRDD<?> data) {
    String prefix = UUID.randomUUID() + "-";
    Rdds.map(
            data,
            (number, element) -> {
              Snapshot.write(own.child(prefix + number), element, UnaryOperator.identity());
              return number;
            })
        .count();
    return new Parts(prefix, data.getNumPartitions());
  }

  private JavaRDD<Location> files(Location own, Parts parts) {
    return Rdds.numbered(spark, parts.count()).map(number -> own.child(parts.prefix() + number));
  }
}
