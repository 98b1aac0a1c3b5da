package cairn.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The targets for a build that follows last night's. */
@Command(name = "nightly", description = "Measures --previous, and the size of patches.")
final class NightlyTargets implements Callable<Integer> {
  @Mixin private Folders folders = new Folders();

  @Option(names = "--millions", description = "Also measure a generated graph of this size.")
  private int millions;

  private final Scoreboard board = new Scoreboard();

  @Override
  public Integer call() throws IOException {
    afterRoadworks(Dataset.newYork(folders.data));
    measure(
        Dataset.extract(folders.data.resolve("osm/andorra-2013-05-22.osm.gz")),
        Dataset.extract(folders.data.resolve("osm/andorra-2013-05-28.osm.pbf")));
    if (millions > 0) {
      afterRoadworks(Generate.dataset(folders, millions, 1));
    }
    return board.print();
  }

  private void afterRoadworks(Dataset before) throws IOException {
    Dataset after =
        new Dataset(
            before.name(), folders.scratch("roadworks.gr"), before.coordinates(), before.answers());
    Roadworks.write(RoadGraph.read(before.graph(), null), after.graph());
    measure(before, after);
  }

  private void measure(Dataset before, Dataset after) throws IOException {
    board.column(after.name());
    Path old = folders.scratch("old.cairn");
    Path now = folders.scratch("new.cairn");
    Path patch = folders.scratch("nightly.patch");
    double fresh = afterIngest(Launcher.build(before, old));
    double kept = afterIngest(Launcher.build(after, now, "--previous", old));
    board.report("seconds after ingest, afresh", fresh);
    board.report("seconds after ingest, with --previous", kept);
    board.atLeast("times faster", fresh / kept, 2);
    Launcher.run(Map.of(), List.of(Launcher.cairn(), "diff", old, now, "--out", patch)).orThrow();
    board.report("patch, bytes", (double) Files.size(patch));
    board.atMost("patch, % of the map", 100.0 * Files.size(patch) / Files.size(now), 10);
    Launcher.run(Map.of("JAVA_OPTS", "-Xmx16m"), List.of(Launcher.cairn(), "patch", old, patch));
    boolean same = Files.mismatch(old, now) < 0;
    board.judge("applied in a 16 MB heap", same ? "same bytes" : "other bytes", "same", same);
  }

  private static double afterIngest(JsonNode build) {
    return build.get("stage_seconds").properties().stream()
        .filter(stage -> !stage.getKey().equals("ingest"))
        .mapToDouble(stage -> stage.getValue().asDouble())
        .sum();
  }
}
