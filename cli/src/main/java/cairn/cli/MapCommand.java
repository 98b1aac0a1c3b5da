package cairn.cli;

import cairn.CairnMap;
import cairn.io.LocalRelease;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** A command that opens a map. */
abstract class MapCommand extends Subcommand {
  @SuppressWarnings("NullAway.Init")
  @Parameters(
      index = "0",
      paramLabel = "MAP",
      description = "A map from 'cairn build', or a release folder.")
  Path file;

  /** Does the work, and returns the exit status. */
  abstract int run(CairnMap map) throws IOException;

  long cacheBytes() {
    return Math.min(Runtime.getRuntime().maxMemory() / 4, 256 << 20);
  }

  @Override
  public Integer call() {
    try {
      file = LocalRelease.mapAt(file);
      try (CairnMap map = CairnMap.open(file, cacheBytes())) {
        return run(map);
      }
    } catch (IOException e) {
      throw Failure.ofMap(file, e);
    }
  }
}
