package cairn.spark;

import cairn.CairnMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * An executor's copy of a map, which its tasks share. It is closed once no task has it and newer
 * ones have taken its place.
 */
final class LocalMap {
  private static final int MOST_KEPT = 4;
  private static final Cleaner CLEANER = Cleaner.create();
  private static final Map<String, LocalMap> KEPT = new LinkedHashMap<>(MOST_KEPT, 1, true);

  private @Nullable CairnMap map;

  private LocalMap() {}

  static LocalMap of(PinnedMap pinned) {
    synchronized (KEPT) {
      LocalMap local = KEPT.computeIfAbsent(pinned.identity(), absent -> new LocalMap());
      if (KEPT.size() > MOST_KEPT) {
        KEPT.remove(KEPT.keySet().iterator().next());
      }
      return local;
    }
  }

  /**
   * Fetches and checks the map for the first task that asks, while any others wait. The caller must
   * keep this object.
   */
  synchronized CairnMap open(PinnedMap pinned) throws IOException {
    if (map == null) {
      CairnMap fetched = fetch(pinned);
      CLEANER.register(this, () -> close(fetched));
      map = fetched;
    }
    return map;
  }

  /** The copy is unlinked while it is open, so none is ever left behind. */
  private static CairnMap fetch(PinnedMap pinned) throws IOException {
    Path copy = Files.createTempFile(Path.of(SparkFiles.getRootDirectory()), "cairn-", ".map");
    try {
      try (InputStream in = pinned.file().fileSystem().open(pinned.file().path())) {
        Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      }
      CairnMap map =
          CairnMap.open(
              copy,
              SparkEnv.get()
                  .conf()
                  .getSizeAsBytes("spark.cairn.cache", Runtime.getRuntime().maxMemory() / 8));
      try {
        if (!map.info().buildId().equals(pinned.buildId())) {
          throw new IOException(
              "it was replaced while the query ran; name a release folder, whose maps stay as they are");
        }
        map.verify();
        return map;
      } catch (IOException e) {
        map.close();
        throw e;
      }
    } finally {
      if (!copy.toFile().delete()) {
        copy.toFile().deleteOnExit();
      }
    }
  }

  private static void close(CairnMap map) {
    try {
      map.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
