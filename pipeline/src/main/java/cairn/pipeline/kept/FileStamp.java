package cairn.pipeline.kept;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.spark.Fingerprint;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Knows an input file again, mostly without reading it.
 *
 * @param bytes its size
 * @param glance a digest of its place, its time, and its first and last bytes
 * @param content a digest of all of it, which decides where the glance differs
 */
public record FileStamp(long bytes, String glance, String content) implements Serializable {
  private static final int END_BYTES = 1 << 12;

  /** Reads the files whole, in parallel. */
  public static List<FileStamp> of(JavaSparkContext spark, List<InputFile> files) {
    // A file that is replaced meanwhile must not pass for the one that was read.
    List<String> glances = files.stream().map(FileStamp::glanceAt).toList();
    List<String> contents = Fingerprint.ofEach(spark, files);
    return IntStream.range(0, files.size())
        .mapToObj(i -> new FileStamp(files.get(i).bytes(), glances.get(i), contents.get(i)))
        .toList();
  }

  /** Returns a file's stamp, if it has this one's content. */
  public Optional<FileStamp> renewed(JavaSparkContext spark, InputFile file) {
    if (file.bytes() != bytes) {
      return Optional.empty();
    }
    return Optional.of(glance.equals(glanceAt(file)) ? this : of(spark, List.of(file)).get(0))
        .filter(now -> now.content.equals(content));
  }

  private static String glanceAt(InputFile file) {
    Location location = file.location();
    byte[][] ends = new byte[2][(int) Math.min(END_BYTES, file.bytes())];
    try (FSDataInputStream in = file.openStored()) {
      in.readFully(0, ends[0]);
      in.readFully(file.bytes() - ends[1].length, ends[1]);
      return Fingerprint.of(
          location.uri(),
          location.fileSystem().getFileStatus(location.path()).getModificationTime(),
          ends);
    } catch (IOException e) {
      throw location.fault(file.explain(e));
    }
  }
}
