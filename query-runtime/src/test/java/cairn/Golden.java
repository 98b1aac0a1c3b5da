package cairn;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cairn.storage.Storage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that released versions of Cairn wrote. They are never made again, nor changed. */
public final class Golden {
  private Golden() {}

  /**
   * Returns a file of format 1, unless its name starts with another folder, as "v2/town.cairn"
   * does.
   */
  public static Path file(String name) {
    return Path.of(
        System.getProperty("cairn.root"),
        "query-runtime/src/test/resources/golden",
        name.contains("/") ? name : "v1/" + name);
  }

  /** Returns real data that the first release stored, or skips the test and says so. */
  public static Path shared(String name) {
    Path file = Path.of(System.getProperty("cairn.root"), "../shared/data/format-1", name);
    if (!Files.exists(file)) {
      System.err.println("Skipping a test on real data: ../shared/data/format-1 is not there.");
    }
    assumeTrue(Files.exists(file), "needs ../shared/data/format-1/" + name);
    return file;
  }

  public static byte[] bytes(String name) {
    try {
      return Files.readAllBytes(file(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Storage storage(byte[] bytes) {
    return Storage.of(ByteBuffer.wrap(bytes));
  }
}
