package cairn.pipeline.kept;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** The files of a store that one task reads. Each is opened when it is first needed. */
public final class OpenFiles implements Closeable {
  private final Store store;
  private final Map<String, BlockFile.Reader> open = new HashMap<>();

  public OpenFiles(Store store) {
    this.store = store;
  }

  BlockFile.Reader of(BlockFile file) {
    return open.computeIfAbsent(file.name(), name -> new BlockFile.Reader(store, file));
  }

  @Override
  public void close() throws IOException {
    for (BlockFile.Reader reader : open.values()) {
      reader.close();
    }
  }
}
