package cairn.pipeline;

import cairn.format.Header;
import cairn.pipeline.blocks.Resources;
import cairn.pipeline.border.Overlay;
import cairn.pipeline.border.Overlays;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.checkpoint.Fingerprint;
import cairn.pipeline.checkpoint.WorkFolder;
import cairn.pipeline.components.Islands;
import cairn.pipeline.emit.Emit;
import cairn.pipeline.emit.Shelves;
import cairn.pipeline.files.BadInputException;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.gate.Gate;
import cairn.pipeline.ingest.Inputs;
import cairn.pipeline.landmarks.Landmarks;
import cairn.pipeline.landmarks.Scratch;
import cairn.pipeline.network.Grain;
import cairn.pipeline.network.Network;
import cairn.pipeline.network.Notes;
import cairn.pipeline.network.Source;
import cairn.pipeline.previous.KeptTiling;
import cairn.pipeline.previous.Previous;
import cairn.pipeline.release.Release;
import cairn.pipeline.select.Selection;
import cairn.pipeline.tiles.Tiling;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** One build, from input files to a map or a release. */
final class Build {
  private record Ingested(Network network, Notes notes) implements Serializable {}

  private final JavaSparkContext spark;
  private final BuildOptions options;
  private final Grain grain;
  private final @Nullable Location work;
  private final Stages stages;
  private final Destination to;

  Build(JavaSparkContext spark, Configuration hadoop, BuildOptions options, PrintWriter log)
      throws IOException {
    this.spark = spark;
    this.options = options;
    grain = options.grain;
    work = options.work == null ? null : Location.of(options.work, hadoop);
    stages = new Stages(log, work == null ? null : new WorkFolder(spark, work));
    to = Destination.of(options, hadoop);
  }

  BuildReport run(Source source) throws IOException {
    Release release = to.release();
    String pregel = ".pregel-" + UUID.randomUUID();
    try (Scratch scratch =
        new Scratch(spark, work != null ? work.child(pregel) : to.map().sibling(pregel))) {
      BuildReport report = build(source, scratch);
      if (release != null) {
        report.release().putAll(stages.run("patch", () -> release.complete(to.previous())));
        release.publish(report.json(), options.keep);
      }
      stages.tidy();
      return report;
    } finally {
      if (release != null) {
        release.abandon();
      }
    }
  }

  Inputs inputs() {
    return new Inputs(spark, options.inputs, to.map());
  }

  private BuildReport build(Source source, Scratch scratch) throws IOException {
    Ingested ingested = ingest(source);
    Network network = ingested.network();
    Previous previous = previous(network);
    Lineage lineage = new Lineage(options, previous);
    Tiling tiling =
        stages.saved(
            "tiles",
            () -> previous == null ? Tiling.of(network) : KeptTiling.of(network, previous, grain));
    Cells cells = stages.saved("cells", () -> Cells.grow(network, tiling, grain, previous));
    Islands islands = stages.saved("components", () -> Islands.find(cells, grain));
    JavaRDD<List<Overlay>> overlays =
        stages.saved("border", () -> Overlays.of(cells, previous == null ? null : to.previous()));
    stages.dependOn(
        () -> List.of(options.landmarks, options.selection, options.seed, options.trees));
    Landmarks landmarks =
        stages.saved(
            "landmarks",
            () ->
                Landmarks.build(
                    overlays,
                    islands,
                    cells.regionBits(),
                    lineage.landmarkChoice(cells),
                    options.trees,
                    scratch));
    Map<String, String> properties = lineage.properties(landmarks, to.release());
    Header header =
        stages.run(
            "emit",
            () ->
                Emit.write(Shelves.of(network, cells, overlays, landmarks, properties), to.map()));
    Map<String, Double> queries =
        to.release() == null
            ? Map.of()
            : stages.run(
                "gate", () -> Gate.check(new StoredMap(to.map()), network, cells.vertexOf()));
    return new BuildReport(
        to.map().name(),
        header,
        BuildReport.counts(network, cells, islands, landmarks),
        BuildReport.method(previous != null, landmarks, stages.resumed()),
        stages.seconds(),
        queries,
        new LinkedHashMap<>(),
        ingested.notes());
  }

  private Ingested ingest(Source source) throws IOException {
    checkRoom(source.expectedVertices());
    stages.dependOn(() -> List.of(Fingerprint.ofCode(), source.fingerprint(), grain));
    Notes notes = new Notes();
    Ingested ingested =
        stages.saved("ingest", () -> new Ingested(source.read(grain, notes), notes));
    if (options.selection == Selection.PLANAR && !ingested.network().legend().located()) {
      throw new BadInputException(
          "--select planar needs coordinates; give --coordinates or --nodes");
    }
    checkRoom(ingested.network().vertexCount());
    return ingested;
  }

  private void checkRoom(long vertices) {
    Estimate estimate = new Estimate(vertices);
    estimate.checkMemory(Resources.of(spark), grain);
    estimate.checkDisks(spark, to.map(), work);
  }

  private @Nullable Previous previous(Network network) throws IOException {
    StoredMap stored = to.previous();
    if (stored != null && !options.allowShrink) {
      Previous.refuseShrinking(stored, network);
      if (to.release() != null) {
        Previous.refuseLosingCoordinates(stored, network);
      }
    }
    if (stored == null || options.fresh) {
      return null;
    }
    stages.dependOn(() -> stored.read((file, map) -> file.header().buildIdText()));
    return stages.run("previous", () -> Previous.match(stored, network, grain)).orElse(null);
  }
}
