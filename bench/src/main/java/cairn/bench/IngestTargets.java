package cairn.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The targets for builds from OpenStreetMap. They need osmium. */
@Command(
    name = "ingest",
    description = "Measures builds from OpenStreetMap against GraphHopper's import.")
final class IngestTargets implements Callable<Integer> {
  private enum Part {
    TWENTY,
    HUNDRED,
    ISLANDS,
    HEAP,
    CORES,
    NIGHT,
    TOWN,
    CONTINENT
  }

  private static final String LARGE_HEAP = "-Xmx12g";

  @Mixin private Folders folders = new Folders();

  @Parameters(
      paramLabel = "PART",
      description =
          "twenty, hundred, islands, heap, cores, night, town or continent (default: all).")
  private List<Part> parts = List.of(Part.values());

  @Option(
      names = "--release",
      paramLabel = "CAIRN",
      description = "The command of the first release, for night and town.")
  private Path release = Path.of("cairn");

  @Option(names = "--millions", description = "The junctions of the continent (default: 10).")
  private int millions = 10;

  private final Scoreboard board = new Scoreboard();
  private @Nullable JsonNode usual;

  @Override
  public Integer call() throws IOException {
    Launcher.warmUp(map());
    for (Part part : parts) {
      board.column(
          part == Part.TWENTY
              ? "20 Maltas"
              : part == Part.TOWN ? "town" : part == Part.CONTINENT ? "continent" : "100 Maltas");
      switch (part) {
        case TWENTY -> twenty();
        case HUNDRED -> hundred();
        case ISLANDS ->
            board.report(
                "whole build, against that",
                Launcher.seconds(usual()) / peerSeconds(100, OsmPeer.Preparation.LM_EVERYWHERE));
        case HEAP ->
            board.atMost(
                "in 2 GB, against 12 GB",
                Launcher.seconds(build("-Xmx2g", List.of(Launcher.cairn())))
                    / Launcher.seconds(usual()),
                1.3);
        case CORES ->
            board.atLeast(
                "two cores against one",
                Launcher.seconds(build(LARGE_HEAP, List.of("taskset", "-c", "0", Launcher.cairn())))
                    / Launcher.seconds(usual()),
                1.7);
        case NIGHT -> night();
        case TOWN -> town();
        case CONTINENT -> continent();
      }
    }
    return board.print();
  }

  private void twenty() throws IOException {
    JsonNode build = Launcher.build(maltas(20), map());
    double peer = peerSeconds(20, OsmPeer.Preparation.NONE);
    describe(build);
    board.atMost(
        "ingest, against GraphHopper's import",
        build.at("/stage_seconds/ingest").asDouble() / peer,
        0.7);
    board.atMost(
        "all stages, against its import",
        build.get("stage_seconds").properties().stream()
                .mapToDouble(stage -> stage.getValue().asDouble())
                .sum()
            / peer,
        2);
  }

  private void hundred() throws IOException {
    describe(usual());
    board.atMost(
        "ingest, against GraphHopper's import",
        usual().at("/stage_seconds/ingest").asDouble() / peerSeconds(100, OsmPeer.Preparation.NONE),
        0.5);
    board.atMost(
        "whole build, against its import with LM",
        Launcher.seconds(usual()) / peerSeconds(100, OsmPeer.Preparation.LM),
        1);
  }

  /** The change is Andorra's, whose roads are new to the copies. */
  private void night() throws IOException {
    usual();
    Path before =
        Files.copy(map(), folders.scratch("before.cairn"), StandardCopyOption.REPLACE_EXISTING);
    double night =
        Launcher.seconds(
            build(
                LARGE_HEAP,
                List.of(Launcher.cairn()),
                folders.data.resolve("changes"),
                "--previous",
                before));
    board.atLeast(
        "a night, times as fast as the release's fresh build",
        Launcher.seconds(build(LARGE_HEAP, List.of(release))) / night,
        3);
  }

  private void town() throws IOException {
    Dataset town = Dataset.extract(Launcher.root().resolve("examples/town.osm"));
    double[] ratios = new double[5];
    for (int round = 0; round < ratios.length; round++) {
      ratios[round] =
          Launcher.seconds(Launcher.build(town, map()))
              / Launcher.seconds(Launcher.build(Map.of(), List.of(release, "build"), town, map()));
    }
    Arrays.sort(ratios);
    board.atMost("whole command, against the release's", ratios[ratios.length / 2], 0.5);
  }

  private void continent() throws IOException {
    Path file = OsmContinent.file(folders, millions);
    describe(Launcher.buildOnCluster(Dataset.extract(file), map(), folders));
  }

  private JsonNode usual() throws IOException {
    if (usual == null) {
      usual = build(LARGE_HEAP, List.of(Launcher.cairn()));
    }
    return usual;
  }

  private JsonNode build(String heap, List<?> command, Object... options) throws IOException {
    return Launcher.build(
        Map.of("JAVA_OPTS", heap),
        Stream.concat(command.stream(), Stream.of("build")).toList(),
        maltas(100),
        map(),
        options);
  }

  private double peerSeconds(int copies, OsmPeer.Preparation preparation) throws IOException {
    try (OsmPeer peer = new OsmPeer(maltas(copies).graph(), preparation, folders)) {
      board.report(
          "seconds of GraphHopper's import"
              + switch (preparation) {
                case LM -> " with LM";
                case LM_EVERYWHERE -> " with LM on every copy";
                default -> "";
              },
          peer.seconds());
      return peer.seconds();
    }
  }

  private Dataset maltas(int copies) throws IOException {
    return Dataset.extract(ShiftedCopies.of(folders, "malta", copies));
  }

  private void describe(JsonNode build) {
    board.report("junctions", build.at("/counts/vertices").asDouble());
    board.reportStages(build);
  }

  private Path map() throws IOException {
    return folders.scratch("ingest.cairn");
  }
}
