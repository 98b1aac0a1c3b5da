package cairn.pipeline;

import cairn.io.Keys;
import cairn.map.Summary;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.OutputFile;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.release.PreviousChecks;
import cairn.pipeline.release.Release;
import cairn.pipeline.release.ReleaseFolder;
import java.io.IOException;
import java.security.PrivateKey;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Where a build's map goes, and which map it follows.
 *
 * @param map the file to write
 * @param release the release that it is part of, if any
 * @param previous the map whose work may be kept, if any
 */
record Destination(Location map, @Nullable Release release, @Nullable StoredMap previous) {
  private static final int MAX_KEY_BYTES = 1 << 14;

  /** Fails now for whatever would keep the build from ending well. */
  static Destination of(BuildOptions options, Configuration hadoop) throws IOException {
    if (options.work != null) {
      OutputFile.checkWritable(Location.of(options.work, hadoop).child("probe"));
    }
    StoredMap previous =
        options.previous == null ? null : new StoredMap(Location.of(options.previous, hadoop));
    if (options.release == null) {
      Location map = Location.of(Objects.requireNonNull(options.out), hadoop);
      OutputFile.checkWritable(map);
      return new Destination(map, null, previous);
    }
    ReleaseFolder folder = new ReleaseFolder(Location.of(options.release, hadoop));
    OutputFile.checkWritable(folder.root().child(ReleaseFolder.MAP));
    if (previous == null) {
      previous = folder.published().map(folder::map).orElse(null);
    }
    PrivateKey key =
        options.sign == null
            ? null
            : Keys.readPrivate(
                options.sign, InputFile.at(Location.of(options.sign, hadoop)).head(MAX_KEY_BYTES));
    if (key != null && !options.allowOtherKey) {
      PreviousChecks.refuseOtherKey(folder, key);
    }
    Release release = new Release(folder, ReleaseFolder.nameAt(Instant.now()), key);
    return new Destination(release.map(), release, previous);
  }

  /**
   * Returns the map that this one is to replace, and is judged against. In a release folder that is
   * what devices have at this moment, since another run may publish during this one.
   */
  @Nullable StoredMap replaced() throws IOException {
    return release == null
        ? previous
        : release.folder().published().map(release.folder()::map).orElse(previous);
  }

  /** Returns the properties that a map has from its build. */
  Map<String, String> properties(BuildOptions options) {
    Map<String, String> properties = new HashMap<>(options.landmarkProperties());
    if (release != null) {
      properties.put(Summary.RELEASE, release.name());
    }
    return properties;
  }
}
