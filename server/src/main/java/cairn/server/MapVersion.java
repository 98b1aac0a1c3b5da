package cairn.server;

import cairn.CairnMap;
import cairn.server.view.Viewer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** One file of a served map. Each user closes it once, and the last one closes the file. */
final class MapVersion implements Closeable {
  private final CairnMap map;
  private final Viewer viewer;
  private int users = 1;

  MapVersion(Path file, String title, long cacheBytes) throws IOException {
    map = CairnMap.open(file, cacheBytes);
    try {
      viewer = new Viewer(file, title, cacheBytes / 2);
    } catch (IOException e) {
      map.close();
      throw e;
    }
  }

  CairnMap map() {
    return map;
  }

  Viewer viewer() {
    return viewer;
  }

  synchronized MapVersion retain() {
    users++;
    return this;
  }

  @Override
  public synchronized void close() throws IOException {
    if (--users == 0) {
      try (map) {
        viewer.close();
      }
    }
  }
}
