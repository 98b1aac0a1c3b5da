package cairn.io;

import cairn.storage.Storage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The maps and patches of released versions, which the runtime's tests keep. */
public final class GoldenFiles {
  private static final Path FOLDER =
      Path.of(System.getProperty("cairn.root"), "query-runtime/src/test/resources/golden");

  private GoldenFiles() {}

  /** Takes a name such as "v2/town.cairn". */
  public static byte[] bytes(String name) {
    try {
      return Files.readAllBytes(FOLDER.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Storage storage(byte[] bytes) {
    return Storage.of(ByteBuffer.wrap(bytes));
  }
}
