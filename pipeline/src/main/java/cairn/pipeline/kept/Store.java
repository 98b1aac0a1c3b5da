package cairn.pipeline.kept;

import cairn.pipeline.files.KeptStateException;
import cairn.pipeline.files.Location;
import cairn.pipeline.spark.Shared;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;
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

  /** Returns the first of some files that is missing or has another size, if any. */
  public Optional<Location> missing(List<BlockFile> files) {
    Map<String, Long> sizes = new HashMap<>();
    try {
      list().forEach(entry -> sizes.put(entry.getPath().getName(), entry.getLen()));
    } catch (IOException e) {
      throw new KeptStateException(folder().name() + " cannot be read: " + e.getMessage());
    }
    return files.stream()
        .filter(file -> sizes.getOrDefault(file.name(), -1L) != file.bytes())
        .map(file -> folder().child(file.name()))
        .findFirst();
  }

  public List<FileStatus> list() throws IOException {
    try {
      return List.of(folder().fileSystem().listStatus(folder().path()));
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  /** Every attempt of a task has names of its own. */
  String newName() {
    return run + "-" + UUID.randomUUID() + BlockFile.SUFFIX;
  }
}
