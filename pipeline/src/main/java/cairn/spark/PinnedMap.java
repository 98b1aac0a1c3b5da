package cairn.spark;

import cairn.CairnMap;
import cairn.io.BadInputException;
import cairn.pipeline.files.HadoopStorage;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.SessionSettings;
import cairn.pipeline.release.ReleaseFolder;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.apache.spark.sql.SparkSession;

/**
 * One build of a map, as the driver found it. Every task of a query then routes on just that.
 *
 * @param file where it is
 * @param buildId what it was
 */
record PinnedMap(Location file, String buildId) implements Serializable {
  /**
   * Finds a map, or a release folder's latest.
   *
   * @throws IllegalArgumentException if it is missing or is no map; the message names it
   */
  static PinnedMap of(String name, SparkSession session) {
    try {
      Location given = Location.of(name, SessionSettings.fileSystems(session));
      Location file =
          given.isFolder()
              ? given
                  .child(
                      new ReleaseFolder(given)
                          .latest()
                          .filter(release -> !release.isEmpty())
                          .orElseThrow(
                              () ->
                                  given.fault(
                                      "this is a folder, and has no file 'latest' that names a release")))
                  .child(ReleaseFolder.MAP)
              : given;
      if (!file.exists()) {
        throw file.fault("no such file");
      }
      try (CairnMap map = CairnMap.open(new HadoopStorage(file), 0)) {
        return new PinnedMap(file, map.info().buildId());
      }
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (IOException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  /** Tells this from any other map, or build of it. */
  String identity() {
    return file.uri() + " " + buildId;
  }

  /** Names the map in a task's failure. */
  UncheckedIOException fault(IOException e) {
    return new UncheckedIOException(file.name() + ": " + e.getMessage(), e);
  }
}
