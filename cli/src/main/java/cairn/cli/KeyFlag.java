package cairn.cli;

import cairn.MapUpdater;
import cairn.io.Keys;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks for signatures. */
final class KeyFlag {
  @Option(
      names = "--key",
      paramLabel = "FILE.pub",
      description = "Insist on a signature by this key's partner.")
  private @Nullable Path key;

  MapUpdater updater() {
    return key == null
        ? MapUpdater.unsigned()
        : MapUpdater.trusting(Keys.readPublic(key.toString(), Subcommand.read(key)));
  }
}
