package cairn.pipeline.ingest.parquet;

import cairn.io.BadInputException;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the files of a table format that keeps old versions. Read as plain Parquet, they would
 * bring deleted roads back.
 */
public final class LakeTables {
  private LakeTables() {}

  /** Looks at every folder that holds a file of the input, however far above it. */
  public static void refuseAround(Location folder, List<InputFile> parts) {
    for (InputFile part : parts) {
      if (isIcebergMetadata(part.location().path())) {
        throw refusal(folder, "an Iceberg");
      }
    }
    Set<Path> seen = new HashSet<>();
    for (InputFile part : parts) {
      for (Path above = part.location().path().getParent();
          above != null && seen.add(above);
          above = above.getParent()) {
        String format = formatAt(folder, above);
        if (format != null) {
          throw refusal(folder, format);
        }
      }
    }
  }

  private static @Nullable String formatAt(Location input, Path folder) {
    try {
      FileSystem system = input.fileSystem();
      if (system.exists(new Path(folder, "_delta_log"))) {
        return "a Delta";
      }
      if (system.exists(new Path(folder, ".hoodie"))) {
        return "a Hudi";
      }
      Path metadata = new Path(Objects.requireNonNullElse(folder.getParent(), folder), "metadata");
      if (folder.getName().equals("data")
          && system.exists(metadata)
          && Stream.of(system.listStatus(metadata))
              .anyMatch(file -> isIcebergMetadata(file.getPath()))) {
        return "an Iceberg";
      }
    } catch (IOException e) {
      // A user may read a folder without the right to look into those above it.
    }
    return null;
  }

  private static boolean isIcebergMetadata(Path file) {
    return file.getName().matches(".*\\.metadata\\.json(\\.gz)?");
  }

  private static BadInputException refusal(Location folder, String format) {
    return folder.fault(
        "these are files of "
            + format
            + " table, and include deleted rows; read the table in Spark and pass it to MapBuild, or export it");
  }
}
