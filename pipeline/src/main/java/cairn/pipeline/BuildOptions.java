package cairn.pipeline;

import cairn.io.BadInputException;
import cairn.map.Summary;
import cairn.pipeline.ingest.InputOptions;
import cairn.pipeline.landmarks.LandmarkChoice;
import cairn.pipeline.landmarks.TreeMethod;
import cairn.pipeline.landmarks.select.Selection;
import cairn.pipeline.model.PartitionSizes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a build, the same for {@code cairn build} and for {@code spark-submit}. */
final class BuildOptions {
  @Option(names = "--out", paramLabel = "MAP", description = "The map to write.")
  @Nullable String out;

  @Option(
      names = "--release",
      paramLabel = "FOLDER",
      description = "In place of --out: gate the map and publish it there, after the latest.")
  @Nullable String release;

  @Option(
      names = "--landmarks",
      paramLabel = "N",
      description = "How many, 1 to 256 (default: 16).")
  int landmarks = 16;

  @Option(
      names = "--select",
      paramLabel = "METHOD",
      description = "bounds (default), maxcover, avoid, planar, farb, fard or random.")
  Selection selection = Selection.BOUNDS;

  @Option(names = "--seed", paramLabel = "N", description = "For random choices (default: 1).")
  long seed = 1;

  @Option(
      names = "--previous",
      paramLabel = "MAP",
      description =
          "Last night's map: change only what must change. With --work, read only what is new.")
  @Nullable String previous;

  @Option(names = "--fresh", description = "Keep nothing of the previous map.")
  boolean fresh;

  @Option(
      names = "--allow-shrink",
      description =
          "Accept a network that is over a tenth smaller than the previous one, or a release on which its trips are lost or much longer.")
  boolean allowShrink;

  @Option(
      names = "--allow-other-vehicle",
      description = "Accept a release for another vehicle than the latest one's.")
  boolean allowOtherVehicle;

  @Option(
      names = "--allow-other-key",
      description = "Sign with another key than the one that signed the releases so far.")
  boolean allowOtherKey;

  @Option(
      names = "--keep",
      paramLabel = "N",
      description = "How many releases to keep (default: 7).")
  int keep = 7;

  @Option(
      names = "--sign",
      paramLabel = "KEY",
      description = "Sign the release with this private key.")
  @Nullable String sign;

  @Option(
      names = "--work",
      paramLabel = "FOLDER",
      description =
          "Save each stage there, and resume from what is there. With --out, also keep there what makes the next night quick.")
  @Nullable String work;

  @Option(
      names = "--trees",
      paramLabel = "METHOD",
      description = "auto (default), broadcast or pregel.")
  TreeMethod trees = TreeMethod.AUTO;

  @Option(
      names = "--split-mb",
      paramLabel = "N",
      description = "Megabytes of text input for each task (default: 32). The map stays the same.")
  void splitMegabytes(int megabytes) {
    sizes =
        new PartitionSizes(
            Math.max(1L, megabytes) << 20, sizes.tileSize(), sizes.cellSize(), sizes.levelBits());
  }

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master (default: spark-submit's, or else embedded on all cores).")
  @Nullable String master;

  @Option(names = "--json", description = "Print the whole report as JSON.")
  boolean json;

  @Option(names = "--verbose", description = "Show Spark's own log.")
  boolean verbose;

  @Mixin InputOptions inputs = new InputOptions();

  PartitionSizes sizes = PartitionSizes.DEFAULT;

  /** Reads options as the command line has them. */
  static BuildOptions parse(List<String> words) {
    BuildOptions options = new BuildOptions();
    try {
      new CommandLine(options)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExpandAtFiles(false)
          .parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    return options;
  }

  /** Refuses options that cannot work, before Spark is started. */
  void check() {
    if ((out == null) == (release == null)) {
      throw new BadInputException("give either --out MAP or --release FOLDER");
    }
    if (release == null && sign != null) {
      throw new BadInputException("--sign is for --release");
    }
    if (keep < 2) {
      throw new BadInputException(
          "--keep must be at least 2, since readers may still be on the release before");
    }
    if (landmarks < 1 || landmarks > Summary.MAX_LANDMARKS) {
      throw new BadInputException(
          "--landmarks must be from 1 to " + Summary.MAX_LANDMARKS + ", not " + landmarks);
    }
  }

  LandmarkChoice landmarkChoice() {
    return new LandmarkChoice(landmarks, selection, seed);
  }

  /** Returns what a map records of how its landmarks were chosen. */
  Map<String, String> landmarkProperties() {
    return Map.of("selection", selection.label(), "seed", Long.toString(seed));
  }
}
