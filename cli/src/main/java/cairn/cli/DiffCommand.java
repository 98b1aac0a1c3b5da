package cairn.cli;

import cairn.CairnMap;
import cairn.format.patch.Replacement;
import cairn.io.patch.MapDiff;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cairn diff}. */
@Command(
    name = "diff",
    description =
        "Writes the patch from one map to another. It is small if NEW was built with --previous OLD.",
    footer = "  cairn diff monday.cairn tuesday.cairn --out tuesday.patch")
@SuppressWarnings("NullAway.Init")
final class DiffCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The map that devices have.")
  private Path oldMap;

  @Parameters(index = "1", paramLabel = "NEW", description = "The map that they are to get.")
  private Path newMap;

  @Option(
      names = "--out",
      paramLabel = "PATCH",
      required = true,
      description = "The patch to write.")
  private Path patch;

  @Override
  public Integer call() throws IOException {
    for (Path file : List.of(oldMap, newMap)) {
      try (CairnMap map = CairnMap.open(file)) {
        map.verify();
      } catch (IOException e) {
        throw Failure.of(file, e);
      }
      if (Files.exists(patch) && Files.isSameFile(file, patch)) {
        throw Failure.badInput(patch + ": this is one of the maps; --out must name another file");
      }
    }
    try (Replacement next = new Replacement(patch);
        Storage old = Storage.of(oldMap);
        Storage now = Storage.of(newMap)) {
      MapDiff.write(old, now, Channels.newOutputStream(next.file().getChannel()));
      next.commit();
    } catch (IOException e) {
      throw Failure.badInput(patch + ": cannot be written: " + e.getMessage());
    }
    out()
        .printf(
            Locale.ROOT,
            "%s: %,d bytes, %.1f%% of the new map%n",
            patch,
            Files.size(patch),
            100.0 * Files.size(patch) / Files.size(newMap));
    return 0;
  }
}
