package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.io.BadInputException;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;

/**
 * Gives a fuzzer's bytes to a reader as a file. Only a {@link BadInputException} may come of it.
 */
public final class FuzzedFile {
  private static final Configuration HADOOP = new Configuration();

  /** Reads a whole file. */
  public interface Reader {
    void read(InputFile file) throws IOException;
  }

  private FuzzedFile() {}

  public static void read(byte[] content, Reader reader) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ""), content);
    try {
      reader.read(InputFile.at(Location.of(file.toString(), HADOOP)));
    } catch (BadInputException e) {
      assertThat(e.getMessage()).contains(file.toString());
    } finally {
      Files.delete(file);
    }
  }
}
