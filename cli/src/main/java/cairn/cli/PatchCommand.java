package cairn.cli;

import cairn.CairnMap;
import cairn.format.patch.Signatures;
import cairn.storage.MapException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code cairn patch}. */
@Command(
    name = "patch",
    description = "Applies a patch to a map, in place and all or nothing.",
    footer = "  cairn patch roads.cairn tuesday.patch --key release.pub")
final class PatchCommand extends Subcommand {
  @SuppressWarnings("NullAway.Init")
  @Parameters(index = "0", paramLabel = "MAP", description = "A map from 'cairn build'.")
  private Path file;

  @SuppressWarnings("NullAway.Init")
  @Parameters(
      index = "1",
      paramLabel = "PATCH",
      description = "From 'cairn diff', or from a release.")
  private Path patch;

  @Mixin private KeyFlag trust = new KeyFlag();

  @Override
  public Integer call() {
    try {
      CairnMap.open(file).close();
      apply();
      try (CairnMap map = CairnMap.open(file)) {
        out().println(file + ": now build " + map.info().buildId());
      }
      if (Files.exists(Path.of(file + Signatures.SUFFIX))) {
        err()
            .println(
                "cairn: warning: "
                    + file
                    + Signatures.SUFFIX
                    + " does not come with a patch; for 'serve --key' and 'verify --key', copy the new release's map.cairn.sig over it");
      }
      return 0;
    } catch (IOException e) {
      throw Failure.of(file, e);
    }
  }

  /** The map is closed meanwhile, since Windows would not replace it otherwise. */
  private void apply() throws IOException {
    try {
      trust.updater().patch(file, patch);
    } catch (IOException e) {
      if (e instanceof MapException) {
        try (CairnMap map = CairnMap.open(file)) {
          map.verify(); // If the map is the damaged one, this says so.
        }
      } else if (Files.isRegularFile(patch) && Files.isReadable(patch)) {
        throw Failure.badInput(
            file + ": cannot be updated, and stays as it was: " + e.getMessage());
      }
      throw Failure.of(patch, e);
    }
  }
}
